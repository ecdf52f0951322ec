package dev.runoff.numeric;

import java.util.Arrays;
import java.util.Optional;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * The factor L of a positive definite matrix L Lᵀ, of which only the lower triangle is read. One instance can factor
 * many matrices of its size in turn, which keeps allocation out of a sampler's loop.
 */
public final class Cholesky {
    private final int size;
    private final double[][] lower;
    private final R064Store store;
    private final org.ojalgo.matrix.decomposition.Cholesky<Double> decomposition;

    public Cholesky(int size) {
        this.size = size;
        this.lower = new double[size][size];
        this.store = Matrices.store(lower);
        this.decomposition = org.ojalgo.matrix.decomposition.Cholesky.R064.make(size, size);
    }

    /** Absent unless the matrix is positive definite. */
    public static Optional<Cholesky> of(double[][] matrix) {
        Cholesky cholesky = new Cholesky(matrix.length);
        return cholesky.factor(matrix) ? Optional.of(cholesky) : Optional.empty();
    }

    /** Replaces the factor by that of {@code matrix}, and says whether that is positive definite. */
    public boolean factor(double[][] matrix) {
        if (size == 0) {
            return true;
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                store.set(row, column, matrix[row][column]);
            }
        }
        if (!decomposition.decompose(store) || !decomposition.isSPD()) {
            return false;
        }
        MatrixStore<Double> factor = decomposition.getL();
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                lower[row][column] = factor.doubleValue(row, column);
            }
            if (!Double.isFinite(lower[row][row])) {
                return false;
            }
        }
        return true;
    }

    /** What is left of diagonal entry {@code k} once the earlier rows have explained their part of it. */
    public double pivot(int k) {
        return lower[k][k] * lower[k][k];
    }

    public double logDeterminant() {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += Math.log(lower[k][k]);
        }
        return 2 * sum;
    }

    public double[][] lower() {
        return Matrices.copy(lower);
    }

    public double[] solve(double[] rightSide) {
        double[] solution = rightSide.clone();
        if (size > 0) {
            decomposition.ftran(solution);
        }
        return solution;
    }

    /** Replaces x by L⁻¹ x. ojAlgo's decomposition offers only the two divisions together. */
    public void divideByLower(double[] vector) {
        for (int row = 0; row < size; row++) {
            vector[row] = (vector[row] - Vectors.dot(lower[row], vector, row)) / lower[row][row];
        }
    }

    /** Replaces x by L⁻ᵀ x. */
    public void divideByUpper(double[] vector) {
        for (int row = size - 1; row >= 0; row--) {
            vector[row] /= lower[row][row];
            Vectors.addScaled(vector, -vector[row], lower[row], row);
        }
    }

    public double[][] inverse() {
        double[][] inverse = new double[size][size];
        invertInto(inverse);
        return inverse;
    }

    /** Writes (L Lᵀ)⁻¹ = L⁻ᵀ L⁻¹ over {@code target}. ojAlgo's inverse takes twice as long at 40 rows, and four times at 400. */
    public void invertInto(double[][] target) {
        for (int row = 0; row < size; row++) {
            double[] inverseRow = target[row];
            Arrays.fill(inverseRow, 0);
            inverseRow[row] = 1 / lower[row][row];
            for (int k = 0; k < row; k++) {
                Vectors.addScaled(inverseRow, -lower[row][k] * inverseRow[row], target[k], k + 1);
            }
        }
        // Row r of the product needs only rows r and below of L⁻¹, so it can overwrite row r.
        for (int row = 0; row < size; row++) {
            double[] productRow = target[row];
            double diagonal = productRow[row];
            for (int column = 0; column <= row; column++) {
                productRow[column] *= diagonal;
            }
            for (int k = row + 1; k < size; k++) {
                Vectors.addScaled(productRow, target[k][row], target[k], row + 1);
            }
        }
        Matrices.mirrorLower(target);
    }
}
