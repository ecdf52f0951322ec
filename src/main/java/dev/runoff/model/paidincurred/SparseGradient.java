package dev.runoff.model.paidincurred;

import java.util.Arrays;

/** A derivative with respect to the few parameters that it involves. A parameter may be listed more than once. */
final class SparseGradient {
    private int[] parameters = new int[4];
    private double[] values = new double[4];
    private int size;

    void clear() {
        size = 0;
    }

    /** Adds an entry, unless the parameter is -1, which stands for one that is fixed. */
    void add(int parameter, double value) {
        if (parameter < 0) {
            return;
        }
        if (size == values.length) {
            parameters = Arrays.copyOf(parameters, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        parameters[size] = parameter;
        values[size++] = value;
    }

    void addTo(double[] gradient, double factor) {
        for (int k = 0; k < size; k++) {
            gradient[parameters[k]] += factor * values[k];
        }
    }

    /** Adds factor · d dᵀ. */
    void addSquareTo(EnvelopeCholesky matrix, double factor) {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                if (parameters[column] <= parameters[row]) {
                    matrix.add(parameters[row], parameters[column], factor * values[row] * values[column]);
                }
            }
        }
    }

    /** Moves each row's first column to the left as far as {@link #addSquareTo} needs. */
    void widen(int[] firstColumns) {
        int least = Integer.MAX_VALUE;
        for (int k = 0; k < size; k++) {
            least = Math.min(least, parameters[k]);
        }
        for (int k = 0; k < size; k++) {
            firstColumns[parameters[k]] = Math.min(firstColumns[parameters[k]], least);
        }
    }

    double dot(double[] vector) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += values[k] * vector[parameters[k]];
        }
        return sum;
    }
}
