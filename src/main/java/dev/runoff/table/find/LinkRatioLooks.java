package dev.runoff.table.find;

import dev.runoff.table.cell.AmountReader;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a triangle of development factors from one of amounts. */
public enum LinkRatioLooks {
    NONE,
    /** The values fall towards 1. */
    BY_VALUES,
    /** The header or the title says so too. */
    BY_NAME;

    private static final Pattern THOUSANDS = Pattern.compile("\\d+,\\d{3}");

    /** {@code commaMarksThousands} says whether 1,750 is likely to be a large number in this file. */
    public static LinkRatioLooks of(GridTable grid, boolean commaMarksThousands) {
        if (grid.header().namesSteps()) {
            return BY_NAME;
        }
        List<double[]> columns = grid.header().columns().stream()
                .map(column -> grid.origins().stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> AmountReader.isNumeric(cell) && !CellLooks.isZero(cell))
                        .mapToDouble(cell ->
                                commaMarksThousands && THOUSANDS.matcher(cell).matches()
                                        ? Double.NaN
                                        : CellLooks.smallNumber(cell))
                        .toArray())
                .filter(values -> values.length > 0)
                .toList();
        double[] all = columns.stream().flatMapToDouble(Arrays::stream).toArray();
        if (all.length < 3
                || !isBetween(median(all), 0.9, 3)
                || Arrays.stream(all).noneMatch(value -> value % 1 > 0)) {
            return NONE;
        }
        if (grid.titles().stream().limit(2).anyMatch(TradeWords::namesLinkRatios)) {
            return BY_NAME;
        }
        double last = median(columns.get(columns.size() - 1));
        boolean nearOne = 5 * Arrays.stream(all).filter(value -> value < 0.7).count() < all.length;
        return nearOne && isBetween(last, 0.9, 1.25) && !(median(columns.get(0)) < 0.95 * last) ? BY_VALUES : NONE;
    }

    private static boolean isBetween(double value, double least, double most) {
        return value >= least && value <= most;
    }

    /** NaN, which stands for a large number, sorts last. */
    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
