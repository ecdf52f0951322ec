package dev.runoff.table;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.Notes.Remark;
import dev.runoff.table.source.Row;
import dev.runoff.table.source.Rows;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A table with one row an origin, and one column an age or a calendar period. */
final class GridLayout implements Layout {
    /** Room for titles, totals and notes, beyond the rows of the largest triangle. */
    private static final int SPARE_ROWS = 2 * HEADER_ROWS;

    private final Reading reading;

    GridLayout(Reading reading) {
        this.reading = reading;
    }

    @Override
    public boolean recognises(Rows rows) {
        List<Row> top = top(rows);
        GridHeader header = GridHeader.find(top);
        top.forEach(row -> reading.budget.release(row.bytes()));
        return header != null && header.columns().size() > 1;
    }

    @Override
    public void read(Rows rows, Ledger ledger) {
        List<Row> all = top(rows);
        GridHeader header = GridHeader.find(all);
        if (header == null) {
            throw Refusal.invalid(
                    "",
                    all.isEmpty()
                            ? "the file is empty; send a grid with origins down and ages across, or records"
                            : "no row heads a grid with ages such as 1, 2, 3 or 12, 24, 36, to the right of a column of origins; row "
                                    + all.get(0).number() + " has " + Labels.filled(all.get(0))
                                    + ". Add that header, or for records name the columns as"
                                    + " origin, value, and development or valuation");
        }
        try {
            readGrid(header, all, rows, ledger);
            reading.faults.refuseIfAny();
        } catch (Refusal refusal) {
            Optional<Row> names = columnNames(all, header);
            if (names.isEmpty() || refusal.endsRequest()) {
                throw refusal;
            }
            throw Refusal.invalid(
                    "",
                    "row " + names.get().number() + " has " + Labels.filled(names.get())
                            + ", so the file seems to hold records: name their columns"
                            + " as origin, value, and development"
                            + " or valuation. As a grid it fails: " + refusal.getMessage());
        }
    }

    /** A row of words above a header that is as wide, which suggests that the header is really a record. */
    private static Optional<Row> columnNames(List<Row> top, GridHeader header) {
        if (header.columns().size() > 2
                && header.columns().size() >= header.row().width() / 2) {
            return Optional.empty();
        }
        return top.stream()
                .filter(row -> row.number() < header.row().number()
                        && row.width() > 2
                        && row.width() == header.row().width())
                .filter(row -> IntStream.range(0, row.width())
                        .allMatch(column -> row.cell(column).chars().anyMatch(Character::isLetter)))
                .findFirst();
    }

    private void readGrid(GridHeader header, List<Row> all, Rows rows, Ledger ledger) {
        Limits.require(header.columns().size(), reading.limits.periods(), "", "columns in the grid", "periods");
        for (Row row = rows.next(); row != null; row = rows.next()) {
            reading.budget.take(row.bytes());
            all.add(row);
            if (all.size() > reading.limits.periods() + SPARE_ROWS) {
                Limits.require(all.size(), reading.limits.periods(), "", "or more rows in the grid", "periods");
            }
        }
        reading.notes.say("It holds a grid by " + (header.byCalendar() ? "calendar period" : "age")
                + ", under the header in row " + header.row().number() + ".");
        List<Row> body =
                all.stream().filter(row -> row.number() > header.row().number()).toList();
        String exposureName = reading.settings.exposure();
        int exposure = exposureName == null ? -1 : Labels.column(header.row(), "exposure", exposureName);
        GridOrigins origins = new GridOrigins(reading, header, body, exposure);
        noteOtherColumns(header, origins, exposure);
        learnConventions(header, origins, exposure);
        reading.settle(rows);
        enter(header, origins, exposure, ledger);
    }

    private List<Row> top(Rows rows) {
        List<Row> top = new ArrayList<>();
        while (top.size() < HEADER_ROWS) {
            Row row = rows.next();
            if (row == null) {
                break;
            }
            reading.budget.take(row.bytes());
            top.add(row);
        }
        return top;
    }

    private void noteOtherColumns(GridHeader header, GridOrigins origins, int exposure) {
        Set<Integer> used = new HashSet<>(header.columns());
        used.addAll(List.of(origins.column(), exposure));
        int width = origins.rows().stream().mapToInt(Row::width).max().orElse(0);
        IntStream.range(0, width).filter(column -> !used.contains(column)).forEach(column -> {
            String name = header.row().cell(column);
            List<Row> filled = origins.rows().stream()
                    .filter(row -> !row.cell(column).isEmpty())
                    .toList();
            Optional<Row> withAmount = filled.stream()
                    .filter(row -> Amounts.resembles(row.cell(column)))
                    .findFirst();
            boolean amongAges = column > header.columns().get(0)
                    && column < header.columns().get(header.columns().size() - 1);
            boolean mayBeAge = column > origins.column() && withAmount.isPresent() && !Labels.isTotal(name);
            // Only a total has an amount for every origin, the newest included.
            boolean unnamedTotal = !amongAges
                    && filled.size() > 1
                    && filled.size() == origins.rows().size()
                    && column > header.columns().get(0);
            if (mayBeAge && name.isEmpty() && !unnamedTotal) {
                reading.faults.add(Place.of(withAmount.orElseThrow(), column)
                        .refusal("the amount has no age above it; give the column a"
                                + " header, or put quotes around amounts that hold the"
                                + " delimiter, such as \"1,234\""));
            } else if (mayBeAge
                    && !name.isEmpty()
                    && (amongAges
                            || Amounts.isPlaceholder(name)
                            || Amounts.resembles(name)
                            || Age.find(name) != null)) {
                reading.faults.add(Place.of(header.row(), column)
                        .refusal(Words.quote(name) + " is not written like the other "
                                + (header.byCalendar() ? "periods" : "ages") + "; correct it, or remove the column"));
            } else if (!filled.isEmpty()) {
                reading.notes.remark(
                        Labels.isTotal(name) ? Remark.TOTALS_LEFT_OUT : Remark.COLUMNS_LEFT_OUT,
                        () -> "column " + Place.letters(column) + (name.isEmpty() ? "" : ", " + Words.quote(name)));
            }
        });
    }

    /** Reads every cell once, since any of them may show how the others are written. */
    private void learnConventions(GridHeader header, GridOrigins origins, int exposure) {
        if (header.byCalendar()) {
            header.columns()
                    .forEach(column -> reading.faults.attempt(() -> reading.periods.read(header.row(), column)));
        }
        for (Row row : origins.rows()) {
            Deadline.check();
            reading.faults.attempt(() -> reading.periods.find(row, origins.column()));
            header.columns().forEach(column -> reading.faults.attempt(() -> reading.amounts.read(row, column)));
            if (exposure >= 0) {
                reading.faults.attempt(() -> reading.amounts.read(row, exposure));
            }
        }
    }

    private void enter(GridHeader header, GridOrigins origins, int exposure, Ledger ledger) {
        Ledger.Group group = ledger.group(ONLY_GROUP, Place.of(header.row(), 0));
        List<Integer> columns = header.columns();
        List<int[]> layers = columns.stream().map(column -> new int[] {column}).toList();
        int[] ages = header.byCalendar()
                ? new int[0]
                : columns.stream()
                        .mapToInt(column -> Age.read(header.row(), column).twelfths())
                        .toArray();
        boolean rightAligned = ages.length > 1 && ages[0] < ages[1] && origins.isRightAligned();
        if (rightAligned) {
            reading.notes.warn(
                    "columns-by-calendar",
                    "Each row starts one column later and ends in the last, so the columns"
                            + " were taken as calendar periods and not as ages.");
        }
        origins.forEach(ledger, (row, origin) -> {
            Deadline.check();
            int skipped = rightAligned ? origins.firstFilled(row) : 0;
            for (int k = skipped; k < columns.size(); k++) {
                int column = columns.get(k);
                Tally entry = new Tally(row.number(), layers.get(k), new Amount[] {reading.amounts.read(row, column)});
                if (header.byCalendar()) {
                    ledger.addAtValuation(
                            group,
                            origin,
                            reading.periods.read(header.row(), column),
                            Place.of(header.row(), column),
                            entry);
                } else {
                    ledger.addAtAge(group, origin, ages[k - skipped], entry);
                }
            }
            if (exposure >= 0) {
                ledger.addExposure(group, origin, reading.amounts.read(row, exposure), Place.of(row, exposure));
            }
        });
    }
}
