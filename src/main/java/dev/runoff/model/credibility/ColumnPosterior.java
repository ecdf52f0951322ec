package dev.runoff.model.credibility;

/**
 * What is believed of the columns at one valuation. A figure that the priors and data do not give is NaN.
 *
 * @param meanWeights z₁, the weight of the data in each mean
 * @param coefficients those of the curve, or the means themselves
 */
record ColumnPosterior(
        ColumnSample[] data,
        double[] means,
        ColumnVariances spread,
        double[] meanWeights,
        double[] coefficients,
        MeanErrors errors,
        Credibility spec) {

    /** The variance of an observation of weight 1 in each column. */
    double[] variances() {
        return spread.values();
    }

    /** For each column, the sum of the values from it on; 0 after the last. */
    static double[] remainders(double[] values) {
        double[] sums = new double[values.length + 1];
        for (int column = values.length - 1; column >= 0; column--) {
            sums[column] = sums[column + 1] + values[column];
        }
        return sums;
    }
}
