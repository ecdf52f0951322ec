package dev.runoff.model.regression;

import dev.runoff.numeric.Vectors;

/**
 * Makes a term's effects random: their contrasts are independent normals with the mean 0 and the standard deviation τ.
 *
 * @param order 0 where the contrasts are the effects themselves, and 1 or 2 for their first or second differences
 * @param givenSd τ, or NaN to estimate it
 * @param largestSd the upper end of the flat prior on τ
 * @param averaged whether the fit is averaged over τ, or made once at the mean of τ². At most one term is averaged.
 */
public record EffectPrior(int order, double givenSd, double largestSd, boolean averaged) {
    private static final double[][] STENCILS = {{1}, {-1, 1}, {1, -2, 1}};

    boolean isEstimated() {
        return Double.isNaN(givenSd);
    }

    /** The weights of the neighbouring effects in one contrast. */
    double[] stencil() {
        return STENCILS[order];
    }

    /** The contrasts of the {@code levels} values that start at {@code offset}. */
    double[] contrasts(double[] values, int offset, int levels) {
        double[] stencil = stencil();
        return Vectors.of(levels - order, first -> {
            double sum = 0;
            for (int k = 0; k < stencil.length; k++) {
                sum += stencil[k] * values[offset + first + k];
            }
            return sum;
        });
    }
}
