package dev.runoff.model.paidincurred;

import java.util.Arrays;

/** A derivative with respect to the few parameters that it involves. A parameter may be listed more than once. */
final class Slopes {
    private int[] parameters = new int[4];
    private double[] values = new double[4];
    private int size;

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

    void addAll(Slopes other, double factor) {
        for (int k = 0; k < other.size; k++) {
            add(other.parameters[k], factor * other.values[k]);
        }
    }

    void addTo(double[] gradient, double factor) {
        for (int k = 0; k < size; k++) {
            gradient[parameters[k]] += factor * values[k];
        }
    }

    /** Adds factor · d dᵀ. */
    void addSquareTo(double[][] matrix, double factor) {
        for (int k = 0; k < size; k++) {
            addTo(matrix[parameters[k]], factor * values[k]);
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
