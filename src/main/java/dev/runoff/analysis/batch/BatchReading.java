package dev.runoff.analysis.batch;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.json.RequestReader;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import dev.runoff.work.Parallel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads and admits items of a batch on all cores.
 *
 * @param firstIndex the place of the first item in the whole batch
 * @param items the JSON of each; null for one that was too long to keep
 */
public record BatchReading(
        BatchRequest batch, long firstIndex, List<byte @Nullable []> items, RequestReader reader, Limits limits)
        implements Computation<List<BatchJob>> {
    private static final double OPERATIONS_PER_BYTE = 30;

    /** A grid takes 8 bytes for a number that JSON writes in 2. */
    private static final double MEMORY_PER_BYTE = 6;

    @Override
    public Cost cost() {
        double bytes = items.stream()
                .mapToDouble(item -> item == null ? 0 : item.length)
                .sum();
        return new Cost(OPERATIONS_PER_BYTE * bytes, MEMORY_PER_BYTE * bytes);
    }

    @Override
    public List<BatchJob> compute(Estimator estimator) {
        return Parallel.map(items.size(), k -> {
            byte[] json = items.get(k);
            return json != null
                    ? BatchJob.read(firstIndex + k, json, batch, reader, limits)
                    : BatchJob.refused(
                            firstIndex + k,
                            null,
                            Refusal.of(
                                    ProblemCode.TOO_LARGE,
                                    "",
                                    "the line is longer than " + limits.bodyBytes()
                                            + " bytes (runoff.limits.body-bytes); put each item on a line of its own"),
                            limits);
        });
    }
}
