package dev.runoff.table.find;

import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.find.GridHeader.Naming;
import dev.runoff.table.source.CellMark;
import dev.runoff.table.source.SourceRow;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A grid under way. */
final class GridDraft extends TableDraft {
    GridHeader header;

    /** -1 if there is none. It lies outside the grid's columns if the grid to the left lends it. */
    int originColumn;

    /** Whether the header's own label is a period, so that it may be an origin with small amounts. */
    final boolean besideOrigin;

    /** The position of the last row of the header, which may have two rows of ages. */
    int headerEnd;

    private final Set<String> labels = new HashSet<>();

    /** The labels without their digits, in which N-3 and N-2 agree. */
    private final Set<String> labelForms = new HashSet<>();

    private boolean hasData;
    private boolean hasPeriods;

    GridDraft(
            List<SourceRow> rows,
            int start,
            GridHeader header,
            int firstColumn,
            int originColumn,
            boolean besideOrigin) {
        super(rows, start, firstColumn, header.last());
        this.header = header;
        this.originColumn = originColumn;
        this.besideOrigin = besideOrigin;
        this.headerEnd = header.naming() == Naming.ASSUMED ? start - 1 : start;
    }

    @Override
    boolean mayEndAt(SourceRow row) {
        return isBrokenAt(row) || (originColumn >= 0 && PeriodReader.glance(row, originColumn) == null);
    }

    @Override
    void take(int index) {
        super.take(index);
        SourceRow row = rows.get(index);
        if (index > headerEnd && header.hasAmounts(row)) {
            hasData = true;
            hasPeriods |= PeriodReader.glance(row, originColumn) != null;
            labels.add(row.cell(originColumn));
            labelForms.add(row.cell(originColumn).replaceAll("\\d", ""));
        }
    }

    @Override
    boolean touches(SourceRow row) {
        return super.touches(row) || !row.isBlank(originColumn);
    }

    @Override
    Stream<SourceRow> body() {
        return rows.subList(headerEnd + 1, Math.max(end, headerEnd + 1)).stream()
                .filter(this::touches);
    }

    @Override
    boolean yieldsTo(TableDraft next) {
        SourceRow row = rows.get(next.start);
        boolean broken = isBrokenAt(row);
        if (next instanceof ListingDraft listing) {
            // A line of text may also stand between two origins.
            SourceRow record = rows.get(Math.min(next.start + 1, rows.size() - 1));
            boolean goesOn = hasPeriods
                    && PeriodReader.glance(record, originColumn) != null
                    && !labels.contains(record.cell(originColumn))
                    && listing.lastColumn < header.last();
            return listing.isNamed || (hasData && broken && !goesOn);
        }
        GridDraft grid = (GridDraft) next;
        String label = row.cell(originColumn);
        boolean sameCorner = label.equals(header.row().cell(originColumn));
        if (grid.header.naming() == Naming.ASSUMED) {
            return broken && originColumn < 0 && hasData && grid.header.length(row) > 1;
        }
        boolean mayBeOrigin = grid.besideOrigin
                || PeriodReader.glance(row, originColumn) != null
                || (AmountReader.resembles(label) && labelForms.contains(label.replaceAll("\\d", "")));
        // Small amounts often count 0, 1, 2 in a part of their row.
        if (!grid.header.values().equals(header.values())
                && !TradeWords.namesAxis(label)
                && IntStream.of(grid.header.first() - 1, grid.header.last() + 1)
                        .anyMatch(column ->
                                header.columns().contains(column) && AmountReader.isNumeric(row.cell(column)))) {
            return false;
        }
        if (mayBeOrigin || !hasData) {
            boolean isCorner = label.isEmpty() || TradeWords.namesAxis(label) || TradeWords.measure(label) != null;
            return broken && (sameCorner || (!mayBeOrigin && isCorner && grid.header.isFlawless()));
        }
        if (grid.header.namesSteps() || !grid.header.words().isEmpty()) {
            return true;
        }
        if (grid.header.values().equals(header.values())
                ? broken || sameCorner
                : broken && sameCorner && !label.isEmpty()) {
            return true;
        }
        return (grid.header.isFlawless()
                        || (grid.header.isEven() && grid.header.columns().size() > 2))
                && !LabelText.isTotal(label)
                && !TradeWords.isPrior(label)
                && (broken || (hasPeriods && grid.header.columns().size() > 2))
                && (hasPeriods || !TradeWords.isTitle(label) || TradeWords.measure(label) != null);
    }

    /**
     * Takes a second row of ages or periods straight below the first as part of the header, and keeps the row that
     * tells more. Returns whether the other grid is such a row.
     */
    boolean absorbs(GridDraft lower) {
        SourceRow row = rows.get(lower.start);
        String label = row.cell(originColumn);
        if (hasData
                || originColumn < 0
                || lower.besideOrigin
                || lower.header.naming() == Naming.ASSUMED
                || isBrokenAt(row)
                || lower.header.first() != header.first()
                || !(lower.header.isFlawless() || lower.header.namesSteps())
                || !(label.isEmpty()
                        || row.is(CellMark.MERGED, originColumn)
                        || TradeWords.namesAxis(label)
                        || (lower.header.byCalendar() && lower.header.columns().size() > 2))) {
            return false;
        }
        List<SourceRow> sample = CellLooks.below(rows, lower.start, lower.header::hasAmounts);
        boolean startsLeft = CellLooks.most(
                sample,
                below -> lower.header.length(below) == lower.header.columns().size());
        boolean keepsUpper = lower.header.byCalendar()
                ? startsLeft && !header.byCalendar()
                : lower.header.countsPeriods() && !header.byCalendar() && !header.countsPeriods();
        header = keepsUpper ? header : lower.header;
        originColumn = lower.originColumn >= firstColumn ? lower.originColumn : originColumn;
        headerEnd = lower.start;
        return true;
    }
}
