package dev.runoff.table.source;

import java.util.ArrayList;
import java.util.List;

/**
 * The top of a sheet, which is held in memory and searched for tables. Only a listing may run on below it.
 *
 * @param isWhole whether the sheet has no more rows
 */
public record SheetHead(List<SourceRow> rows, boolean isWhole) {
    public static final int MOST_ROWS = 20_000;

    /** Reads a head, and takes its memory from the budget. */
    public static SheetHead read(RowStream stream, int firstRow, long mostBytes, MemoryBudget budget) {
        List<SourceRow> rows = new ArrayList<>();
        long bytes = 0;
        while (rows.size() < MOST_ROWS && bytes < mostBytes) {
            SourceRow row = stream.next();
            if (row == null) {
                return new SheetHead(rows, true);
            }
            if (row.number() >= firstRow) {
                budget.take(row.bytes());
                bytes += row.bytes();
                rows.add(row);
            }
        }
        return new SheetHead(rows, false);
    }

    /** The cells of the range alone. */
    public SheetHead within(CellRange range) {
        if (range.equals(CellRange.ALL)) {
            return this;
        }
        return new SheetHead(
                rows.stream()
                        .filter(row -> range.hasRow(row.number()))
                        .map(row -> row.keeping(at -> at >= range.firstColumn() && at <= range.lastColumn()))
                        .filter(row -> row.width() > 0)
                        .toList(),
                isWhole || rows.get(rows.size() - 1).number() >= range.lastRow());
    }
}
