package dev.runoff.model.regression;

import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Σ weight · x xᵀ over the cells, built from sums by level (ter Berg 2005, section 6). The first term's block is
 * diagonal, so it is eliminated and only the other terms' block is factored (Mack 1991, Appendix B). A
 * library's solver would factor the whole matrix, which for a square triangle has twice the rows.
 */
final class NormalEquations {
    private final RegressionDesign design;
    private final FreeParameters freedom;
    private final int leading;
    private final double[] diagonal;
    private final double[][] cross;
    private final double[][] dense;

    NormalEquations(RegressionDesign design, FreeParameters freedom) {
        this.design = design;
        this.freedom = freedom;
        this.leading = design.eliminated();
        int others = design.parameters() - leading;
        this.diagonal = new double[leading];
        this.cross = new double[leading][others];
        this.dense = new double[others][others];
    }

    void addCell(int cell, double weight) {
        for (int term = 0; term < design.terms(); term++) {
            int row = design.parameterOfCell(term, cell);
            for (int other = 0; row >= 0 && other <= term; other++) {
                int column = design.parameterOfCell(other, cell);
                if (column >= 0) {
                    add(
                            row,
                            column,
                            weight
                                    * design.term(term).value(cell)
                                    * design.term(other).value(cell));
                }
            }
        }
    }

    /** Adds weight · d dᵀ for the derivative d of a pool's mean. */
    void addPool(double[] derivative, double weight) {
        int[] used = IntStream.range(0, derivative.length)
                .filter(k -> derivative[k] != 0)
                .toArray();
        for (int row = 0; row < used.length; row++) {
            for (int column = 0; column <= row; column++) {
                add(used[row], used[column], weight * derivative[used[row]] * derivative[used[column]]);
            }
        }
    }

    /** The step that solves the equations within the constraints; absent unless they are positive definite. */
    Optional<double[]> solve(double[] rightSide) {
        for (int level = 0; level < leading; level++) {
            if (freedom.isFree(level) && !(diagonal[level] > 0)) {
                return Optional.empty();
            }
        }
        return Cholesky.of(reduced())
                .flatMap(factor -> constraintCorrection(factor::solve).map(correction -> {
                    double[] reducedSide =
                            Vectors.of(dense.length, k -> freedom.isFree(leading + k) ? rightSide[leading + k] : 0);
                    for (int level = 0; level < leading; level++) {
                        Vectors.addScaled(reducedSide, -rightSide[level] * reciprocal(level), cross[level]);
                    }
                    double[] others = factor.solve(reducedSide);
                    for (double[] direction : correction) {
                        Vectors.addScaled(others, -Vectors.dot(direction, reducedSide), direction);
                    }
                    return Vectors.of(
                            rightSide.length,
                            k -> k < leading
                                    ? (rightSide[k] - Vectors.dot(cross[k], others)) * reciprocal(k)
                                    : others[k - leading]);
                }));
    }

    /** The inverse within the constraints, with zeros for what is held fixed; absent if there is none. */
    Optional<double[][]> inverse() {
        double[][] reduced = reduced();
        return Cholesky.of(reduced)
                .map(Cholesky::inverse)
                .or(() -> Matrices.invertIndefinite(reduced))
                .flatMap(inverse -> constraintCorrection(vector -> Matrices.times(inverse, vector))
                        .map(correction -> {
                            for (int row = 0; row < inverse.length; row++) {
                                for (double[] direction : correction) {
                                    Vectors.addScaled(inverse[row], -direction[row], direction);
                                }
                                inverse[row][row] = freedom.isFree(leading + row) ? inverse[row][row] : 0;
                            }
                            return expand(inverse);
                        }));
    }

    double[][] toMatrix() {
        double[][] matrix = new double[design.parameters()][design.parameters()];
        for (int level = 0; level < leading; level++) {
            matrix[level][level] = diagonal[level];
            for (int k = 0; k < dense.length; k++) {
                matrix[leading + k][level] = cross[level][k];
            }
        }
        for (int k = 0; k < dense.length; k++) {
            System.arraycopy(dense[k], 0, matrix[leading + k], leading, k + 1);
        }
        Matrices.mirrorLower(matrix);
        return matrix;
    }

    /** A change of the parameters that the data cannot detect, if there is one. Meant for weights of 1. */
    Optional<double[]> undetectableChange() {
        for (int level = 0; level < leading; level++) {
            if (freedom.isFree(level) && diagonal[level] == 0) {
                double[] change = new double[design.parameters()];
                change[level] = 1;
                return Optional.of(change);
            }
        }
        double[][] reduced = reduced();
        Optional<Cholesky> factor = Cholesky.of(reduced);
        if (factor.isPresent()
                && IntStream.range(0, dense.length).allMatch(k -> factor.get().pivot(k) > 1e-9 * dense[k][k])) {
            return Optional.empty();
        }
        // Inverse iteration: a small ridge makes the matrix definite, and its inverse magnifies the null direction.
        double ridge = 1e-9 * (1 + Vectors.largestSize(Vectors.of(dense.length, k -> dense[k][k])));
        for (int k = 0; k < dense.length; k++) {
            reduced[k][k] += ridge;
        }
        Cholesky ridged = Cholesky.of(reduced).orElseThrow();
        double[] others = ridged.solve(ridged.solve(Vectors.of(dense.length, k -> Math.sqrt(2 + k))));
        return Optional.of(Vectors.of(
                design.parameters(),
                k -> k < leading ? -Vectors.dot(cross[k], others) * reciprocal(k) : others[k - leading]));
    }

    /** Adds to one entry of the lower triangle. */
    void add(int row, int column, double value) {
        if (!freedom.isFree(row) || !freedom.isFree(column)) {
            return;
        }
        if (row < leading) {
            diagonal[row] += value;
        } else if (column < leading) {
            cross[column][row - leading] += value;
        } else {
            dense[row - leading][column - leading] += value;
        }
    }

    private double reciprocal(int level) {
        return freedom.isFree(level) ? 1 / diagonal[level] : 0;
    }

    /** The Schur complement, made invertible by the constraints' penalty of ter Berg's (7.1). */
    private double[][] reduced() {
        Deadline.check();
        double[][] reduced = Matrices.copy(dense);
        for (int level = 0; level < leading; level++) {
            double reciprocal = reciprocal(level);
            for (int row = 0; row < dense.length; row++) {
                if (cross[level][row] != 0) {
                    Vectors.addScaled(reduced[row], -cross[level][row] * reciprocal, cross[level], row + 1);
                }
            }
        }
        for (double[] constraint : freedom.constraints()) {
            double penalty =
                    Vectors.sum(Vectors.of(dense.length, k -> constraint[k] * constraint[k] * Math.abs(dense[k][k])));
            for (int row = 0; row < dense.length; row++) {
                Vectors.addScaled(reduced[row], penalty * constraint[row], constraint, row + 1);
            }
        }
        for (int k = 0; k < dense.length; k++) {
            reduced[k][k] = freedom.isFree(leading + k) ? reduced[k][k] : 1;
        }
        Matrices.mirrorLower(reduced);
        return reduced;
    }

    /** Vectors u such that M⁻¹ − Σ u uᵀ is the inverse of the penalised matrix M within the constraints. */
    private Optional<List<double[]>> constraintCorrection(UnaryOperator<double[]> divide) {
        List<double[]> directions = new ArrayList<>();
        for (double[] constraint : freedom.constraints()) {
            double[] direction = divide.apply(constraint);
            for (double[] earlier : directions) {
                Vectors.addScaled(direction, -Vectors.dot(earlier, constraint), earlier);
            }
            double length = Vectors.dot(direction, constraint);
            if (!(length > 0)) {
                return Optional.empty();
            }
            directions.add(Vectors.scaled(direction, 1 / Math.sqrt(length)));
        }
        return Optional.of(directions);
    }

    private double[][] expand(double[][] others) {
        double[][] inverse = new double[design.parameters()][design.parameters()];
        double[][] spread = Matrices.times(cross, others);
        for (int level = 0; level < leading; level++) {
            double reciprocal = reciprocal(level);
            for (int earlier = 0; earlier <= level; earlier++) {
                inverse[level][earlier] = Vectors.dot(spread[level], cross[earlier]) * reciprocal * reciprocal(earlier);
            }
            inverse[level][level] += reciprocal;
            for (int k = 0; k < others.length; k++) {
                inverse[leading + k][level] = -spread[level][k] * reciprocal;
            }
        }
        for (int k = 0; k < others.length; k++) {
            System.arraycopy(others[k], 0, inverse[leading + k], leading, k + 1);
        }
        Matrices.mirrorLower(inverse);
        return inverse;
    }
}
