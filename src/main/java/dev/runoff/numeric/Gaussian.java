package dev.runoff.numeric;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal distribution. */
public final class Gaussian {
    private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    private Gaussian() {}

    public static double quantile(double level) {
        return STANDARD.inverseCumulativeProbability(level);
    }

    public static double probabilityBelow(double score) {
        return STANDARD.cumulativeProbability(score);
    }

    public static double twoSidedPValue(double score) {
        return 2 * STANDARD.survivalProbability(Math.abs(score));
    }
}
