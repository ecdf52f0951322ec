package dev.runoff.model.joint;

import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The seemingly unrelated regressions of one step: in each line, y = next / √C on x = √C. Where a line lacks an origin,
 * as before it began, x and y are 0, and that origin tells of the other lines alone.
 *
 * @param starts x, with a row for each line and an entry for each origin
 * @param ends y
 */
record StepRegression(double[][] starts, double[][] ends) {
    /** Σ is singular if the other lines leave less than this share of some line's variance unexplained. */
    private static final double SINGULAR = 1e-12;

    /** Empty unless every line has two link ratios, and all that move start above 0. */
    static Optional<StepRegression> of(List<DevelopmentPattern> lines, int age) {
        int origins = lines.get(0).triangle().origins();
        StepRegression regression =
                new StepRegression(new double[lines.size()][origins], new double[lines.size()][origins]);
        for (int line = 0; line < lines.size(); line++) {
            Layer amounts = lines.get(line).triangle().amounts();
            for (int origin : lines.get(line).step(age).origins()) {
                double start = amounts.cumulative(origin, age);
                if (start > 0) {
                    regression.starts[line][origin] = Math.sqrt(start);
                    regression.ends[line][origin] = amounts.cumulative(origin, age + 1) / Math.sqrt(start);
                } else if (start < 0 || amounts.cumulative(origin, age + 1) != 0) {
                    return Optional.empty();
                }
            }
            if (regression.ratios(line) < 2) {
                return Optional.empty();
            }
        }
        return Optional.of(regression);
    }

    /** One generalised least-squares fit under the Σ of the separate factors; empty if that is singular. */
    Optional<JointStep> solve(double[] separateFactors) {
        int lines = starts.length;
        double[][] first = residualCovariance(separateFactors);
        double[][] information = new double[lines][lines];
        double[] score = new double[lines];
        Map<List<Integer>, Optional<double[][]>> inverses = new HashMap<>();
        for (int origin = 0; origin < starts[0].length; origin++) {
            List<Integer> present = linesWith(origin);
            Optional<double[][]> precision = inverses.computeIfAbsent(present, some -> inverse(part(first, some)));
            if (precision.isEmpty()) {
                return Optional.empty();
            }
            for (int row = 0; row < present.size(); row++) {
                int line = present.get(row);
                for (int column = 0; column < present.size(); column++) {
                    int other = present.get(column);
                    double weight = starts[line][origin] * precision.get()[row][column];
                    information[line][other] += weight * starts[other][origin];
                    score[line] += weight * (ends[other][origin] - separateFactors[other] * starts[other][origin]);
                }
            }
        }
        return inverse(information).map(covariance -> {
            double[] factors = Matrices.times(covariance, score);
            Vectors.addScaled(factors, 1, separateFactors);
            return new JointStep(factors, residualCovariance(factors), covariance, true);
        });
    }

    private List<Integer> linesWith(int origin) {
        return IntStream.range(0, starts.length)
                .filter(line -> starts[line][origin] > 0)
                .boxed()
                .toList();
    }

    private long ratios(int line) {
        return Arrays.stream(starts[line]).filter(start -> start > 0).count();
    }

    /** Each line divides by the root of its own n − 1, which keeps the matrix a covariance where the counts differ. */
    private double[][] residualCovariance(double[] factors) {
        double[][] residuals = new double[starts.length][];
        Arrays.setAll(
                residuals,
                line -> Vectors.scaled(
                        Vectors.of(
                                starts[line].length,
                                origin -> Vectors.withoutRounding(
                                        ends[line][origin] - factors[line] * starts[line][origin],
                                        Math.abs(ends[line][origin]))),
                        1 / Math.sqrt(ratios(line) - 1.0)));
        return Matrices.times(residuals, Matrices.transposed(residuals));
    }

    private static double[][] part(double[][] matrix, List<Integer> lines) {
        return lines.stream()
                .map(line -> Vectors.of(lines.size(), k -> matrix[line][lines.get(k)]))
                .toArray(double[][]::new);
    }

    /** On the scale of correlations, so that lines of very different sizes are no trouble. */
    private static Optional<double[][]> inverse(double[][] matrix) {
        double[] scale = Vectors.of(matrix.length, k -> 1 / Math.sqrt(matrix[k][k]));
        return Cholesky.of(Matrices.rescaled(matrix, scale))
                .map(Cholesky::inverse)
                .filter(inverse -> IntStream.range(0, scale.length).allMatch(k -> inverse[k][k] * SINGULAR < 1))
                .map(inverse -> Matrices.rescaled(inverse, scale));
    }
}
