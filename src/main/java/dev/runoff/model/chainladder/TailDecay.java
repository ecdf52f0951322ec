package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.PatternCode;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;

/** Times a fixed tail: its payments go on from the last ones of the pattern, and fall geometrically. */
public final class TailDecay {
    /** A last factor that is close to 1 by chance would otherwise spread the tail over centuries. */
    public static final double SLOWEST = 0.95;

    /** The most years over which the last payments are taken. */
    public static final int LONGEST_RUN = 3;

    private TailDecay() {}

    /** The columns that make up so many years, of which a pattern may have fewer. */
    public static int columns(Triangle triangle, int years) {
        return Math.min(triangle.ages(), Math.max(1, 12 * years / triangle.developmentMonths()));
    }

    /** The share of the tail that is paid in each period after the last column. */
    static double[] timing(Triangle triangle, TailSpec spec, double[] factors, Warnings warnings) {
        double tail = requireNonNull(spec.factor()) - 1;
        double yearly =
                spec.decay() != null ? spec.decay() : tail == 0 ? 0 : implied(triangle, tail, factors, warnings);
        double decay = Math.pow(yearly, triangle.developmentMonths() / 12.0);
        int last = decay == 0 ? 0 : ReserveSums.tailPeriods(triangle) - 1;
        return Vectors.of(last + 1, step -> Math.pow(decay, step) * (step < last ? 1 - decay : 1));
    }

    /** If the last n years pay p, a geometric run of decay d after them adds up to p·dⁿ / (1 − dⁿ). */
    private static double implied(Triangle triangle, double tail, double[] factors, Warnings warnings) {
        boolean moves = false;
        for (int years = 1; years <= LONGEST_RUN; years++) {
            int columns = columns(triangle, years);
            double paid = columns > factors.length
                    ? 1
                    : 1
                            - 1
                                    / Arrays.stream(factors, factors.length - columns, factors.length)
                                            .reduce(1, (all, next) -> all * next);
            double yearly = Math.pow(tail / (tail + paid), 12.0 / (columns * triangle.developmentMonths()));
            if (paid * tail > 0 && yearly <= SLOWEST) {
                return yearly;
            }
            moves |= paid * tail > 0;
        }
        warnings.add(
                PatternCode.TAIL_TIMING_ASSUMED,
                (moves
                                ? "The last payments are so small beside the tail that it would take generations to pay, so it falls by 5% a year."
                                : "The last factors show no payments for the tail to go on from, so it is all paid in the period after the last column.")
                        + " Give the tail's decay to choose its timing.");
        return moves ? SLOWEST : 0;
    }
}
