package dev.runoff.model.credibility;

import dev.runoff.numeric.Moments;

/**
 * What is believed of the columns at one valuation. A figure that the priors and data do not give is NaN.
 *
 * @param meanWeights z₁, the weight of the data in each mean
 * @param varianceWeights z₂, the weight of the data in each variance
 * @param coefficients those of the curve, or the means themselves
 */
record ColumnPosterior(
        Moments[] data,
        double[] means,
        double[] variances,
        double[] meanWeights,
        double[] varianceWeights,
        double[] coefficients,
        MeanErrors errors,
        Credibility spec) {

    /** For each column, the sum of the values from it on; 0 after the last. */
    static double[] remainders(double[] values) {
        double[] sums = new double[values.length + 1];
        for (int column = values.length - 1; column >= 0; column--) {
            sums[column] = sums[column + 1] + values[column];
        }
        return sums;
    }
}
