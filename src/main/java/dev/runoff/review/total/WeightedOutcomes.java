package dev.runoff.review.total;

import dev.runoff.forecast.Distribution;
import dev.runoff.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.arrays.SortInPlace;

/**
 * The distribution of simulated outcomes that have unequal weights.
 *
 * @param sorted the outcomes, lowest first
 * @param levels the weight below each outcome and half its own, as a share of all
 */
record WeightedOutcomes(double[] sorted, double[] levels) implements Distribution {

    static Distribution of(double[] outcomes, double[] weights) {
        double[] sorted = outcomes.clone();
        double[] levels = weights.clone();
        SortInPlace.ASCENDING.apply(sorted, levels);
        double whole = Vectors.sum(weights);
        double below = 0;
        for (int k = 0; k < levels.length; k++) {
            double weight = levels[k] / whole;
            levels[k] = below + weight / 2;
            below += weight;
        }
        return new WeightedOutcomes(sorted, levels);
    }

    @Override
    public String name() {
        return "simulated";
    }

    @Override
    public double[] quantiles(List<Double> asked) {
        return Vectors.of(asked.size(), k -> interpolate(levels, sorted, asked.get(k)));
    }

    @Override
    public double percentile(double amount) {
        return interpolate(sorted, levels, amount);
    }

    private static double interpolate(double[] from, double[] to, double at) {
        int found = Arrays.binarySearch(from, at);
        int above = -found - 1;
        if (found >= 0 || above == 0 || above == from.length) {
            return to[found >= 0 ? found : Math.min(above, from.length - 1)];
        }
        return to[above - 1] + (to[above] - to[above - 1]) * (at - from[above - 1]) / (from[above] - from[above - 1]);
    }
}
