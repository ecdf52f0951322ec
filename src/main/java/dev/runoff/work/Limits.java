package dev.runoff.work;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;

/**
 * The most that one request may ask for. Each is a setting under runoff.limits.
 *
 * @param periods origins, and columns, of a triangle
 * @param bodyBytes a body that is held in memory whole
 * @param reviewBytes the same for a review or a roll-forward, which hold two or three valuations of a whole book
 * @param streamBytes the temporary file of a streamed batch
 * @param fileBytes a file that is read as a stream, after decompression
 * @param operations the estimated work, as {@link Cost} counts it
 * @param memoryBytes the estimated memory, as {@link Cost} counts it
 */
@RecordBuilder
public record Limits(
        int periods,
        long bodyBytes,
        long reviewBytes,
        long streamBytes,
        long fileBytes,
        int nesting,
        int numberLength,
        int labelLength,
        int items,
        int lines,
        int models,
        int simulations,
        double operations,
        long memoryBytes,
        Duration deadline)
        implements LimitsBuilder.With {

    public static final Limits DEFAULT = new Limits(
            600,
            16L << 20,
            48L << 20,
            256L << 20,
            2L << 30,
            20,
            100,
            200,
            10_000,
            50,
            50,
            1_000_000,
            1e11,
            256L << 20,
            Duration.ofSeconds(60));

    /** These limits, with a stream and the memory held to no more than the given sizes. */
    public Limits narrowed(long mostStreamBytes, long mostMemoryBytes) {
        return withStreamBytes(Math.min(streamBytes, mostStreamBytes))
                .withFileBytes(Math.min(fileBytes, mostStreamBytes))
                .withMemoryBytes(Math.min(memoryBytes, mostMemoryBytes));
    }

    /**
     * Refuses a count that is over its limit.
     *
     * @param things what is counted, in the plural
     * @param setting the limit's name under runoff.limits
     */
    public static void require(long count, long limit, String pointer, String things, String setting) {
        if (count > limit) {
            throw Refusal.of(
                    ProblemCode.TOO_LARGE,
                    pointer,
                    "there are " + count + " " + things + ", and the limit is " + limit + " (runoff.limits." + setting
                            + ")");
        }
    }
}
