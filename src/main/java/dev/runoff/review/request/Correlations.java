package dev.runoff.review.request;

import dev.runoff.analysis.portfolio.GivenCorrelation;
import dev.runoff.json.NumberOrGrid;
import dev.runoff.numeric.EigenDecomposition;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Grid;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The correlations between the segments' reserves: one for all pairs, or a matrix. */
public record Correlations(int size, double common, double @Nullable [][] matrix) {
    /** Two lines of one insurer miss their forecasts together with about this correlation. */
    public static final double DEFAULT = 0.2;

    private static final double ROUNDING = 1e-9;

    /** The setting for this many segments, which is refused unless it is a correlation. */
    public static Correlations of(@Nullable NumberOrGrid given, int size, String pointer) {
        Grid grid = given == null ? null : given.grid();
        if (grid != null) {
            try {
                GivenCorrelation.check(grid, size, "segment");
            } catch (Refusal refusal) {
                throw refusal.moved("/correlation", pointer);
            }
            return new Correlations(size, Double.NaN, grid.rows());
        }
        double common = given == null ? DEFAULT : given.number();
        double lowest = -1.0 / Math.max(1, size - 1);
        if (common > 1 || common < lowest - ROUNDING) {
            throw Refusal.invalid(
                    pointer,
                    "is " + Words.number(common) + "; "
                            + (Math.abs(common) > 1
                                    ? "a correlation lies between -1 and 1 (a fraction, not a percentage)"
                                    : size + " segments cannot all share a correlation below " + Words.number(lowest)));
        }
        return new Correlations(size, common, null);
    }

    /** The correlation matrix times a vector. */
    public double[] times(double[] vector) {
        if (matrix != null) {
            return Matrices.times(matrix, vector);
        }
        double sum = Vectors.sum(vector);
        return Vectors.of(size, k -> (1 - common) * vector[k] + common * sum);
    }

    /** The variance of a sum of parts that have these standard errors. */
    public double variance(double[] errors) {
        return Math.max(0, Vectors.dot(errors, times(errors)));
    }

    /** Turns independent standard normals into ones with these correlations. */
    public UnaryOperator<double[]> correlator() {
        if (matrix != null) {
            double[][] root = EigenDecomposition.of(matrix).power(0.5);
            return normals -> Matrices.times(root, normals);
        }
        double ofSpread = Math.sqrt(1 - common);
        double ofMean = Math.sqrt(Math.max(0, 1 + (size - 1) * common));
        return normals -> {
            double shared = (ofMean - ofSpread) * Vectors.sum(normals) / size;
            for (int k = 0; k < size; k++) {
                normals[k] = ofSpread * normals[k] + shared;
            }
            return normals;
        };
    }

    /** The correlations among some of the segments, given by their places. */
    public Correlations among(List<Integer> members) {
        double[][] all = matrix;
        return new Correlations(
                members.size(),
                common,
                all == null
                        ? null
                        : members.stream()
                                .map(row -> Vectors.of(members.size(), column -> all[row][members.get(column)]))
                                .toArray(double[][]::new));
    }
}
