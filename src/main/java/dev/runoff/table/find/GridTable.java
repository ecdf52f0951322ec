package dev.runoff.table.find;

import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.source.CellMark;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.SourceRow;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table with one row an origin, and one column an age or a calendar period.
 *
 * @param captions the rows next to the header, which may name its other columns
 * @param originColumn -1 if the origins have no labels
 * @param reach the columns up to the neighbouring tables, without those of any other grid
 */
public record GridTable(
        List<String> titles,
        CellRange range,
        GridHeader header,
        List<SourceRow> captions,
        int originColumn,
        GridBody body,
        List<Integer> reach)
        implements FoundTable {

    public List<SourceRow> origins() {
        return body.origins();
    }

    /** The column's name, joined from the rows of the header. */
    public String columnName(int column) {
        if (header.naming() != GridHeader.Naming.ASSUMED && header.columns().contains(column)) {
            return header.row().cell(column);
        }
        // A title stands alone in its row.
        return Stream.concat(
                        captions.stream()
                                .filter(row -> row.filled(0, CellRange.OPEN).count() > 1 || column > header.first()),
                        Stream.of(header.row()))
                .sorted(Comparator.comparingInt(SourceRow::number))
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty() && !AmountReader.isCellCode(cell))
                .distinct()
                .collect(Collectors.joining(" "));
    }

    /** The names of all columns within reach, as one row. */
    public SourceRow names() {
        String[] names = new String[reach.get(reach.size() - 1) + 1];
        Arrays.fill(names, "");
        reach.forEach(column -> names[column] = columnName(column));
        return header.row().withCells(names);
    }

    @Override
    public int findColumn(String name) {
        Set<Integer> reached = new HashSet<>(reach);
        return Stream.concat(Stream.of(header.row(), names()), captions.stream())
                .map(row -> LabelText.columnsNamed(row.keeping(reached::contains), name))
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .findFirst()
                .orElse(-1);
    }

    /** Whether the rows differ in length, as those of a triangle do. */
    public boolean isTriangular() {
        return origins().stream()
                        .mapToInt(header::length)
                        .filter(length -> length > 0)
                        .distinct()
                        .count()
                > 1;
    }

    public List<String> originLabels() {
        return origins().stream().map(row -> row.cell(originColumn)).toList();
    }

    public boolean holdsPercentages() {
        int first = header.first();
        return CellLooks.most(
                origins(),
                row -> row.is(CellMark.PERCENTAGE, first) || row.cell(first).endsWith("%"));
    }

    GridTable withTitles(List<String> others) {
        return new GridTable(others, range, header, captions, originColumn, body, reach);
    }

    /** This grid, which was found in transposed rows, with its range in the file. */
    GridTable turnedBack() {
        CellRange inFile = new CellRange(
                range.firstColumn() + 1, range.firstRow() - 1, range.lastColumn() + 1, range.lastRow() - 1);
        return new GridTable(titles, inFile, header, captions, originColumn, body, reach);
    }
}
