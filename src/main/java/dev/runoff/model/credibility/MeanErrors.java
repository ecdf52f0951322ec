package dev.runoff.model.credibility;

import dev.runoff.findings.Figures;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;

/** The covariance of the errors in the columns' means. */
sealed interface MeanErrors {

    double covariance(int column, int other);

    /** The covariance of each mean with the weighted sum of all. */
    double[] times(double[] weights);

    /** For each column, the variance of the sum of the means from it on; 0 after the last. */
    double[] ofRemainders();

    default double variance(double[] weights) {
        double[] covariances = times(weights);
        double sum = 0;
        for (int column = 0; column < weights.length; column++) {
            sum += Figures.scaled(covariances[column], weights[column]);
        }
        return sum;
    }

    /** Each column has a mean of its own. */
    record Independent(double[] variances) implements MeanErrors {
        @Override
        public double covariance(int column, int other) {
            return column == other ? variances[column] : 0;
        }

        @Override
        public double[] times(double[] weights) {
            return Vectors.of(weights.length, column -> Figures.scaled(variances[column], weights[column]));
        }

        @Override
        public double[] ofRemainders() {
            return ColumnPosterior.remainders(variances);
        }
    }

    /** The means share the errors of a curve's coefficients. */
    record OnCurve(double[][] basis, double[][] ofCoefficients) implements MeanErrors {
        @Override
        public double covariance(int column, int other) {
            return Vectors.dot(basis[column], Matrices.times(ofCoefficients, basis[other]));
        }

        @Override
        public double[] times(double[] weights) {
            double[] combined = new double[ofCoefficients.length];
            for (int column = 0; column < basis.length; column++) {
                Vectors.addScaled(combined, weights[column], basis[column]);
            }
            return Matrices.times(basis, Matrices.times(ofCoefficients, combined));
        }

        @Override
        public double[] ofRemainders() {
            double[] variances = new double[basis.length + 1];
            double[] combined = new double[ofCoefficients.length];
            for (int column = basis.length - 1; column >= 0; column--) {
                Vectors.addScaled(combined, 1, basis[column]);
                variances[column] = Matrices.quadratic(ofCoefficients, combined);
            }
            return variances;
        }
    }
}
