package dev.runoff.report.layout;

import dev.runoff.numeric.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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

    /** Adds amounts over their exposure, which is empty where that is 0. It is named and shown as its size says. */
    public void addLossRatio(Series amounts, Series exposure) {
        Unit unit = Unit.ofLossRatio(Vectors.of(labels.size(), row -> amounts.values()[row] / exposure.values()[row]));
        add(
                unit.lossRatioName(),
                unit,
                row -> amounts.has(row) ? Entry.formula(amounts.at(row).over(exposure.at(row))) : Entry.BLANK,
                amounts.isWhole() && exposure.isWhole()
                        ? Entry.formula(amounts.total().over(exposure.total()))
                        : Entry.BLANK);
    }

    /** For rows whose exposures may be of different kinds: each kind gets a column, and a mixture has no total. */
    public void addLossRatios(IntFunction<Entry> ratios, Entry total) {
        Map<Unit, Set<Integer>> kinds = new EnumMap<>(Unit.class);
        double[] values = Entry.values(labels.size(), ratios);
        IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .forEach(row -> kinds.computeIfAbsent(Unit.ofLossRatio(values[row]), unit -> new HashSet<>())
                        .add(row));
        kinds.forEach((unit, rows) -> add(
                unit.lossRatioName(),
                unit,
                row -> rows.contains(row) ? ratios.apply(row) : Entry.BLANK,
                kinds.size() == 1 ? total : Entry.BLANK));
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
