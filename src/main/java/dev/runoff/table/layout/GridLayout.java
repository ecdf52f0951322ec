package dev.runoff.table.layout;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.codes.FileCode;
import dev.runoff.table.cell.AgeLabel;
import dev.runoff.table.cell.Amount;
import dev.runoff.table.cell.CellAmount;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.find.GridBody;
import dev.runoff.table.find.GridHeader;
import dev.runoff.table.find.GridHeader.Naming;
import dev.runoff.table.find.GridTable;
import dev.runoff.table.source.CellAddress;
import dev.runoff.table.source.RowCursor;
import dev.runoff.table.source.SourceRow;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a table with one row an origin, and one column an age or a calendar period. */
public final class GridLayout {
    private final TableReading reading;
    private final GridTable grid;
    private final GridHeader header;
    private final @Nullable ExposureColumn exposure;
    private final Function<SourceRow, Optional<SourceRow>> exposureRows;
    private final List<Integer> columns;
    private final EntryLedger ledger;

    private GridLayout(TableReading reading, GridTable grid, @Nullable ExposureColumn exposure) {
        this.reading = reading;
        this.grid = grid;
        this.header = grid.header();
        this.exposure = exposure;
        this.exposureRows = exposure == null ? row -> Optional.empty() : exposure.rowsFor(grid);
        Limits.require(header.columns().size(), reading.limits.periods(), "/table", "columns in the grid", "periods");
        Limits.require(grid.origins().size(), reading.limits.periods(), "/table", "rows in the grid", "periods");
        boolean ownExposure = exposure != null && exposure.table().range().equals(grid.range());
        this.columns = new GridMargins(reading, grid)
                .check(ownExposure ? requireNonNull(exposure).column() : -1);
        this.ledger = new EntryLedger(reading);
    }

    public static TableContent read(GridTable grid, @Nullable ExposureColumn exposure, TableReading reading) {
        GridLayout layout = new GridLayout(reading, grid, exposure);
        layout.describe();
        layout.learnConventions();
        reading.settle();
        layout.enter();
        reading.noteConventions();
        return reading.finish(layout.ledger);
    }

    private void describe() {
        if (header.naming() == Naming.ASSUMED) {
            reading.notes.say(
                    "It holds a grid without a header, from " + header.row().describe() + ".");
        } else {
            reading.notes.say("It holds a grid by " + (header.byCalendar() ? "calendar period" : "age")
                    + ", under the header in " + header.row().describe() + ".");
        }
        if (header.row().transposed() && reading.settings.orientation() == null) {
            reading.notes.warn(
                    FileCode.ORIGINS_ACROSS,
                    "The origins were taken to run across, because the rows can only be their ages or valuations.");
        }
        if (header.naming() == Naming.ASSUMED || grid.originColumn() < 0) {
            reading.notes.warn(
                    FileCode.LABELS_ASSUMED,
                    (header.naming() == Naming.ASSUMED
                                    ? "The grid has no header, so its columns were taken as the ages 1, 2, 3. "
                                    : "")
                            + (grid.originColumn() < 0
                                    ? "The grid has no column of origins, so each row was taken as one. "
                                    : "")
                            + "If the periods are not as the reading says, set originMonths and developmentMonths.");
        }
    }

    /** Reads every cell once, since any of them may show how the others are written. */
    private void learnConventions() {
        if (header.byCalendar()) {
            columns.forEach(column -> reading.faults.attempt(() -> reading.periods.read(header.row(), column)));
        }
        for (SourceRow row : grid.origins()) {
            Deadline.check();
            reading.noteIfHidden(row);
            if (grid.body().ordered()) {
                reading.faults.attempt(() -> reading.periods.find(row, grid.originColumn()));
            }
            for (int column : columns) {
                reading.faults.attempt(() -> reading.amounts.read(row, column));
                reading.noteIfDoubtful(row, column);
            }
            reading.faults.attempt(() -> exposureRows.apply(row).ifPresent(this::readExposure));
        }
    }

    private CellAmount readExposure(SourceRow row) {
        return reading.amounts
                .readExposure(RowCursor.of(row), requireNonNull(exposure).column(), new Amount())
                .exact();
    }

    private void enter() {
        EntryLedger.Group group = ledger.group(List.of(), CellAddress.of(header.row(), 0));
        List<Entry> entries = columns.stream().map(Entry::new).toList();
        int[] ages = header.byCalendar()
                ? new int[0]
                : columns.stream()
                        .mapToInt(column -> AgeLabel.read(header.row(), column).twelfths())
                        .toArray();
        boolean rightAligned = ages.length > 1 && ages[0] < ages[1] && isRightAligned();
        if (rightAligned) {
            reading.notes.warn(
                    FileCode.COLUMNS_BY_CALENDAR,
                    "Each row starts one column later and ends in the last, so the columns"
                            + " were taken as calendar periods and not as ages.");
        }
        grid.body().others().stream()
                .filter(other -> other.role() == GridBody.Role.PRIOR)
                .forEach(this::passPrior);
        for (SourceRow row : oldestFirst()) {
            Deadline.check();
            reading.faults.attempt(() -> {
                int origin = ledger.origin(originOf(row), CellAddress.of(row, Math.max(0, grid.originColumn())));
                int skipped = rightAligned ? firstFilled(row) : 0;
                for (int k = skipped; k < columns.size(); k++) {
                    int column = columns.get(k);
                    Entry entry = entries.get(k);
                    entry.row = row.number();
                    entry.transposed = row.transposed();
                    reading.control()
                            .read(entry.amounts[0]
                                    .set(reading.amounts.read(row, column))
                                    .value());
                    if (header.byCalendar()) {
                        NamedPeriod valuation = reading.periods.read(header.row(), column);
                        ledger.addAtValuation(group, origin, valuation, CellAddress.of(header.row(), column), entry);
                    } else {
                        ledger.addAtAge(group, origin, ages[k - skipped], entry);
                    }
                }
                exposureRows
                        .apply(row)
                        .ifPresent(at -> ledger.addExposure(
                                group,
                                origin,
                                readExposure(at),
                                CellAddress.of(at, requireNonNull(exposure).column())));
            });
        }
    }

    private void passPrior(GridBody.OtherRow prior) {
        double[] amounts = columns.stream()
                .mapToDouble(column -> reading.glance(prior.row(), column))
                .toArray();
        Arrays.stream(amounts).forEach(reading.control()::read);
        reading.control()
                .leaveOut(Control.Cause.PRIOR_ORIGINS, reading.control().latest(amounts, reading.settings.basis()));
    }

    private List<SourceRow> oldestFirst() {
        List<SourceRow> rows = new ArrayList<>(grid.origins());
        if (!grid.body().ordered()
                && rows.size() > 1
                && header.filled(rows.get(0)).count()
                        < header.filled(rows.get(rows.size() - 1)).count()) {
            Collections.reverse(rows);
            reading.notes.say("The last row is the longest, so it was taken as the oldest origin.");
        }
        return rows;
    }

    private NamedPeriod originOf(SourceRow row) {
        int column = grid.originColumn();
        if (grid.body().ordered()) {
            return reading.periods.read(row, column);
        }
        List<String> names = ledger.originNames;
        if (column < 0 && header.byCalendar()) {
            return reading.periods.read(
                    header.row(), columns.get(Math.min(grid.origins().indexOf(row), columns.size() - 1)));
        }
        String name = column < 0
                ? Integer.toString(names.size() + 1)
                : reading.label(row.cell(column), CellAddress.of(row, column));
        if (!names.contains(name)) {
            names.add(name);
        }
        return NamedPeriod.numbered(names.indexOf(name));
    }

    /** Whether the filled cells form the upper right half of a square, as they do under calendar periods. */
    private boolean isRightAligned() {
        List<SourceRow> rows = grid.origins();
        int size = columns.size();
        return rows.size() == size
                && rows.stream().allMatch(row -> header.filled(row).max().orElse(-1) == size - 1)
                && rows.stream().mapToInt(this::firstFilled).distinct().count() == size;
    }

    private int firstFilled(SourceRow row) {
        return header.filled(row).findFirst().orElse(-1);
    }
}
