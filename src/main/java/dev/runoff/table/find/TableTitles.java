package dev.runoff.table.find;

import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.source.CellMark;
import dev.runoff.table.source.SourceRow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The texts above a table that may be its title. */
final class TableTitles {
    private static final int MOST_ROWS_ABOVE = 6;
    private static final int LONGEST = 150;

    private TableTitles() {}

    /**
     * The titles in the columns from {@code first} to {@code last} above the row at {@code index}, the nearest first. A
     * number in a column from {@code firstAmount} on belongs to another table, and ends the search.
     */
    static List<String> above(List<SourceRow> rows, int index, int first, int last, int firstAmount) {
        List<SourceRow> texts = new ArrayList<>();
        for (int k = index - 1; k >= Math.max(0, index - MOST_ROWS_ABOVE); k--) {
            SourceRow row = rows.get(k);
            if (row.filled(firstAmount, last)
                    .anyMatch(at -> AmountReader.isNumeric(row.cell(at)) && !PeriodReader.isDated(row, at))) {
                dropFootnotes(texts, row, rows.get(index));
                break;
            }
            if (row.filled(first, last).findAny().isPresent()) {
                texts.add(row);
            }
        }
        List<String> titles = new ArrayList<>();
        for (SourceRow row : texts) {
            // The text over the amounts speaks of them; that further left may head another column.
            IntStream.concat(row.filled(firstAmount, last), row.filled(first, firstAmount - 1))
                    .filter(column -> !row.is(CellMark.MERGED, column) && CellLooks.isText(row, column))
                    .limit(3)
                    .mapToObj(row::cell)
                    .forEach(titles::add);
        }
        return usable(titles);
    }

    /** Those that say something, on one line. */
    static List<String> usable(List<String> texts) {
        return texts.stream()
                .filter(text -> text.length() <= LONGEST && TradeWords.isTitle(text))
                .map(text -> text.replaceAll("\\s+", " "))
                .distinct()
                .toList();
    }

    /** Text that follows the table above without a gap, and is parted from this one by a gap, belongs to that table. */
    private static void dropFootnotes(List<SourceRow> nearestFirst, SourceRow lastOfOther, SourceRow header) {
        int kept = nearestFirst.size();
        int row = lastOfOther.number();
        while (kept > 0 && nearestFirst.get(kept - 1).number() == row + 1) {
            kept--;
            row++;
        }
        if (row + 1 < header.number()) {
            nearestFirst.subList(kept, nearestFirst.size()).clear();
        }
    }
}
