package dev.runoff.table.find;

import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.find.GridHeader.Naming;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.SourceRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A listing under way. */
final class ListingDraft extends TableDraft {
    /** Whether its header has the columns that the settings name. */
    final boolean isNamed;

    private final SourceRow header;
    private final int periodColumn;
    private final List<String> titles;

    private ListingDraft(List<SourceRow> rows, int start, int first, int last, int periodColumn, boolean isNamed) {
        super(rows, start, first, last);
        this.header = rows.get(start).keeping(column -> column >= first && column <= last);
        this.periodColumn = periodColumn;
        this.isNamed = isNamed;
        this.titles = TableTitles.above(rows, start, first, last, first + 1);
    }

    /** The listings whose header, in this row, has the columns that the settings name. */
    static List<ListingDraft> named(List<SourceRow> rows, int index, SourceRow row, SearchHints hints) {
        if (hints.keyColumns().isEmpty() || !hasAll(row, hints.keyColumns())) {
            return List.of();
        }
        List<int[]> blocks = CellLooks.blocks(row, CellLooks.below(rows, index, below -> true)).stream()
                .filter(block -> hasAll(slice(row, block), hints.keyColumns()))
                .toList();
        // An empty column may also part one listing.
        if (blocks.isEmpty()
                || (blocks.size() == 1
                        && !hasAll(slice(row, blocks.get(0)), hints.otherColumns())
                        && hasAll(row, hints.otherColumns()))) {
            blocks = List.of(new int[] {0, row.width() - 1});
        }
        return blocks.stream()
                .map(block -> {
                    SourceRow names = slice(row, block);
                    int origin = LabelText.columnsNamed(
                                    names, hints.keyColumns().get(0))
                            .get(0);
                    return new ListingDraft(rows, index, block[0], names.width() - 1, origin, true);
                })
                .toList();
    }

    /** The listings that start in this row by their looks: names above a column of periods and one of numbers. */
    static List<ListingDraft> apparent(List<SourceRow> rows, int index, SourceRow row) {
        if (row.filled(0, CellRange.OPEN)
                        .filter(column -> LabelText.hasLetter(row.cell(column)))
                        .count()
                < 2) {
            return List.of();
        }
        List<ListingDraft> listings = new ArrayList<>();
        for (int[] block : CellLooks.blocks(row, CellLooks.below(rows, index, below -> true))) {
            int[] names = row.filled(block[0], block[1]).toArray();
            if (names.length < 2
                    || 2 * names.length <= block[1] - block[0] + 1
                    || !Arrays.stream(names)
                            .map(column -> isName(row, column) ? 1 : 0)
                            .allMatch(is -> is == 1)) {
                continue;
            }
            List<SourceRow> sample = CellLooks.below(
                    rows, index, below -> below.filled(block[0], block[1]).count() > 1);
            List<SourceRow> records = sample.subList(0, Math.min(sample.size(), 5));
            OptionalInt period = Arrays.stream(names)
                    .filter(column -> CellLooks.most(records, below -> PeriodReader.isDated(below, column)))
                    .findFirst();
            if (period.isEmpty()
                    && names.length > 2
                    && row.filled(0, block[0] - 1).findAny().isEmpty()) {
                period = Arrays.stream(names)
                        .filter(column -> CellLooks.most(records, below -> PeriodReader.glance(below, column) != null))
                        .findFirst();
            }
            long numeric = Arrays.stream(names)
                    .filter(column -> CellLooks.most(
                            records,
                            below -> AmountReader.isNumeric(below.cell(column)) || PeriodReader.isDated(below, column)))
                    .count();
            if (period.isPresent()
                    && numeric > 1
                    && records.get(0).filled(block[0], block[1]).anyMatch(at -> !isName(records.get(0), at))) {
                listings.add(
                        new ListingDraft(rows, index, block[0], names[names.length - 1], period.getAsInt(), false));
            }
        }
        return listings;
    }

    @Override
    boolean mayEndAt(SourceRow row) {
        String period = row.cell(periodColumn);
        return isBrokenAt(row)
                || period.isEmpty()
                || (!Character.isDigit(period.charAt(0)) && PeriodReader.glance(row, periodColumn) == null);
    }

    @Override
    boolean yieldsTo(TableDraft next) {
        SourceRow row = rows.get(next.start);
        if (next instanceof ListingDraft listing) {
            if (names().equals(listing.names())) {
                // The header of each printed page comes again, and so may the title.
                return !titles.isEmpty() && !letters(titles).containsAll(letters(listing.titles));
            }
            // A row of units may follow the header.
            return listing.isNamed
                    || (firstRecord().isPresent()
                            && (listing.names().size() == names().size()
                                    || (isBrokenAt(row) && !resemblesRecord(rows.get(next.start + 1)))));
        }
        GridDraft grid = (GridDraft) next;
        if (grid.header.naming() == Naming.ASSUMED
                || grid.besideOrigin
                || !(grid.header.isFlawless() || grid.header.namesSteps())
                || !(isBrokenAt(row) || (!isNamed && grid.header.columns().size() > 2))) {
            return false;
        }
        // Two dates of a record may lie a month apart, as those of a header do.
        return !hasPeriod(row)
                || (grid.header.columns().size() > 2
                        && !resemblesRecord(row)
                        && CellLooks.isSequence(
                                CellLooks.below(rows, grid.start, grid.header::hasAmounts), grid.originColumn));
    }

    /** Whether a grid's header in the next row makes this one a title, or the upper row of that header. */
    boolean isCaptionOf(GridDraft grid) {
        List<String> above = grid.header.columns().stream().map(header::cell).toList();
        SourceRow row = grid.header.row();
        String corner = row.cell(grid.originColumn);
        boolean namesEach =
                above.stream().filter(name -> !name.isEmpty()).distinct().count() == above.size();
        boolean standsOut = row.number() > header.number() + 1
                || (!grid.besideOrigin
                        && (above.size() > 2
                                || corner.isEmpty()
                                || TradeWords.namesAxis(corner)
                                || TradeWords.measure(corner) != null));
        return overlaps(grid) && (!namesEach || (standsOut && grid.header.isEven()));
    }

    ListingTable finish(boolean runsOn) {
        CellRange extent = extent();
        return new ListingTable(
                titles,
                runsOn ? new CellRange(extent.firstRow(), firstColumn, CellRange.OPEN, lastColumn) : extent,
                header,
                body().limit(ListingTable.SAMPLE_ROWS).toList());
    }

    /** Whether the row has a period where the records have theirs, and of their sort. */
    private boolean hasPeriod(SourceRow row) {
        return PeriodReader.glance(row, periodColumn) != null
                && PeriodReader.isDated(row, periodColumn)
                        == PeriodReader.isDated(firstRecord().orElse(row), periodColumn);
    }

    private Optional<SourceRow> firstRecord() {
        return body().filter(row -> PeriodReader.glance(row, periodColumn) != null)
                .findFirst();
    }

    /** Whether the row has its numbers in just the columns in which the first record has them. */
    private boolean resemblesRecord(SourceRow row) {
        SourceRow record = firstRecord().orElse(row);
        return IntStream.rangeClosed(firstColumn, lastColumn)
                .allMatch(column ->
                        AmountReader.isNumeric(row.cell(column)) == AmountReader.isNumeric(record.cell(column)));
    }

    private List<String> names() {
        return header.filled(firstColumn, lastColumn)
                .mapToObj(column -> LabelText.folded(header.cell(column)))
                .toList();
    }

    private static List<String> letters(List<String> titles) {
        return titles.stream()
                .map(title -> LabelText.folded(title).replaceAll("\\b(page|continued|cont)\\b|\\P{L}", ""))
                .toList();
    }

    private static boolean isName(SourceRow row, int column) {
        return CellLooks.isText(row, column)
                || row.cell(column).equalsIgnoreCase("x")
                || row.cell(column).equals("#");
    }

    private static boolean hasAll(SourceRow row, List<String> names) {
        return names.stream()
                .noneMatch(name -> LabelText.columnsNamed(row, name).isEmpty());
    }

    private static SourceRow slice(SourceRow row, int[] block) {
        return row.keeping(column -> column >= block[0] && column <= block[1]);
    }
}
