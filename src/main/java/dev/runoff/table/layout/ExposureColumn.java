package dev.runoff.table.layout;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.table.cell.LabelText;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.find.FoundTable;
import dev.runoff.table.find.GridTable;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.source.CellAddress;
import dev.runoff.table.source.SourceRow;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The column that gives a grid its exposures.
 *
 * @param table the grid itself, or another table that has a row for each of its origins
 */
public record ExposureColumn(FoundTable table, int column) {
    /** The row that holds the exposure of each of the grid's origins, or nothing where the table has none. */
    Function<SourceRow, Optional<SourceRow>> rowsFor(GridTable grid) {
        // Grids under one header may have the same origins, each with its own exposure.
        if (table.range().equals(grid.range())) {
            return Optional::of;
        }
        List<SourceRow> rows = table instanceof GridTable other ? other.origins() : ((ListingTable) table).sample();
        Set<Object> wanted = grid.origins().stream()
                .map(row -> key(row, grid.originColumn()))
                .collect(Collectors.toSet());
        int labels = table instanceof GridTable other
                ? other.originColumn()
                : IntStream.rangeClosed(
                                table.range().firstColumn(), table.range().lastColumn())
                        .filter(at -> at != column)
                        .boxed()
                        .max(Comparator.comparingLong(at -> rows.stream()
                                .map(row -> key(row, at))
                                .filter(wanted::contains)
                                .distinct()
                                .count()))
                        .orElse(-1);
        Map<Object, List<SourceRow>> byOrigin = rows.stream()
                .filter(row -> !row.isBlank(labels))
                .collect(Collectors.groupingBy(row -> key(row, labels)));
        return origin -> {
            List<SourceRow> found = byOrigin.getOrDefault(key(origin, grid.originColumn()), List.of());
            if (found.stream().map(row -> row.cell(column)).distinct().count() > 1) {
                throw CellAddress.of(found.get(1), column)
                        .refusal("the origin " + origin.cell(grid.originColumn()) + " has several exposures in this"
                                + " column; put the one that applies beside the grid");
            }
            return found.stream().findFirst();
        };
    }

    private static Object key(SourceRow row, int column) {
        return requireNonNullElse(PeriodReader.glance(row, column), LabelText.folded(row.cell(column)));
    }
}
