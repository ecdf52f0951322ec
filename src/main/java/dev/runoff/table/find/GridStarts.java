package dev.runoff.table.find;

import dev.runoff.table.cell.AgeLabel;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.find.GridHeader.Naming;
import dev.runoff.table.source.SourceRow;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the grids that start in one row of a sheet. */
final class GridStarts {
    private final List<SourceRow> rows;
    private final int index;
    private final SourceRow row;
    private final SearchHints hints;

    /** {@code row} is the row at {@code index}, without the cells of the tables that go on in it. */
    GridStarts(List<SourceRow> rows, int index, SourceRow row, SearchHints hints) {
        this.rows = rows;
        this.index = index;
        this.row = row;
        this.hints = hints;
    }

    /** Those with at least {@code fewest} ages or periods in the row. */
    List<GridDraft> headed(int fewest) {
        List<GridHeader> runs = HeaderRuns.in(row, this::isCorner).stream()
                .filter(run -> run.columns().size() >= fewest)
                .toList();
        Set<Integer> inRuns =
                runs.stream().flatMap(run -> run.columns().stream()).collect(Collectors.toSet());
        List<GridDraft> grids = new ArrayList<>();
        for (GridHeader run : runs) {
            Deadline.check();
            GridDraft left = grids.isEmpty() ? null : grids.get(grids.size() - 1);
            GridDraft grid = draft(run, left, inRuns);
            if (grid != null) {
                if (left != null) {
                    left.lastColumn = Math.max(left.header.last(), Math.min(left.lastColumn, grid.firstColumn - 1));
                }
                grids.add(grid);
            }
        }
        return grids;
    }

    private @Nullable GridDraft draft(GridHeader run, @Nullable GridDraft left, Set<Integer> inRuns) {
        if (!run.isPlausible() || otherNumbers(run, inRuns) >= run.columns().size()) {
            return null;
        }
        List<SourceRow> sample = CellLooks.below(rows, index, run::hasAmounts);
        int from = left == null ? 0 : Math.min(left.header.last() + 1, run.first());
        int own = new OriginColumns(rows, index, sample, hints).pick(from, run.first(), left != null);
        int origin = own < 0 && left != null ? left.originColumn : own;
        int first = own < 0 ? run.first() : own;
        while (own >= 0
                && first > from
                && (left == null || own - first < 1)
                && !CellLooks.isEmpty(row, sample, first - 1)
                && !isClaimed(first - 1)) {
            first--;
        }
        GridHeader header = shifted(run, origin, sample);
        boolean besideOrigin =
                header.row().filled(first, header.first() - 1).anyMatch(at -> PeriodReader.glance(row, at) != null);
        boolean worded = !run.words().isEmpty();
        if ((besideOrigin && !(run.isFlawless() && run.columns().size() > 2) && !worded)
                || (origin < 0 && !worded && !sample.isEmpty() && !run.isFlawless())
                || (worded && sample.isEmpty() && index + 1 < rows.size())) {
            return null;
        }
        GridDraft grid = new GridDraft(rows, index, header, first, origin, besideOrigin && !worded);
        while (!CellLooks.isEmpty(row, sample, grid.lastColumn + 1) && !isClaimed(grid.lastColumn + 1)) {
            grid.lastColumn++;
        }
        return grid;
    }

    /** R leaves the corner out of a header, so that each age stands one column too far to the left. */
    private GridHeader shifted(GridHeader run, int origin, List<SourceRow> sample) {
        AgeLabel corner = AgeLabel.find(row.cell(0));
        if (origin != 0
                || run.first() != 1
                || run.byCalendar()
                || corner == null
                || !corner.words().equals(run.words())
                || row.width() != run.last() + 1
                || row.cells().length != row.width()
                || sample.stream().mapToInt(SourceRow::width).max().orElse(0) != row.width() + 1
                || sample.get(sample.size() - 1).width() == row.width() + 1) {
            return run;
        }
        String[] cells =
                Stream.concat(Stream.of(""), Arrays.stream(row.cells())).toArray(String[]::new);
        GridHeader moved = new GridHeader(
                row.withCells(cells),
                IntStream.concat(IntStream.of(1), run.columns().stream().mapToInt(column -> column + 1))
                        .boxed()
                        .toList(),
                Naming.AGES,
                run.words());
        return moved.isFlawless() ? moved : run;
    }

    /** The numbers in and next to the run that are no part of any run, which suggest that the row holds amounts. */
    private long otherNumbers(GridHeader run, Set<Integer> inRuns) {
        int first = run.first();
        int last = run.last();
        while (first > 0 && !row.isBlank(first - 1) && !inRuns.contains(first - 1)) {
            first--;
        }
        while (!row.isBlank(last + 1) && !inRuns.contains(last + 1)) {
            last++;
        }
        return row.filled(Math.min(first + 1, run.first()), last)
                .filter(column -> !inRuns.contains(column)
                        && AmountReader.isNumeric(row.cell(column))
                        && (run.columns().size() < 3 || AgeLabel.find(row.cell(column)) == null))
                .count();
    }

    /** Whether the cell, though it may look like an age, stands above a column of origins. */
    private boolean isCorner(int column) {
        if (!row.isBlank(column - 1)) {
            return false;
        }
        List<SourceRow> sample = CellLooks.below(rows, index, below -> !below.isBlank(column));
        if (sample.isEmpty()
                || CellLooks.most(sample, below -> !below.isBlank(column - 1))
                || (sample.size() == 1 && row.filled(0, column - 1).findAny().isPresent())) {
            return false;
        }
        if (CellLooks.most(
                sample, below -> CellLooks.isText(below, column) && !AmountReader.isCellCode(below.cell(column)))) {
            return true;
        }
        // Amounts may be 1, 2, 3 by chance, but the newest origin has an amount beside its label.
        return CellLooks.isSequence(sample, column)
                && (PeriodReader.isDated(sample.get(sample.size() - 1), column)
                        || sample.stream().allMatch(below -> below.width() > column + 1));
    }

    private boolean isClaimed(int column) {
        return row.isBlank(column) && !rows.get(index).isBlank(column);
    }

    /** Those that have no header: blocks of numbers whose rows grow shorter, with or without a column of origins. */
    List<GridDraft> bare() {
        List<GridDraft> grids = new ArrayList<>();
        for (int[] block : CellLooks.blocks(row, List.of())) {
            int left = block[0];
            int right = block[1];
            SourceRow above = index == 0 ? null : rows.get(index - 1);
            if (right - left < 2
                    || isClaimed(left - 1)
                    || !IntStream.rangeClosed(left + 1, right).allMatch(at -> AmountReader.isNumeric(row.cell(at)))
                    || (above != null
                            && above.number() == row.number() - 1
                            && AmountReader.isNumeric(above.cell(left + 1)))) {
                continue;
            }
            List<SourceRow> sample = CellLooks.below(rows, index - 1, below -> !below.isBlank(left));
            boolean labelled = CellLooks.isText(row, left)
                    || (CellLooks.isSequence(sample, left)
                            && CellLooks.most(sample, below -> PeriodReader.isDated(below, left)))
                    || (CellLooks.isSequence(sample, left)
                            && !sample.get(sample.size() - 1).isBlank(left + 1));
            GridHeader header = assumedHeader(labelled ? left + 1 : left, right);
            if (isStaircase(header)) {
                grids.add(new GridDraft(rows, index, header, left, labelled ? left : -1, false));
            }
        }
        return grids;
    }

    private GridHeader assumedHeader(int first, int last) {
        String[] ages = new String[last + 1];
        Arrays.setAll(ages, column -> column < first ? "" : Integer.toString(Math.min(column - first + 1, 1200)));
        return new GridHeader(
                row.withCells(ages), IntStream.rangeClosed(first, last).boxed().toList(), Naming.ASSUMED, "");
    }

    /** Whether the rows from here on grow shorter at least twice before any grows longer. */
    private boolean isStaircase(GridHeader header) {
        int previous = header.length(row);
        int drops = 0;
        for (int k = index + 1; k < Math.min(rows.size(), index + 200) && drops < 2; k++) {
            int length = header.length(rows.get(k));
            if (length == 0
                    || length > previous
                    || !AmountReader.isNumeric(rows.get(k).cell(header.first()))) {
                return false;
            }
            drops += length < previous ? 1 : 0;
            previous = length;
        }
        return drops == 2;
    }
}
