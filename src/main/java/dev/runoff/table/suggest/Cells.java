package dev.runoff.table.suggest;

import dev.runoff.triangle.Basis;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Compares runs of amounts: the rows of a grid, or the records of each origin or claim. NaN is unknown. */
final class Cells {
    private static final double CLOSE = 1e-6;

    private Cells() {}

    static double[][] cumulated(double[][] runs) {
        return Arrays.stream(runs)
                .map(run -> {
                    double[] sums = run.clone();
                    double sum = 0;
                    for (int k = 0; k < run.length; k++) {
                        sum += Double.isNaN(run[k]) ? 0 : run[k];
                        sums[k] = Double.isNaN(run[k]) ? Double.NaN : sum;
                    }
                    return sums;
                })
                .toArray(double[][]::new);
    }

    static double[][] toDate(double[][] runs, Basis basis) {
        return basis == Basis.CUMULATIVE ? runs : cumulated(runs);
    }

    static DoubleStream known(double[][] runs) {
        return Arrays.stream(runs).flatMapToDouble(Arrays::stream).filter(amount -> !Double.isNaN(amount));
    }

    /** Whether the whole is the sum of the parts wherever it is known, but for the rounding of each. */
    static boolean isSum(double[][] whole, List<double[][]> parts) {
        return isSum(whole, parts, false);
    }

    /** The same, where the runs are increments that were each rounded before they were added up. */
    static boolean isRunningSum(double[][] sums, double[][] increments) {
        return isSum(sums, List.<double[][]>of(cumulated(increments)), true)
                && !isSum(sums, List.<double[][]>of(increments));
    }

    static boolean areEqual(double[][] one, double[][] other) {
        return isSum(one, List.<double[][]>of(other)) && isSum(other, List.<double[][]>of(one));
    }

    /** Whether the first is at least the second in nearly all cells that both have, as incurred is against paid. */
    static boolean liesAbove(double[][] upper, double[][] lower) {
        int cells = 0;
        int below = 0;
        for (int row = 0; row < upper.length && upper.length == lower.length; row++) {
            for (int column = 0; column < Math.min(upper[row].length, lower[row].length); column++) {
                cells += Double.isNaN(upper[row][column] + lower[row][column]) ? 0 : 1;
                below += upper[row][column] < lower[row][column] - 0.03 * Math.abs(lower[row][column]) ? 1 : 0;
            }
        }
        return cells > 0 && 10 * below <= cells;
    }

    /** By what share of itself the first exceeds the second at the end of the oldest quarter of the rows. */
    static double gapAtMaturity(double[][] upper, double[][] lower) {
        double above = 0;
        double below = 0;
        for (int row = 0; row <= upper.length / 4; row++) {
            int column = Math.min(upper[row].length, lower[row].length) - 1;
            while (column > 0 && Double.isNaN(upper[row][column] + lower[row][column])) {
                column--;
            }
            above += Double.isNaN(upper[row][column] + lower[row][column]) ? 0 : upper[row][column];
            below += Double.isNaN(upper[row][column] + lower[row][column]) ? 0 : lower[row][column];
        }
        return above > 0 ? Math.abs(1 - below / above) : 1;
    }

    /** The same in the first column. */
    static double gapAtFirst(double[][] upper, double[][] lower) {
        int[] rows = IntStream.range(0, upper.length)
                .filter(row -> !Double.isNaN(upper[row][0] + lower[row][0]))
                .toArray();
        double above = Arrays.stream(rows).mapToDouble(row -> upper[row][0]).sum();
        return above > 0
                ? 1 - Arrays.stream(rows).mapToDouble(row -> lower[row][0]).sum() / above
                : 0;
    }

    private static boolean isSum(double[][] whole, List<double[][]> parts, boolean errorsGrow) {
        if (parts.stream().anyMatch(part -> part.length != whole.length)) {
            return false;
        }
        double size = 0;
        double error = 0;
        for (int row = 0; row < whole.length; row++) {
            for (int column = 0; column < whole[row].length; column++) {
                double rest = whole[row][column];
                for (double[][] part : parts) {
                    rest -= column < part[row].length && !Double.isNaN(part[row][column]) ? part[row][column] : 0;
                }
                if (Math.abs(rest)
                        > 0.5 * (parts.size() + 1 + (errorsGrow ? column : 0)) + CLOSE * Math.abs(whole[row][column])) {
                    return false;
                }
                size += Double.isNaN(rest) ? 0 : Math.abs(whole[row][column]);
                error += Double.isNaN(rest) ? 0 : Math.abs(rest);
            }
        }
        // Small amounts would all agree to within a unit.
        return size > 0 && error <= 0.01 * size;
    }
}
