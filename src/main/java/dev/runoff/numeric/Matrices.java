package dev.runoff.numeric;

import dev.runoff.work.Deadline;
import java.util.Arrays;
import java.util.Optional;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.random.SampleSet;

/** Dense matrices as arrays of rows. */
public final class Matrices {
    static {
        // Requests already run in parallel, and an answer must not depend on the number of threads.
        System.setProperty("shut.up.ojAlgo", "true");
        org.ojalgo.OjAlgoUtils.limitThreadsTo(1);
    }

    private Matrices() {}

    public static double[][] filled(int rows, int columns, double value) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, row -> Vectors.filled(columns, value));
        return matrix;
    }

    public static double[][] identity(int size) {
        double[][] matrix = new double[size][size];
        for (int k = 0; k < size; k++) {
            matrix[k][k] = 1;
        }
        return matrix;
    }

    public static double[][] copy(double[][] matrix) {
        double[][] copy = new double[matrix.length][];
        Arrays.setAll(copy, row -> matrix[row].clone());
        return copy;
    }

    /** ojAlgo's product with a vector takes about ten times as long on arrays of rows. */
    public static double[] times(double[][] matrix, double[] vector) {
        return Vectors.of(matrix.length, row -> Vectors.dot(matrix[row], vector));
    }

    /** ojAlgo's product takes two to three times as long from 40 rows on, and can neither skip zeros nor be stopped. */
    public static double[][] times(double[][] left, double[][] right) {
        double[][] product = new double[left.length][right.length == 0 ? 0 : right[0].length];
        for (int row = 0; row < left.length; row++) {
            Deadline.check();
            for (int k = 0; k < right.length; k++) {
                if (left[row][k] != 0) {
                    Vectors.addScaled(product[row], left[row][k], right[k]);
                }
            }
        }
        return product;
    }

    public static double[][] transposed(double[][] matrix) {
        double[][] transposed = new double[matrix.length == 0 ? 0 : matrix[0].length][];
        Arrays.setAll(transposed, column -> Vectors.of(matrix.length, row -> matrix[row][column]));
        return transposed;
    }

    /** vᵀ M v, at a cost that follows the number of entries of v that are not 0. */
    public static double quadratic(double[][] matrix, double[] vector) {
        double sum = 0;
        for (int row = 0; row < vector.length; row++) {
            if (vector[row] != 0) {
                sum += vector[row] * (2 * Vectors.dot(matrix[row], vector, row) + matrix[row][row] * vector[row]);
            }
        }
        return sum;
    }

    /** Copies the lower triangle over the upper one. */
    public static void mirrorLower(double[][] matrix) {
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < row; column++) {
                matrix[column][row] = matrix[row][column];
            }
        }
    }

    public static boolean isSymmetric(double[][] matrix) {
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < row; column++) {
                double size = Math.sqrt(Math.abs(matrix[row][row] * matrix[column][column]));
                if (Math.abs(matrix[row][column] - matrix[column][row]) > 1e-9 * size) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The inverse of a symmetric matrix that need not be definite; absent if it is singular. */
    public static Optional<double[][]> invertIndefinite(double[][] matrix) {
        int size = matrix.length;
        double[] scale = Vectors.of(size, k -> matrix[k][k] == 0 ? 1 : 1 / Math.sqrt(Math.abs(matrix[k][k])));
        LU<Double> lu = LU.R064.make(size, size);
        if (!lu.decompose(store(rescaled(matrix, scale))) || !lu.isSolvable()) {
            return Optional.empty();
        }
        return Optional.of(rescaled(lu.getInverse().toRawCopy2D(), scale));
    }

    /** S M S, with S the diagonal matrix of {@code scale}. */
    public static double[][] rescaled(double[][] matrix, double[] scale) {
        double[][] rescaled = new double[matrix.length][];
        Arrays.setAll(
                rescaled, row -> Vectors.of(scale.length, column -> matrix[row][column] * scale[row] * scale[column]));
        return rescaled;
    }

    /** The correlations of a covariance matrix. What is certain, or has no known variance, is taken as uncorrelated. */
    public static double[][] correlation(double[][] covariance) {
        double[][] scaled = identity(covariance.length);
        for (int row = 0; row < scaled.length; row++) {
            for (int column = 0; column < row; column++) {
                double size = Math.sqrt(covariance[row][row]) * Math.sqrt(covariance[column][column]);
                scaled[row][column] = size > 0 ? Math.max(-1, Math.min(1, covariance[row][column] / size)) : 0;
            }
        }
        mirrorLower(scaled);
        return scaled;
    }

    /** The values as a sample of ojAlgo's, which is set up by now. */
    static SampleSet sample(double[] values) {
        return SampleSet.wrap(values);
    }

    /** The matrix in ojAlgo's form. Every decomposition starts here, so ojAlgo is set up before its first use. */
    static R064Store store(double[][] matrix) {
        R064Store store = R064Store.FACTORY.make(matrix.length, matrix.length);
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix.length; column++) {
                store.set(row, column, matrix[row][column]);
            }
        }
        return store;
    }
}
