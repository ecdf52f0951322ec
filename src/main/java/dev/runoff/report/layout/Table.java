package dev.runoff.report.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A header, a row for each label, and perhaps a total. Columns may be added until the sheet is written. Only their
 * values are kept: an entry is made again when it is written, so its function must give the same each time.
 */
public final class Table implements Block {
    public final int headerRow;
    public final String corner;
    public final List<String> labels;
    /** The label of its last row, or null if it has no total. */
    public final @Nullable String totalLabel;

    private final Tab tab;
    private final List<Column> columns = new ArrayList<>();

    public record Column(
            String header, Unit unit, IntFunction<Entry> entries, Series cells, Entry total, boolean isResult) {}

    Table(Tab tab, int headerRow, String corner, List<String> labels, @Nullable String totalLabel) {
        this.tab = tab;
        this.headerRow = headerRow;
        this.corner = corner;
        this.labels = labels;
        this.totalLabel = totalLabel;
    }

    /** A table that stands on no sheet, for a format that shows values and no formulas. */
    public static Table alone(String corner, List<String> labels, boolean hasTotal) {
        return new Table(new Tab(""), 0, corner, labels, hasTotal ? "Total" : null);
    }

    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    @Override
    public int rows() {
        return 1 + labels.size() + (totalLabel == null ? 0 : 1);
    }

    /** Adds a column that has no total. */
    public Series add(String header, Unit unit, IntFunction<Entry> entries) {
        return add(header, unit, entries, Entry.BLANK);
    }

    public Series add(String header, Unit unit, IntFunction<Entry> entries, Entry total) {
        Series cells = next(entries);
        columns.add(new Column(header, unit, entries, cells, total, false));
        return cells;
    }

    /** Adds a column of money with its sum. */
    public Series addSummed(String header, IntFunction<Entry> entries) {
        return addSummed(header, entries, false, false);
    }

    /** The same, for the column that the table leads up to. */
    public Series addResult(String header, IntFunction<Entry> entries) {
        return addSummed(header, entries, true, false);
    }

    /** Adds a column of money that has a sum only if no cell is empty, since a short total would mislead. */
    public Series addSummedIfWhole(String header, IntFunction<Entry> entries) {
        return addSummed(header, entries, false, true);
    }

    public Series addResultIfWhole(String header, IntFunction<Entry> entries) {
        return addSummed(header, entries, true, true);
    }

    /** Adds the ratio of two summed columns, which is empty where the second is 0. */
    public Series addRatio(String header, Series above, Series below) {
        return add(
                header,
                Unit.PERCENT,
                row -> above.has(row) ? Entry.formula(above.at(row).over(below.at(row))) : Entry.BLANK,
                above.isWhole() && below.isWhole() ? Entry.formula(above.total().over(below.total())) : Entry.BLANK);
    }

    private Series addSummed(String header, IntFunction<Entry> entries, boolean isResult, boolean onlyIfWhole) {
        Series cells = next(entries);
        Entry total = onlyIfWhole && !cells.isWhole()
                ? Entry.BLANK
                : Entry.formula(cells.all().sum());
        columns.add(new Column(header, Unit.MONEY, entries, cells, total, isResult));
        return cells;
    }

    private Series next(IntFunction<Entry> entries) {
        return new Series(tab, headerRow + 1, 1 + columns.size(), true, Entry.values(labels.size(), entries));
    }
}
