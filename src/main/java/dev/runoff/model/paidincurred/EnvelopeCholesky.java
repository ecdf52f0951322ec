package dev.runoff.model.paidincurred;

import dev.runoff.numeric.Vectors;
import dev.runoff.work.Deadline;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A symmetric matrix whose rows begin with zeros, and in its place the factor L of L Lᵀ, which has the same zeros.
 * ojAlgo's factorisation is dense, and does nine times the work on this model's information.
 */
final class EnvelopeCholesky {
    private static final int SIDE_BY_SIDE = 200;

    private final int[] first;
    private final double[][] rows;

    /** {@code first} gives the column of each row's first entry that may differ from 0. */
    EnvelopeCholesky(int[] first) {
        this.first = first;
        this.rows = new double[first.length][];
        Arrays.setAll(rows, row -> new double[row + 1 - first[row]]);
    }

    int size() {
        return rows.length;
    }

    void clear() {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    /** Adds to an entry on or below the diagonal. */
    void add(int row, int column, double value) {
        rows[row][column - first[row]] += value;
    }

    /** Replaces the matrix by its factor, and says whether it is positive definite. */
    boolean factor() {
        for (int row = 0; row < rows.length; row++) {
            Deadline.check();
            double[] entries = rows[row];
            int last = entries.length - 1;
            substitute(entries, first[row], first[row], row);
            entries[last] = Math.sqrt(entries[last] - Vectors.dot(entries, entries, last));
            if (!(entries[last] > 0 && Double.isFinite(entries[last]))) {
                return false;
            }
        }
        return true;
    }

    /** (L Lᵀ)⁻¹ v. */
    double[] solve(double[] vector) {
        double[] solution = vector.clone();
        substitute(solution, 0, 0, rows.length);
        for (int row = rows.length - 1; row >= 0; row--) {
            solution[row] /= rows[row][row - first[row]];
            for (int column = first[row]; column < row; column++) {
                solution[column] -= solution[row] * rows[row][column - first[row]];
            }
        }
        return solution;
    }

    /** vᵀ (L Lᵀ)⁻¹ v for each of {@code count} vectors. They are divided by L side by side, which the processor does faster. */
    double[] inverseQuadratics(int count, IntFunction<double[]> vectors) {
        double[] squares = new double[count];
        double[][] block = new double[rows.length][Math.min(count, SIDE_BY_SIDE)];
        for (int start = 0; start < count; start += SIDE_BY_SIDE) {
            Deadline.check();
            int width = Math.min(count - start, SIDE_BY_SIDE);
            int from = rows.length;
            for (int k = 0; k < width; k++) {
                double[] vector = vectors.apply(start + k);
                for (int row = 0; row < rows.length; row++) {
                    block[row][k] = vector[row];
                    from = vector[row] != 0 ? Math.min(from, row) : from;
                }
            }
            for (int row = from; row < rows.length; row++) {
                eliminate(block, row, Math.max(from, first[row]), width);
                for (int k = 0; k < width; k++) {
                    block[row][k] /= rows[row][row - first[row]];
                    squares[start + k] += block[row][k] * block[row][k];
                }
            }
        }
        return squares;
    }

    private void eliminate(double[][] block, int row, int from, int width) {
        double[] target = block[row];
        int column = from;
        for (; column + 1 < row; column += 2) {
            double weight = rows[row][column - first[row]];
            double nextWeight = rows[row][column + 1 - first[row]];
            double[] source = block[column];
            double[] nextSource = block[column + 1];
            for (int k = 0; k < width; k++) {
                target[k] -= weight * source[k] + nextWeight * nextSource[k];
            }
        }
        if (column < row) {
            Vectors.addScaled(target, -rows[row][column - first[row]], block[column], width);
        }
    }

    /** Divides by L the entries from {@code from} until {@code until} of a vector whose array begins at the offset. */
    private void substitute(double[] vector, int offset, int from, int until) {
        for (int row = from; row < until; row++) {
            double[] entries = rows[row];
            int start = Math.max(from, first[row]);
            double known = dot(entries, start - first[row], vector, start - offset, row - start);
            vector[row - offset] = (vector[row - offset] - known) / entries[entries.length - 1];
        }
    }

    private static double dot(double[] left, int leftStart, double[] right, int rightStart, int length) {
        double even = 0;
        double odd = length % 2 == 0 ? 0 : left[leftStart + length - 1] * right[rightStart + length - 1];
        for (int k = 0; k + 1 < length; k += 2) {
            even += left[leftStart + k] * right[rightStart + k];
            odd += left[leftStart + k + 1] * right[rightStart + k + 1];
        }
        return even + odd;
    }
}
