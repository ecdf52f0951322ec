package dev.runoff.model.regression;

import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import java.util.Arrays;

/**
 * What one term's prior adds to the criterion: ½ λ |D θ|², with θ the coefficients and D the matrix of the contrasts.
 *
 * @param offset the term's first parameter
 * @param strength λ, which is the dispersion over τ²
 */
record EffectPenalty(int term, int offset, int levels, EffectPrior prior, double strength) {

    EffectPenalty withStrength(double changed) {
        return new EffectPenalty(term, offset, levels, prior, changed);
    }

    int contrastCount() {
        return levels - prior.order();
    }

    /** D θ. */
    double[] contrasts(double[] coefficients) {
        return prior.contrasts(coefficients, offset, levels);
    }

    /** The gradient with respect to the contrasts, with the first effects held. An effect sums the earlier differences. */
    double[] byContrast(double[] gradient) {
        double[] sums = Arrays.copyOfRange(gradient, offset, offset + levels);
        for (int pass = 1; pass <= prior.order(); pass++) {
            for (int k = levels - 2; k >= pass; k--) {
                sums[k] += sums[k + 1];
            }
        }
        return Arrays.copyOfRange(sums, prior.order(), levels);
    }

    /** M Dᵀ. */
    double[][] contrastsOfRows(double[][] matrix) {
        return Arrays.stream(matrix).map(this::contrasts).toArray(double[][]::new);
    }

    /** D M Dᵀ. */
    double[][] contrastCovariance(double[][] covariance) {
        return contrastsOfRows(Matrices.transposed(contrastsOfRows(covariance)));
    }

    /** How many parameters' worth of freedom the penalty takes from a fit with this unit covariance. */
    double absorbedParameters(double[][] covariance) {
        double[][] ofContrasts = contrastCovariance(covariance);
        return strength * Vectors.sum(Vectors.of(ofContrasts.length, k -> ofContrasts[k][k]));
    }

    double value(double[] coefficients) {
        double[] contrasts = contrasts(coefficients);
        return strength * Vectors.dot(contrasts, contrasts) / 2;
    }

    /** Adds minus the penalty's gradient. */
    void addDescent(double[] descent, double[] coefficients) {
        double[] contrasts = contrasts(coefficients);
        double[] stencil = prior.stencil();
        for (int first = 0; first < contrasts.length; first++) {
            for (int k = 0; k < stencil.length; k++) {
                descent[offset + first + k] -= strength * stencil[k] * contrasts[first];
            }
        }
    }

    /** Adds λ DᵀD. */
    void addCurvature(NormalEquations equations) {
        double[] stencil = prior.stencil();
        for (int first = offset; first < offset + contrastCount(); first++) {
            for (int row = 0; row < stencil.length; row++) {
                for (int column = 0; column <= row; column++) {
                    equations.add(first + row, first + column, strength * stencil[row] * stencil[column]);
                }
            }
        }
    }
}
