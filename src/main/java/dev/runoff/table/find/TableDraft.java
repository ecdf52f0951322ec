package dev.runoff.table.find;

import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.SourceRow;
import java.util.List;
import java.util.stream.Stream;

/** A table whose header has been found, and whose last row is still being looked for. */
abstract sealed class TableDraft permits GridDraft, ListingDraft {
    /** All rows of the sheet's head. */
    final List<SourceRow> rows;

    /** The position of the header among them. */
    final int start;

    final int firstColumn;
    int lastColumn;

    /** The position after its last row. */
    int end;

    /** Whether a blank row or a title stands between its latest data and the row that comes next. */
    private boolean afterText;

    private int latestRow;

    TableDraft(List<SourceRow> rows, int start, int firstColumn, int lastColumn) {
        this.rows = rows;
        this.start = start;
        this.firstColumn = firstColumn;
        this.lastColumn = lastColumn;
        this.end = start + 1;
        this.latestRow = rows.get(start).number();
    }

    /** A quick test, which spares most rows of a table the search for a header. */
    abstract boolean mayEndAt(SourceRow row);

    /** Whether a header among its columns starts another table, and is not one of its own rows. */
    abstract boolean yieldsTo(TableDraft next);

    void take(int index) {
        SourceRow row = rows.get(index);
        if (touches(row)) {
            afterText = index > start && !hasFigures(row);
            latestRow = row.number();
            end = index + 1;
        }
    }

    /** Ends the table above another, and leaves that one its titles. */
    void close() {
        while (end > start + 1 && !hasFigures(rows.get(end - 1))) {
            end--;
        }
    }

    boolean isBrokenAt(SourceRow row) {
        return afterText || row.number() > latestRow + 1;
    }

    boolean overlaps(TableDraft other) {
        return firstColumn <= other.lastColumn && other.firstColumn <= lastColumn;
    }

    boolean touches(SourceRow row) {
        return row.filled(firstColumn, lastColumn).findAny().isPresent();
    }

    /** The rows below the header that have something in its columns. */
    Stream<SourceRow> body() {
        return rows.subList(start + 1, end).stream().filter(this::touches);
    }

    CellRange extent() {
        return new CellRange(
                rows.get(start).number(), firstColumn, rows.get(end - 1).number(), lastColumn);
    }

    private boolean hasFigures(SourceRow row) {
        // Most records have a plain number, which spares their codes and names the slower tests.
        for (int column = firstColumn; column <= lastColumn; column++) {
            if (AmountReader.resembles(row.cell(column)) && !LabelText.hasLetter(row.cell(column))) {
                return true;
            }
        }
        return row.filled(firstColumn, lastColumn)
                .anyMatch(column -> AmountReader.isNumeric(row.cell(column))
                        || row.cell(column).startsWith("=")
                        || PeriodReader.isDated(row, column));
    }
}
