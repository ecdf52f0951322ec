package dev.runoff.table.catalog;

import dev.runoff.problem.Words;
import dev.runoff.table.find.FoundTable;
import dev.runoff.table.find.GridTable;
import dev.runoff.table.find.LinkRatioLooks;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.SourceSheet;
import java.util.List;
import java.util.Optional;

/**
 * A table of a file, as the settings and the answers refer to it.
 *
 * @param number from 1 in reading order
 * @param name unique in the file
 * @param isCut whether it is a grid that runs on below the rows that were searched
 */
public record NamedTable(int number, String name, SourceSheet sheet, FoundTable table, boolean isCut) {
    public Optional<GridTable> grid() {
        return table instanceof GridTable grid ? Optional.of(grid) : Optional.empty();
    }

    /** Whether it has the shape of a triangle, and holds no link ratios. */
    public boolean isTriangle() {
        return table instanceof GridTable grid
                && grid.isTriangular()
                && LinkRatioLooks.of(grid, false) == LinkRatioLooks.NONE;
    }

    /** Those of these tables that are on its own sheet, or all of them if none is. */
    List<NamedTable> nearest(List<NamedTable> tables) {
        List<NamedTable> beside =
                tables.stream().filter(other -> other.sheet.equals(sheet)).toList();
        return beside.isEmpty() ? tables : beside;
    }

    /** Its name and its place. */
    public String describe() {
        String sheetName = sheet.name();
        return Words.quote(name) + " (table " + number + ", "
                + (sheetName == null || sheetName.equals(name) ? "" : "sheet " + Words.quote(sheetName) + ", ")
                + table.range().written() + ")";
    }

    public boolean overlaps(NamedTable other) {
        CellRange cells = other.table.range();
        return sheet.equals(other.sheet)
                && table.range().sharesRowsWith(cells)
                && table.range().sharesColumnsWith(cells);
    }

    public static String describe(List<NamedTable> tables) {
        return Words.list(tables.stream().map(NamedTable::describe).toList());
    }
}
