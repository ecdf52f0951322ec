package dev.runoff.numeric;

import java.util.Arrays;

/**
 * How well several chains have explored one quantity (Gelman et al., Bayesian Data Analysis, 3rd edition, 11.4–11.5).
 */
public record ChainMixing(double effectiveSize, double splitRHat) {

    /** The chains have equal lengths. Each is split in two, so that a drift within it shows. */
    public static ChainMixing of(double[][] chains) {
        int length = chains[0].length / 2;
        double[][] halves = new double[2 * chains.length][];
        RunningMoments means = new RunningMoments();
        for (int half = 0; half < halves.length; half++) {
            double[] values = Arrays.copyOfRange(chains[half / 2], half % 2 * length, (half % 2 + 1) * length);
            double mean = Vectors.sum(values) / length;
            means.add(mean);
            halves[half] = Vectors.of(length, k -> values[k] - mean);
        }
        double within = autocovariance(halves, 0) * length / (length - 1);
        double pooled = autocovariance(halves, 0) + means.variance();
        // Geyer's rule: add up the correlations in pairs of lags for as long as those are positive.
        double time = -1;
        for (int lag = 0; lag + 1 < length; lag += 2) {
            double pair = 2 - (2 * within - autocovariance(halves, lag) - autocovariance(halves, lag + 1)) / pooled;
            if (!(pair > 0)) {
                break;
            }
            time += 2 * pair;
        }
        return new ChainMixing(halves.length * length / Math.max(1, time), Math.sqrt(pooled / within));
    }

    private static double autocovariance(double[][] centred, int lag) {
        double sum = 0;
        for (double[] values : centred) {
            for (int k = lag; k < values.length; k++) {
                sum += values[k] * values[k - lag];
            }
        }
        return sum / (centred.length * centred[0].length);
    }
}
