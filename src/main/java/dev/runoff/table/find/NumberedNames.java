package dev.runoff.table.find;

import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.source.SourceRow;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the names of a listing's columns that end in digits, such as diag1 and diag2, from the ages of a grid. */
final class NumberedNames {
    private static final int JUDGED_ROWS = 200;
    private static final Pattern AGE = Pattern.compile("\\b(lag|dev\\w*|age|delay)\\b");

    private NumberedNames() {}

    /** Whether the rows form no staircase, and either have a time of their own or no origins that follow each other. */
    static boolean areColumnsOf(ListingDraft listing, GridDraft grid) {
        GridHeader header = grid.header;
        if (listing.start != grid.start
                || !listing.overlaps(grid)
                || header.words().isEmpty()) {
            return false;
        }
        List<SourceRow> rows =
                grid.rows.subList(grid.start + 1, Math.min(grid.rows.size(), grid.start + 1 + JUDGED_ROWS));
        int[] lengths = rows.stream().mapToInt(header::length).toArray();
        long falls = IntStream.range(1, lengths.length)
                .filter(k -> lengths[k] < lengths[k - 1])
                .count();
        long rises = IntStream.range(1, lengths.length)
                .filter(k -> lengths[k] > lengths[k - 1])
                .count();
        if (header.columns().size() > 1 && Math.max(falls, rises) > 1.8 * Math.min(falls, rises)) {
            return false;
        }
        List<SourceRow> first = CellLooks.below(grid.rows, grid.start, row -> true);
        boolean repeats =
                rows.stream().map(row -> row.cell(grid.originColumn)).distinct().count() < rows.size();
        boolean hasTime = header.row()
                .filled(listing.firstColumn, listing.lastColumn)
                .filter(column ->
                        column != grid.originColumn && !header.columns().contains(column))
                .anyMatch(column -> (AGE.matcher(TradeWords.spaced(header.row().cell(column)))
                                        .find()
                                || CellLooks.most(first, row -> PeriodReader.isDated(row, column)))
                        && TradeWords.measure(header.row().cell(column)) != TradeWords.Content.EXPOSURE);
        return hasTime
                ? repeats || rows.size() > header.columns().size() + 2
                : repeats && !CellLooks.isSequence(first, grid.originColumn);
    }
}
