package dev.runoff.web;

import dev.runoff.analysis.Admission;
import dev.runoff.analysis.Computation;
import dev.runoff.analysis.batch.BatchJob;
import dev.runoff.analysis.batch.BatchReading;
import dev.runoff.estimate.Estimator;
import dev.runoff.table.FileComputation;
import dev.runoff.web.limits.Capacity;
import dev.runoff.web.limits.RequestIntake;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Component;

/** Runs every computation that a request asks for: within the limits, in its turn, and under the deadline. */
@Component
public class Computations {
    private final Estimator estimator;
    private final Limits limits;
    private final Capacity capacity;
    private final RequestIntake intake;

    Computations(Estimator estimator, Limits limits, Capacity capacity, RequestIntake intake) {
        this.estimator = estimator;
        this.limits = limits;
        this.capacity = capacity;
        this.intake = intake;
    }

    public <T> T run(Computation<T> computation) {
        return capacity.run(Admission.admit(computation, limits), () -> compute(computation));
    }

    /**
     * Computes and writes as one piece of work, with one price and one turn.
     *
     * @param writing what writing adds to the computation's own cost, given that cost
     */
    public <T> void answer(
            Computation<T> computation, boolean withWorkings, UnaryOperator<Cost> writing, Consumer<T> write) {
        Cost computing = Admission.admit(computation, limits);
        Cost cost = computing.plus(writing.apply(computing));
        Admission.checkCost(cost.plus(new Cost(capacity.readingOperations(), 0)), limits);
        capacity.run(cost, () -> {
            T answer = computation.compute(withWorkings ? estimator.keepingWorkings() : estimator);
            write.accept(answer);
            return answer;
        });
    }

    /** Starts the deadline anew, for the next part of a stream. */
    public void nextPart() {
        capacity.renewBudget();
    }

    public List<BatchJob> run(BatchReading items) {
        return intake.readItems(items, this::compute);
    }

    public <T> T run(FileComputation<T> file) {
        return intake.readFile(file, attempt -> run((Computation<T>) attempt));
    }

    private <T> T compute(Computation<T> computation) {
        return computation.compute(estimator);
    }
}
