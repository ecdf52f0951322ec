package dev.runoff.web;

import dev.runoff.analysis.Admission;
import dev.runoff.analysis.Computation;
import dev.runoff.analysis.batch.BatchJob;
import dev.runoff.analysis.batch.BatchReading;
import dev.runoff.estimate.Estimator;
import dev.runoff.table.FileImport;
import dev.runoff.table.Imported;
import dev.runoff.web.limits.Capacity;
import dev.runoff.web.limits.Intake;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.util.List;
import org.springframework.stereotype.Component;

/** Runs every computation that a request asks for: within the limits, in its turn, and under the deadline. */
@Component
public class Computations {
    private final Estimator estimator;
    private final Limits limits;
    private final Capacity capacity;
    private final Intake intake;

    Computations(Estimator estimator, Limits limits, Capacity capacity, Intake intake) {
        this.estimator = estimator;
        this.limits = limits;
        this.capacity = capacity;
        this.intake = intake;
    }

    public <T> T run(Computation<T> computation) {
        return capacity.run(Admission.admit(computation, limits), () -> compute(computation));
    }

    public List<BatchJob> run(BatchReading items) {
        return intake.readItems(items, this::compute);
    }

    public Imported run(FileImport file) {
        return intake.readFile(file, attempt -> run((Computation<Imported>) attempt));
    }

    private <T> T compute(Computation<T> computation) {
        return Deadline.within(limits.deadline(), () -> computation.compute(estimator));
    }
}
