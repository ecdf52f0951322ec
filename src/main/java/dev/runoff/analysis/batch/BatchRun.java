package dev.runoff.analysis.batch;

import static java.util.Objects.requireNonNull;

import dev.runoff.analysis.Computation;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.estimate.Estimator;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import dev.runoff.work.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Answers items of a batch on all cores. Each has passed the limits by itself. */
public record BatchRun(List<BatchJob> jobs) implements Computation<BatchRequest.Batch> {
    /** About a second of work: little enough that the deadline stops no item for the sake of its neighbours. */
    private static final double OPERATIONS_PER_PART = 1e9;

    private static final double BYTES_PER_PART = 8 << 20;

    /** All of the results, and the working memory of the largest items that may run together. */
    @Override
    public Cost cost() {
        double operations = 0;
        double results = 0;
        double[] working = new double[jobs.size()];
        for (int k = 0; k < working.length; k++) {
            Cost cost = jobs.get(k).cost();
            double result = Math.min(cost.bytes(), jobs.get(k).resultBytes());
            operations += cost.operations();
            results += result;
            working[k] = cost.bytes() - result;
        }
        Arrays.sort(working);
        return new Cost(
                operations,
                results
                        + Arrays.stream(working)
                                .skip(Math.max(0, working.length - Parallel.threads()))
                                .sum());
    }

    @Override
    public BatchRequest.Batch compute(Estimator estimator) {
        return new BatchRequest.Batch(Parallel.map(jobs.size(), k -> jobs.get(k).run(estimator)));
    }

    /** The request that gives the same results, without the items that could not be read. */
    public BatchRequest request() {
        List<BatchRequest.Item> items = new ArrayList<>();
        ModelSpec shared = null;
        Options options = null;
        for (BatchJob job : jobs) {
            EstimateRequest admitted = job.request().value();
            if (admitted != null) {
                items.add(new BatchRequest.Item(
                        requireNonNull(job.id()),
                        admitted.triangle(),
                        job.hasOwnModel() ? admitted.model() : null,
                        admitted.adjustments(),
                        null,
                        null,
                        null));
                shared = job.hasOwnModel() ? shared : admitted.model();
                options = admitted.options();
            }
        }
        return new BatchRequest(items, shared, options, null);
    }

    /** The same jobs in runs that are short, yet give every core an item where the limits allow. */
    public List<BatchRun> parts(Limits limits) {
        List<BatchRun> parts = new ArrayList<>();
        int from = 0;
        Cost sum = Cost.NONE;
        double results = 0;
        for (int k = 0; k < jobs.size(); k++) {
            Cost cost = jobs.get(k).cost();
            Cost more = sum.plus(cost);
            boolean full = k - from >= Parallel.threads()
                    && (more.operations() > OPERATIONS_PER_PART || results > BYTES_PER_PART);
            if (k > from && (full || more.operations() > limits.operations() || more.bytes() > limits.memoryBytes())) {
                parts.add(new BatchRun(jobs.subList(from, k)));
                from = k;
                more = cost;
                results = 0;
            }
            sum = more;
            results += jobs.get(k).resultBytes();
        }
        parts.add(new BatchRun(jobs.subList(from, jobs.size())));
        return parts;
    }
}
