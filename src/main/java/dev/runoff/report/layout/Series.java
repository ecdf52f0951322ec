package dev.runoff.report.layout;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Cells in a line, down a column or along a row, for formulas to name.
 *
 * @param values NaN for a cell without a number, which a formula reads as 0
 */
public record Series(Tab tab, int row, int column, boolean runsDown, double[] values) {

    public int size() {
        return values.length;
    }

    public boolean has(int index) {
        return index >= 0 && index < values.length && !Double.isNaN(values[index]);
    }

    public boolean isWhole() {
        return IntStream.range(0, values.length).allMatch(this::has);
    }

    public Formula at(int index) {
        return Formula.reference(tab.prefix() + address(index), read(index));
    }

    /** The cells from {@code from} up to {@code to}, which is left out. */
    public Formula range(int from, int to) {
        return to - from == 1
                ? at(from)
                : Formula.reference(
                        tab.prefix() + address(from) + ":" + address(to - 1),
                        IntStream.range(from, to).mapToDouble(this::read).toArray());
    }

    public Formula all() {
        return range(0, values.length);
    }

    /** The total in the row under a table's column. */
    public Formula total() {
        return Formula.reference(
                tab.prefix() + address(values.length), all().sum().value());
    }

    /** One row of columns that stand side by side. */
    public static Formula across(List<Series> columns, int index) {
        Series first = columns.get(0);
        return columns.size() == 1
                ? first.at(index)
                : Formula.reference(
                        first.tab.prefix() + first.address(index) + ":"
                                + columns.get(columns.size() - 1).address(index),
                        columns.stream().mapToDouble(each -> each.read(index)).toArray());
    }

    /** All cells of columns that stand side by side, added up. */
    public static Formula sumOfAll(List<Series> columns) {
        Series first = columns.get(0);
        Series last = columns.get(columns.size() - 1);
        return Formula.reference(
                "SUM(" + first.tab.prefix() + first.address(0) + ":" + last.address(last.size() - 1) + ")",
                columns.stream().mapToDouble(each -> each.all().sum().value()).sum());
    }

    private double read(int index) {
        return Double.isNaN(values[index]) ? 0 : values[index];
    }

    private String address(int index) {
        return runsDown ? Tab.address(row + index, column) : Tab.address(row, column + index);
    }
}
