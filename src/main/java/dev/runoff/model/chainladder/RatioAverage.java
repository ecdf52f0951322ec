package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Kebab;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** How the ratios of a column are averaged, where they are not link ratios. */
public enum RatioAverage implements Kebab {
    VOLUME,
    SIMPLE;

    /** The newest {@code lastPeriods} of the origins that qualify, or all of them, oldest first. */
    public static int[] latest(int origins, @Nullable Integer lastPeriods, IntPredicate qualifies) {
        int[] found = new int[Math.min(origins, requireNonNullElse(lastPeriods, origins))];
        int free = found.length;
        for (int origin = origins - 1; origin >= 0 && free > 0; origin--) {
            if (qualifies.test(origin)) {
                found[--free] = origin;
            }
        }
        return Arrays.copyOfRange(found, free, found.length);
    }

    /** The average of amount over base; NaN if the bases give none. A base of 0 has no ratio of its own. */
    public double of(int[] cells, IntToDoubleFunction amount, IntToDoubleFunction base) {
        double sum = 0;
        double weights = 0;
        double size = 0;
        for (int cell : cells) {
            double below = base.applyAsDouble(cell);
            if (this == VOLUME) {
                sum += amount.applyAsDouble(cell);
                weights += below;
                size += Math.abs(below);
            } else if (below != 0) {
                sum += amount.applyAsDouble(cell) / below;
                weights++;
            }
        }
        return Vectors.withoutRounding(weights, size) == 0 ? Double.NaN : sum / weights;
    }
}
