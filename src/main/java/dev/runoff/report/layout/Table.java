package dev.runoff.report.layout;

import dev.runoff.report.xlsx.CellStyle;
import dev.runoff.report.xlsx.CellStyle.Alignment;
import dev.runoff.report.xlsx.XlsxSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A header, a row for each label, and perhaps a total. Columns may be added until the sheet is written. Only their
 * values are kept: an entry is made again when it is written, so its function must give the same each time.
 */
public final class Table {
    private final ReportSheet sheet;
    private final int headerRow;
    private final String corner;
    private final List<String> labels;
    private final boolean hasTotal;
    private final List<Column> columns = new ArrayList<>();

    private record Column(String header, Unit unit, IntFunction<Entry> entries, Entry total, CellStyle style) {}

    Table(ReportSheet sheet, int headerRow, String corner, List<String> labels, boolean hasTotal) {
        this.sheet = sheet;
        this.headerRow = headerRow;
        this.corner = corner;
        this.labels = labels;
        this.hasTotal = hasTotal;
    }

    /** Adds a column that has no total. */
    public Series add(String header, Unit unit, IntFunction<Entry> entries) {
        return add(header, unit, entries, Entry.BLANK);
    }

    public Series add(String header, Unit unit, IntFunction<Entry> entries, Entry total) {
        Series cells = next(unit, entries);
        append(new Column(header, unit, entries, total, CellStyle.PLAIN));
        return cells;
    }

    /** Adds a column of money with its sum. */
    public Series addSummed(String header, IntFunction<Entry> entries) {
        return addSummed(header, entries, CellStyle.PLAIN, false);
    }

    /** The same, for the column that the table leads up to. */
    public Series addResult(String header, IntFunction<Entry> entries) {
        return addSummed(header, entries, Ink.SELECTED, false);
    }

    /** Adds a column of money that has a sum only if no cell is empty, since a short total would mislead. */
    public Series addSummedIfWhole(String header, IntFunction<Entry> entries) {
        return addSummed(header, entries, CellStyle.PLAIN, true);
    }

    public Series addResultIfWhole(String header, IntFunction<Entry> entries) {
        return addSummed(header, entries, Ink.SELECTED, true);
    }

    /** Adds the ratio of two summed columns, which is empty where the second is 0. */
    public Series addRatio(String header, Series above, Series below) {
        return add(
                header,
                Unit.PERCENT,
                row -> above.has(row) ? Entry.formula(above.at(row).over(below.at(row))) : Entry.BLANK,
                above.isWhole() && below.isWhole() ? Entry.formula(above.total().over(below.total())) : Entry.BLANK);
    }

    private Series addSummed(String header, IntFunction<Entry> entries, CellStyle style, boolean onlyIfWhole) {
        Series cells = next(Unit.MONEY, entries);
        Formula sum = cells.all().sum();
        sheet.makeRoomFor(Unit.MONEY, sum.value());
        append(new Column(
                header,
                Unit.MONEY,
                entries,
                onlyIfWhole && !cells.isWhole() ? Entry.BLANK : Entry.formula(sum),
                style));
        return cells;
    }

    private Series next(Unit unit, IntFunction<Entry> entries) {
        return new Series(
                sheet.tab(), headerRow + 1, 1 + columns.size(), true, sheet.values(labels.size(), unit, entries));
    }

    private void append(Column column) {
        columns.add(column);
        sheet.makeRoomForColumn(columns.size());
    }

    int rows() {
        return 1 + labels.size() + (hasTotal ? 1 : 0);
    }

    void write(Ink ink, int columnWidth) {
        XlsxSheet out = ink.sheet();
        out.nextRow(columns.stream()
                .mapToInt(column -> XlsxSheet.lines(column.header, columnWidth))
                .reduce(1, Math::max));
        out.text(corner, Ink.HEADER.aligned(Alignment.LEFT));
        for (Column column : columns) {
            out.text(column.header, Ink.HEADER.aligned(Alignment.RIGHT_WRAPPED));
        }
        for (int row = 0; row < labels.size(); row++) {
            out.nextRow();
            out.text(labels.get(row), CellStyle.PLAIN);
            for (Column column : columns) {
                ink.write(column.entries.apply(row), column.unit, column.style);
            }
        }
        if (hasTotal) {
            out.nextRow();
            out.text("Total", Ink.TOTAL);
            columns.forEach(column ->
                    ink.write(column.total, column.unit, column.style.bold().underRule()));
        }
    }
}
