package dev.runoff.table.layout;

import dev.runoff.problem.Words;
import dev.runoff.table.cell.AgeLabel;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.find.GridBody.OtherRow;
import dev.runoff.table.find.GridHeader;
import dev.runoff.table.find.GridHeader.Naming;
import dev.runoff.table.find.GridTable;
import dev.runoff.table.find.TradeWords;
import dev.runoff.table.find.TradeWords.Content;
import dev.runoff.table.layout.ReadingNotes.Remark;
import dev.runoff.table.source.CellAddress;
import dev.runoff.table.source.CellMark;
import dev.runoff.table.source.SourceRow;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Says what stands around the triangle in a grid, and refuses what may belong in it. */
final class GridMargins {
    private static final int MOST_AMOUNTS_NAMED = 20;

    private final TableReading reading;
    private final GridTable grid;
    private final GridHeader header;
    private final List<SourceRow> origins;

    GridMargins(TableReading reading, GridTable grid) {
        this.reading = reading;
        this.grid = grid;
        this.header = grid.header();
        this.origins = grid.origins();
    }

    /** Returns the columns of the triangle. {@code exposure} is a further column that is used, or -1. */
    List<Integer> check(int exposure) {
        String origin = reading.settings.origin();
        if (origin != null && (grid.originColumn() < 0 || grid.findColumn(origin) != grid.originColumn())) {
            throw CellAddress.of(header.row(), LabelText.column(grid.names(), "origin", origin))
                    .refusal("the origins of a grid stand to the left of its ages; for records, also name value");
        }
        origins.forEach(row -> AmountReader.refuseIfUncalculated(row, grid.originColumn()));
        grid.body().others().forEach(this::noteRow);
        List<Integer> columns = header.columns();
        if (endsInUltimates()) {
            reading.notes.remark(Remark.ULTIMATES_LEFT_OUT, () -> named(header.last()));
            columns = columns.subList(0, columns.size() - 1);
        }
        columns.stream()
                .filter(column -> header.row().is(CellMark.HIDDEN, column) && !reading.isHidden(header.row()))
                .forEach(column -> reading.notes.remark(Remark.HIDDEN_CELLS, () -> named(column)));
        noteColumns(exposure);
        return columns;
    }

    private void noteRow(OtherRow other) {
        SourceRow row = other.row();
        int column = Math.max(0, grid.originColumn());
        String label = row.cell(grid.originColumn());
        Supplier<String> subject = () -> row.describe() + (label.isEmpty() ? "" : ", " + Words.quote(label));
        if (header.hasAmounts(row)) {
            AmountReader.refuseIfUncalculated(row, grid.originColumn());
        }
        switch (other.role()) {
            case TOTAL -> reading.notes.remark(Remark.TOTALS_LEFT_OUT, row::describe);
            case NO_AMOUNT -> reading.notes.remark(Remark.ROWS_LEFT_OUT, subject);
            case WORKING -> reading.notes.remark(Remark.WORKINGS_LEFT_OUT, subject);
            case PRIOR -> reading.notes.remark(Remark.PRIOR_LEFT_OUT, () -> subject.get() + ", with " + amounts(row));
            case STRAY ->
                reading.faults.add(CellAddress.of(row, column)
                        .refusal((label.isEmpty()
                                        ? "the row has amounts but no origin"
                                        : Words.quote(label) + " is not an origin like the others")
                                + "; give it a period such as " + PeriodReader.EXAMPLES
                                + ", label it Total, or remove the row"));
        }
    }

    private String amounts(SourceRow row) {
        return header.filled(row)
                .limit(MOST_AMOUNTS_NAMED)
                .map(header.columns()::get)
                .mapToObj(column -> Words.quote(row.cell(column)) + " under "
                        + Words.quote(header.row().cell(column)))
                .collect(Collectors.joining(", "));
    }

    /** Whether every origin has an amount at the last age, although few have reached the age before. */
    private boolean endsInUltimates() {
        int size = header.columns().size();
        if (header.byCalendar() || size < 3 || origins.size() < 3) {
            return false;
        }
        return origins.stream()
                        .allMatch(row -> header.length(row) == size
                                && header.filled(row).findFirst().orElse(-1) == 0)
                && 2 * filled(header.columns().get(size - 2)).size() < origins.size()
                && filled(header.columns().get(1)).size()
                        > filled(header.columns().get(size - 2)).size();
    }

    private void noteColumns(int exposure) {
        Set<Integer> used = new HashSet<>(header.columns());
        used.addAll(List.of(grid.originColumn(), exposure));
        // Whether a column still follows straight on from the ages, and so may be one of them.
        boolean adjoins = true;
        for (int column : grid.reach()) {
            List<SourceRow> filled = filled(column);
            if (column > header.last()
                    && (filled.isEmpty() || column > grid.range().lastColumn() + 1)) {
                adjoins = false;
            }
            if (!used.contains(column)) {
                boolean isOther = noteColumn(
                        column,
                        filled,
                        adjoins
                                && column
                                        > Math.max(
                                                grid.originColumn(),
                                                grid.range().firstColumn() - 1));
                adjoins &= !(isOther && column > header.last() && reading.delimiter == null);
            }
        }
    }

    /** Returns whether the column has a name, and is clearly no age. */
    private boolean noteColumn(int column, List<SourceRow> filled, boolean adjoins) {
        String cell = header.naming() == Naming.ASSUMED ? "" : header.row().cell(column);
        String name = grid.columnName(column);
        Optional<SourceRow> withAmount = filled.stream()
                .filter(row -> AmountReader.isNumeric(row.cell(column))
                        || row.cell(column).startsWith("="))
                .findFirst();
        boolean amongAges = column > header.first() && column < header.last();
        boolean mayBeAge = adjoins && withAmount.isPresent() && !LabelText.isTotal(name);
        if (mayBeAge) {
            AmountReader.refuseIfUncalculated(header.row(), column);
        }
        // Only a total has an amount for every origin, the newest included.
        boolean unnamedOther = column > header.last()
                ? filled.size() > 1
                        && filled.size()
                                >= origins.stream().filter(header::hasAmounts).count()
                : !amongAges && header.startsAtFirstAge();
        boolean namesOther =
                TradeWords.isWorking(cell) || TradeWords.measure(cell) == Content.EXPOSURE || cell.matches("9{3,}");
        if (mayBeAge && name.isEmpty() && !unnamedOther) {
            reading.faults.add(CellAddress.of(withAmount.orElseThrow(), column)
                    .refusal("the amount has no age above it; give the column a header, or put quotes around amounts"
                            + " that hold the delimiter, such as \"1,234\""));
        } else if (mayBeAge && (amongAges || (!cell.isEmpty() && !namesOther && resemblesHeader(column)))) {
            reading.faults.add(CellAddress.of(header.row(), column)
                    .refusal(Words.quote(cell) + " is not written like the other "
                            + (header.byCalendar() ? "periods" : "ages")
                            + ", or repeats one; correct it, or remove the column"));
        } else if (!filled.isEmpty()) {
            boolean unnamedFirst = mayBeAge
                    && column == header.first() - 1
                    && (name.isEmpty() || (!header.startsAtFirstAge() && TradeWords.measure(name) != Content.EXPOSURE));
            Remark remark = unnamedFirst
                    ? Remark.UNNAMED_LEFT_OUT
                    : LabelText.isTotal(name) ? Remark.TOTALS_LEFT_OUT : Remark.COLUMNS_LEFT_OUT;
            reading.notes.remark(remark, () -> named(column));
        }
        return !name.isEmpty();
    }

    private boolean resemblesHeader(int column) {
        String cell = header.row().cell(column);
        AgeLabel age = AgeLabel.find(cell);
        // Schedule P ends in "One year" and "Two year", and others in "1 year" or "5 year average".
        boolean afterCalendar = header.byCalendar() && column > header.last() && age != null;
        return !afterCalendar
                && (AmountReader.isPlaceholder(cell)
                        || AmountReader.resembles(cell)
                        || age != null
                        || PeriodReader.glance(header.row(), column) != null);
    }

    private List<SourceRow> filled(int column) {
        return origins.stream().filter(row -> !row.isBlank(column)).toList();
    }

    private String named(int column) {
        String name = grid.columnName(column);
        return header.row().describe(column) + (name.isEmpty() ? "" : ", " + Words.quote(name));
    }
}
