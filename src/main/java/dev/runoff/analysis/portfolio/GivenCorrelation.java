package dev.runoff.analysis.portfolio;

import dev.runoff.numeric.EigenDecomposition;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Grid;

/** Checks that the caller's matrix is a correlation matrix. */
public final class GivenCorrelation {
    private static final double ROUNDING = 1e-9;

    private GivenCorrelation() {}

    /** The matrix lies at /correlation, and has a row for each of {@code size} things that are called {@code part}. */
    public static void check(Grid correlation, int size, String part) {
        if (!correlation.isFull(size, size)) {
            throw Refusal.invalid(
                    "/correlation", "needs " + size + " rows of " + size + " numbers, one for each " + part);
        }
        double[][] matrix = correlation.rows();
        Violations violations = Violations.invalidRequest();
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                String pointer = "/correlation/" + row + "/" + column;
                double entry = matrix[row][column];
                if (row == column && Math.abs(entry - 1) > ROUNDING) {
                    violations.add(
                            pointer, "is " + Words.number(entry) + "; a correlation matrix has 1 on its diagonal");
                } else if (Math.abs(entry) > 1 + ROUNDING) {
                    violations.add(pointer, "is " + Words.number(entry) + "; a correlation lies between -1 and 1");
                } else if (column < row && Math.abs(entry - matrix[column][row]) > ROUNDING) {
                    violations.add(
                            pointer,
                            "is " + Words.number(entry) + ", but its mirror is " + Words.number(matrix[column][row])
                                    + "; a correlation matrix is symmetric");
                }
            }
        }
        violations.refuseIfAny();
        EigenDecomposition spectrum = EigenDecomposition.of(matrix);
        double smallest = spectrum.values()[spectrum.smallest()];
        if (smallest < -ROUNDING) {
            throw Refusal.invalid(
                    "/correlation",
                    "is no correlation matrix: no " + part + "s can have all these"
                            + " correlations at once (its smallest eigenvalue is "
                            + Words.rough(smallest) + "); multiplying those off the diagonal by "
                            + Words.number(Math.floor(1000 / (1 - smallest)) / 1000) + " would make it one");
        }
    }
}
