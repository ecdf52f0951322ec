package dev.runoff.triangle;

import java.util.Arrays;

/**
 * Rows of numbers as JSON carries them. Rows may differ in length, and NaN stands for JSON's null. The arrays are
 * shared, not copied, so nothing may write to them.
 */
public record Grid(double[][] rows) {

    public int height() {
        return rows.length;
    }

    /** The length of the longest row. */
    public int width() {
        int width = 0;
        for (double[] row : rows) {
            width = Math.max(width, row.length);
        }
        return width;
    }

    /** Whether it has exactly this shape, and no null. */
    public boolean isFull(int height, int width) {
        return rows.length == height
                && Arrays.stream(rows)
                        .allMatch(
                                row -> row.length == width && Arrays.stream(row).noneMatch(Double::isNaN));
    }

    /** The entry, or NaN beyond the end of its row. */
    public double at(int row, int column) {
        return column < rows[row].length ? rows[row][column] : Double.NaN;
    }

    /** A copy with every row cut or padded with NaN to {@code width}. */
    public double[][] padded(int width) {
        double[][] padded = new double[rows.length][];
        for (int row = 0; row < rows.length; row++) {
            padded[row] = Arrays.copyOf(rows[row], width);
            Arrays.fill(padded[row], Math.min(width, rows[row].length), width, Double.NaN);
        }
        return padded;
    }
}
