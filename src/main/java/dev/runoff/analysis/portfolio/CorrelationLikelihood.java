package dev.runoff.analysis.portfolio;

import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.QuasiNewton;
import dev.runoff.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Minus the normal log-likelihood of Γ, per observation. Γ is the Gram matrix of one unit vector for each line, as in
 * the paper's Claim 1. The search moves free vectors that are then normalised, so it reaches the whole sphere.
 */
record CorrelationLikelihood(int lines, List<LinkedResiduals> evidence) implements QuasiNewton.Objective {
    /** Independent noise of this share keeps the likelihood bounded when lines move together exactly. */
    static final double RIDGE = 1e-7;

    /** The point whose vectors are the rows of a lower triangular matrix. */
    static double[] point(double[][] lower) {
        return IntStream.range(0, lower.length)
                .boxed()
                .flatMapToDouble(row -> Arrays.stream(lower[row], 0, row + 1))
                .toArray();
    }

    double[][] correlation(double[] point) {
        double[][] units = vectors(point);
        Arrays.setAll(units, line -> Vectors.scaled(units[line], 1 / Math.sqrt(Vectors.dot(units[line], units[line]))));
        double[][] correlation = new double[lines][];
        Arrays.setAll(
                correlation,
                row -> Vectors.of(
                        lines,
                        column ->
                                row == column ? 1 : Math.max(-1, Math.min(1, Vectors.dot(units[row], units[column])))));
        return correlation;
    }

    @Override
    public double at(double[] point, double[] gradient) {
        double[][] correlation = correlation(point);
        double[][] slopes = new double[lines][lines];
        double value = 0;
        double count = 0;
        for (LinkedResiduals group : evidence) {
            value += add(group, correlation, slopes);
            count += (double) group.repeats() * group.lines().length;
        }
        double[][] vectors = vectors(point);
        double[] lengths = Vectors.of(lines, line -> Math.sqrt(Vectors.dot(vectors[line], vectors[line])));
        for (int line = 0; line < lines; line++) {
            double[] slope = new double[lines];
            for (int other = 0; other < lines; other++) {
                double weight = other == line ? 0 : 2 * slopes[line][other] / count / lengths[line];
                Vectors.addScaled(slope, weight / lengths[other], vectors[other]);
                Vectors.addScaled(slope, -weight * correlation[line][other] / lengths[line], vectors[line]);
            }
            System.arraycopy(slope, 0, gradient, line * (line + 1) / 2, line + 1);
        }
        return value / count;
    }

    private double[][] vectors(double[] point) {
        double[][] vectors = new double[lines][lines];
        for (int line = 0; line < lines; line++) {
            System.arraycopy(point, line * (line + 1) / 2, vectors[line], 0, line + 1);
        }
        return vectors;
    }

    /** One group's log det C + tr(C⁻¹S), with its derivative by each entry of Γ added to {@code slopes}. */
    private static double add(LinkedResiduals group, double[][] correlation, double[][] slopes) {
        int[] lines = group.lines();
        double[][] covariance = new double[lines.length][];
        Arrays.setAll(
                covariance,
                row -> Vectors.of(
                        lines.length, column -> correlation[lines[row]][lines[column]] * group.overlap()[row][column]));
        Optional<Cholesky> factor = Cholesky.of(covariance);
        if (factor.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double[][] scatter = Matrices.copy(group.scatter());
        for (int row = 0; row < lines.length; row++) {
            scatter[row][row] += RIDGE * group.repeats();
        }
        double[][] inverse = factor.get().inverse();
        double[][] weighted = Matrices.times(inverse, scatter);
        double[][] surprise = Matrices.times(weighted, inverse);
        double value = group.repeats() * factor.get().logDeterminant();
        for (int row = 0; row < lines.length; row++) {
            value += weighted[row][row];
            for (int column = 0; column < lines.length; column++) {
                slopes[lines[row]][lines[column]] +=
                        (group.repeats() * inverse[row][column] - surprise[row][column]) * group.overlap()[row][column];
            }
        }
        return value;
    }
}
