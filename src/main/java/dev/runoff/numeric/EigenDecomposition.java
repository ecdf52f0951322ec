package dev.runoff.numeric;

import dev.runoff.work.Deadline;
import java.util.Arrays;
import java.util.Optional;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.R064Store;

/**
 * The eigendecomposition of a symmetric matrix.
 *
 * @param vectors one eigenvector a row, in the order of the values
 */
public record EigenDecomposition(double[] values, double[][] vectors) {
    /** An eigenvalue below this share of the largest is rounding error. */
    private static final double NEGLIGIBLE = 1e-12;

    public static EigenDecomposition of(double[][] symmetric) {
        int size = symmetric.length;
        if (size == 1) {
            return new EigenDecomposition(symmetric[0].clone(), Matrices.identity(1));
        }
        Deadline.check();
        R064Store store = Matrices.store(symmetric);
        Eigenvalue<Double> eigen = Eigenvalue.R064.make(store, true);
        eigen.decompose(store);
        double[] values = new double[size];
        eigen.getEigenvalues(values, Optional.empty());
        return new EigenDecomposition(values, Matrices.transposed(eigen.getV().toRawCopy2D()));
    }

    /** The position of the smallest eigenvalue. */
    public int smallest() {
        int smallest = 0;
        for (int k = 1; k < values.length; k++) {
            smallest = values[k] < values[smallest] ? k : smallest;
        }
        return smallest;
    }

    /** The symmetric power of the matrix, over its positive eigenvalues alone. */
    public double[][] power(double exponent) {
        double[] powers = powers(exponent);
        double[][] weighted = new double[values.length][];
        Arrays.setAll(weighted, k -> Vectors.scaled(vectors[k], powers[k]));
        return Matrices.times(Matrices.transposed(vectors), weighted);
    }

    /** That power times a vector. */
    public double[] powerTimes(double exponent, double[] vector) {
        double[] powers = powers(exponent);
        double[] product = new double[vector.length];
        for (int k = 0; k < powers.length; k++) {
            Vectors.addScaled(product, powers[k] * Vectors.dot(vectors[k], vector), vectors[k]);
        }
        return product;
    }

    private double[] powers(double exponent) {
        double floor = NEGLIGIBLE * Vectors.largestSize(values);
        return Vectors.of(values.length, k -> values[k] > floor ? Math.pow(values[k], exponent) : 0);
    }
}
