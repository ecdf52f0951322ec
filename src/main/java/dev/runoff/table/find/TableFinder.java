package dev.runoff.table.find;

import dev.runoff.recipe.Orientation;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.find.GridHeader.Naming;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SheetHead;
import dev.runoff.table.source.SourceRow;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the tables of a sheet, from the top down and from left to right. A table starts at its header, and has the rows
 * below it until another header turns up among its columns.
 */
public final class TableFinder {
    private static final int MOST_CAPTION_ROWS = 2;

    /** The header of a grid with one column is looked for in this many rows. */
    private static final int FIRST_ROWS = 100;

    private final SheetHead head;
    private final List<SourceRow> rows;
    private final SearchHints hints;
    private final Limits limits;
    private final MemoryBudget budget;
    private final List<TableDraft> drafts = new ArrayList<>();
    private final List<TableDraft> open = new ArrayList<>();

    private TableFinder(SheetHead head, SearchHints hints, Limits limits, MemoryBudget budget) {
        this.head = head;
        this.rows = SplitPeriods.joinedAcross(head.rows());
        this.hints = hints;
        this.limits = limits;
        this.budget = budget;
    }

    public static List<FoundTable> find(SheetHead head, SearchHints hints, Limits limits, MemoryBudget budget) {
        return new TableFinder(head, hints, limits, budget).tables();
    }

    private List<FoundTable> tables() {
        for (int index = 0; index < rows.size(); index++) {
            Deadline.check();
            scan(index);
        }
        boolean across = hints.orientation() == Orientation.ORIGINS_ACROSS;
        if (across && !rows.isEmpty() && grids().allMatch(grid -> grid.header.naming() == Naming.ASSUMED)) {
            return List.copyOf(turned(rows, 0, CellRange.OPEN));
        }
        if (hints.takesOneColumn() && grids().findAny().isEmpty()) {
            findOneColumn();
        }
        List<FoundTable> tables = new ArrayList<>();
        for (TableDraft draft : drafts) {
            Deadline.check();
            if (draft instanceof ListingDraft listing) {
                tables.add(listing.finish(!head.isWhole() && open.contains(listing)));
            } else if (draft instanceof GridDraft grid) {
                boolean turns = across || (hints.orientation() == null && GridOrientation.isAcross(grid));
                tables.addAll(turns ? turned(grid) : finish(grid));
            }
            Limits.require(tables.size(), limits.items(), "", "or more tables on the sheet", "items");
        }
        return tables;
    }

    private void scan(int index) {
        SourceRow whole = rows.get(index);
        BitSet claimed = new BitSet();
        open.stream()
                .filter(table -> !table.mayEndAt(whole))
                .forEach(table -> claimed.set(table.firstColumn, table.lastColumn + 1));
        if (whole.filled(0, CellRange.OPEN)
                .filter(column -> !claimed.get(column))
                .skip(1)
                .findAny()
                .isPresent()) {
            SourceRow free = whole.keeping(column -> !claimed.get(column));
            free = start(ListingDraft.named(rows, index, free, hints), free);
            free = start(withoutListings(new GridStarts(rows, index, free, hints).headed(2), index, free), free);
            free = start(withoutCaptions(ListingDraft.apparent(rows, index, free), index), free);
            start(new GridStarts(rows, index, free, hints).bare(), free);
        }
        open.forEach(table -> table.take(index));
    }

    /** Opens those of the tables that the open ones give way to, and returns the row without their cells. */
    private SourceRow start(List<? extends TableDraft> candidates, SourceRow row) {
        BitSet taken = new BitSet();
        List<TableDraft> earlier = List.copyOf(open);
        for (TableDraft next : candidates) {
            Deadline.check();
            List<TableDraft> met = earlier.stream().filter(next::overlaps).toList();
            boolean absorbed = next instanceof GridDraft lower
                    && met.stream().anyMatch(table -> table instanceof GridDraft upper && upper.absorbs(lower));
            if (!absorbed && met.stream().allMatch(table -> table.start < next.start && table.yieldsTo(next))) {
                met.forEach(TableDraft::close);
                open.removeAll(met);
                open.add(next);
                add(next);
            } else if (!absorbed && !(next instanceof ListingDraft listing && listing.isNamed)) {
                continue;
            }
            taken.set(next.firstColumn, next.lastColumn + 1);
        }
        return taken.isEmpty() ? row : row.keeping(column -> !taken.get(column));
    }

    private void add(TableDraft draft) {
        int at = drafts.size();
        while (at > 0
                && drafts.get(at - 1).start == draft.start
                && drafts.get(at - 1).firstColumn > draft.firstColumn) {
            at--;
        }
        drafts.add(at, draft);
        Limits.require(drafts.size(), limits.items(), "", "or more tables on the sheet", "items");
    }

    private List<GridDraft> withoutListings(List<GridDraft> grids, int index, SourceRow row) {
        boolean mayBeNames = !hints.keepsRepeats()
                && grids.stream().anyMatch(grid -> !grid.header.words().isEmpty());
        List<ListingDraft> listings = mayBeNames ? ListingDraft.apparent(rows, index, row) : List.of();
        return grids.stream()
                .filter(grid -> listings.stream().noneMatch(listing -> NumberedNames.areColumnsOf(listing, grid)))
                .toList();
    }

    private List<ListingDraft> withoutCaptions(List<ListingDraft> listings, int index) {
        if (listings.isEmpty()) {
            return listings;
        }
        List<GridDraft> below = new GridStarts(rows, index + 1, rows.get(index + 1), hints).headed(2);
        return listings.stream()
                .filter(listing -> below.stream().noneMatch(listing::isCaptionOf))
                .toList();
    }

    /** A title such as "Version, 2" and a row such as "fire, 5" look like such a header, so a usual first age wins. */
    private void findOneColumn() {
        int last = drafts.isEmpty() ? Math.min(rows.size(), FIRST_ROWS) - 1 : drafts.get(0).start;
        List<GridDraft> singles = new ArrayList<>();
        for (int index = 0; index <= last; index++) {
            SourceRow row = rows.get(index);
            if (PeriodReader.glance(row, 0) != null
                    && row.filled(1, CellRange.OPEN).skip(1).findAny().isPresent()) {
                break;
            }
            new GridStarts(rows, index, row, hints)
                    .headed(1).stream()
                            .filter(grid -> grid.originColumn >= 0
                                    && drafts.stream()
                                            .noneMatch(draft -> draft instanceof ListingDraft listing
                                                    && NumberedNames.areColumnsOf(listing, grid)))
                            .findFirst()
                            .ifPresent(singles::add);
        }
        singles.stream()
                .min(Comparator.comparing(grid -> !grid.header.startsAtFirstAge()))
                .ifPresent(grid -> {
                    IntStream.range(grid.start, rows.size()).forEach(grid::take);
                    drafts.clear();
                    drafts.add(grid);
                });
    }

    private Stream<GridDraft> grids() {
        return drafts.stream().filter(GridDraft.class::isInstance).map(GridDraft.class::cast);
    }

    private List<GridTable> finish(GridDraft grid) {
        List<SourceRow> captions = new ArrayList<>();
        int top = rows.get(grid.start).number();
        for (int k = Math.max(0, grid.start - MOST_CAPTION_ROWS); k <= grid.headerEnd; k++) {
            SourceRow row = rows.get(k);
            boolean isAbove = k < grid.start && row.number() >= top - MOST_CAPTION_ROWS && !grid.header.hasAmounts(row);
            if (isAbove || (k >= grid.start && row.number() != grid.header.row().number())) {
                captions.add(row);
            }
        }
        List<SourceRow> body = SplitPeriods.joinedDown(grid, grid.body().toList());
        int skipped = 0;
        while (skipped < Math.min(body.size(), MOST_CAPTION_ROWS) && isCaption(grid, body.get(skipped))) {
            captions.add(body.get(skipped++));
        }
        List<Integer> reach = reach(grid, body);
        List<String> above = titles(grid, reach.get(0));
        List<GridBody> parts = GridRows.of(grid, body.subList(skipped, body.size()), hints.keepsRepeats());
        List<GridTable> tables = new ArrayList<>();
        for (GridBody part : parts) {
            List<SourceRow> origins = part.origins();
            CellRange range = new CellRange(
                    tables.isEmpty() ? top : origins.get(0).number(),
                    grid.firstColumn,
                    origins.isEmpty() ? top : origins.get(origins.size() - 1).number(),
                    grid.lastColumn);
            // What stands above a shared header may be the title of the first grid, but hardly that of the second.
            Stream<String> titles = parts.size() == 1
                    ? Stream.concat(above.stream(), part.labels().stream())
                    : Stream.concat(part.labels().stream(), tables.isEmpty() ? above.stream() : Stream.empty());
            tables.add(new GridTable(
                    titles.distinct().toList(), range, grid.header, captions, grid.originColumn, part, reach));
        }
        return tables;
    }

    /** A row of cell codes or of units straight below the header. */
    private static boolean isCaption(GridDraft grid, SourceRow row) {
        return !grid.header.hasAmounts(row)
                && (row.isBlank(grid.originColumn) || TradeWords.namesAxis(row.cell(grid.originColumn)))
                && row.filled(grid.firstColumn, grid.lastColumn).count() > 1;
    }

    private List<String> titles(GridDraft grid, int firstReached) {
        List<String> titles = new ArrayList<>();
        List<TableDraft> beside = beside(grid).toList();
        if (beside.stream()
                .anyMatch(other ->
                        other instanceof GridDraft twin && !twin.header.words().equals(grid.header.words()))) {
            titles.add(grid.header
                    .row()
                    .cell(grid.header.first())
                    .replaceAll("[\\d_.]+", " ")
                    .strip());
        }
        List<String> corners = grid.originColumn < grid.firstColumn
                ? List.of()
                : List.of(grid.header.row().cell(grid.originColumn));
        corners.stream()
                .filter(corner -> TradeWords.measure(corner) != null
                        && !TradeWords.spaced(corner).contains("year"))
                .forEach(titles::add);
        boolean leftmost = beside.stream().noneMatch(other -> other.firstColumn < grid.firstColumn);
        titles.addAll(TableTitles.above(
                rows, grid.start, leftmost ? firstReached : grid.firstColumn, grid.header.last(), grid.header.first()));
        titles.addAll(corners);
        return TableTitles.usable(titles);
    }

    private Stream<TableDraft> beside(TableDraft draft) {
        return drafts.stream().filter(other -> other != draft && other.start < draft.end && draft.start < other.end);
    }

    /** The grid's own columns, and the loose ones between it and the tables beside it. */
    private List<Integer> reach(GridDraft grid, List<SourceRow> body) {
        int first = 0;
        int last = Math.max(
                grid.lastColumn, body.stream().mapToInt(SourceRow::width).max().orElse(0) - 1);
        Set<Integer> foreign = new HashSet<>();
        TreeSet<Integer> reach = new TreeSet<>();
        for (TableDraft other : beside(grid).toList()) {
            if (other instanceof GridDraft twin) {
                foreign.addAll(twin.header.columns());
                if (twin.originColumn == grid.originColumn && twin.firstColumn < grid.firstColumn) {
                    IntStream.range(twin.firstColumn, twin.header.first()).forEach(reach::add);
                }
            }
            if (other.lastColumn < grid.firstColumn) {
                first = Math.max(first, other.lastColumn + 1);
            } else if (other.firstColumn > grid.lastColumn) {
                last = Math.min(last, other.firstColumn - 1);
            }
        }
        budget.take(20L * (last - first + 1));
        IntStream.rangeClosed(first, last).forEach(reach::add);
        reach.removeAll(foreign);
        reach.addAll(grid.header.columns());
        return List.copyOf(reach);
    }

    private List<GridTable> turned(GridDraft grid) {
        List<SourceRow> region = new ArrayList<>();
        if (grid.header.naming() != Naming.ASSUMED) {
            region.add(grid.header.row());
        }
        grid.body().forEach(region::add);
        Set<Integer> kept = new HashSet<>(reach(grid, region));
        region.replaceAll(row -> row.keeping(
                column -> kept.contains(column) && (column == grid.originColumn || column >= grid.header.first())));
        List<String> above = titles(grid, grid.firstColumn);
        return turned(region, 0, grid.lastColumn).stream()
                .map(table -> table.withTitles(Stream.concat(above.stream(), table.titles().stream())
                        .distinct()
                        .toList()))
                .toList();
    }

    private List<GridTable> turned(List<SourceRow> region, int firstColumn, int lastColumn) {
        SheetHead turned = new SheetHead(SourceRow.transpose(region, firstColumn, lastColumn, budget), true);
        return find(turned, hints.turned(), limits, budget).stream()
                .filter(GridTable.class::isInstance)
                .map(table -> ((GridTable) table).turnedBack())
                .toList();
    }
}
