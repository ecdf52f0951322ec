package dev.runoff.model.credibility;

import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Bayesian regression of one statistic of each column on a basis (Taylor, section 8.2). Its figures are NaN where
 * the prior and the data cannot tell the coefficients apart.
 *
 * @param dataWeights the weight of each column's own statistic in its fitted value
 */
record CurveRegression(double[] coefficients, double[] fitted, double[] dataWeights, MeanErrors.OnCurve errors) {

    /** A precision is one over a variance. That of a column without the statistic is 0. */
    static CurveRegression of(
            double[][] basis,
            @Nullable List<Double> priorMean,
            double[][] priorPrecision,
            double[] statistics,
            double[] precisions) {
        int size = priorPrecision.length;
        double[][] precision = Matrices.copy(priorPrecision);
        double[] evidence =
                priorMean == null ? new double[size] : Matrices.times(priorPrecision, Vectors.of(priorMean));
        for (int column = 0; column < basis.length; column++) {
            for (int k = 0; precisions[column] != 0 && k < size; k++) {
                Vectors.addScaled(precision[k], precisions[column] * basis[column][k], basis[column]);
                evidence[k] += precisions[column] * basis[column][k] * statistics[column];
            }
        }
        double[][] covariance = Cholesky.of(precision)
                .filter(factor -> IntStream.range(0, size).allMatch(k -> factor.pivot(k) > 1e-13 * precision[k][k]))
                .map(Cholesky::inverse)
                .orElseGet(() -> Matrices.filled(size, size, Double.NaN));
        double[] coefficients = Matrices.times(covariance, evidence);
        MeanErrors.OnCurve errors = new MeanErrors.OnCurve(basis, covariance);
        return new CurveRegression(
                coefficients,
                Matrices.times(basis, coefficients),
                Vectors.of(basis.length, column -> precisions[column] * errors.covariance(column, column)),
                errors);
    }
}
