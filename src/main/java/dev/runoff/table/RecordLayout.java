package dev.runoff.table;

import dev.runoff.problem.Refusal;
import dev.runoff.table.Notes.Remark;
import dev.runoff.table.source.Row;
import dev.runoff.table.source.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with one amount a row, in columns that the settings name. It is read as a stream. */
final class RecordLayout implements Layout {
    /** How many rows may wait for a later one to show the decimal mark or the order of dates. */
    private static final int MOST_WAITING = 50_000;

    private final Reading reading;
    private final FileSettings settings;
    private final List<String> groupNames;

    private record Columns(Row header, int origin, int development, int[] layers, int exposure, List<Integer> groups) {}

    RecordLayout(Reading reading) {
        this.reading = reading;
        this.settings = reading.settings;
        String groupBy = settings.groupBy();
        this.groupNames = groupBy == null ? List.of() : List.of(groupBy.split(",", -1));
    }

    @Override
    public boolean recognises(Rows rows) {
        Row header = likeliestHeader(rows);
        return header != null && matches(header) == keyNames().size();
    }

    @Override
    public void read(Rows rows, Ledger ledger) {
        Row header = likeliestHeader(rows);
        if (header == null) {
            throw Refusal.invalid("", "the file is empty; send a header row, and one record a row below it");
        }
        Columns columns = columns(header);
        reading.notes.say("It holds records, under the header in row " + header.number() + ".");
        List<Row> waiting = new ArrayList<>();
        for (Row next = rows.next(); next != null; next = rows.next()) {
            Row row = next;
            reading.faults.attempt(() -> {
                if (isRecord(row, columns) && !enter(row, columns, ledger)) {
                    reading.budget.take(row.bytes());
                    waiting.add(row);
                }
            });
            if (waiting.size() >= MOST_WAITING) {
                reading.settle(rows);
            }
            if (!reading.isInDoubt()) {
                enterAll(waiting, columns, ledger);
            }
        }
        reading.settle(rows);
        enterAll(waiting, columns, ledger);
    }

    private void enterAll(List<Row> waiting, Columns columns, Ledger ledger) {
        for (Row row : waiting) {
            reading.faults.attempt(() -> enter(row, columns, ledger));
            reading.budget.release(row.bytes());
        }
        waiting.clear();
    }

    /** Enters the record, unless one of its cells is still in doubt. */
    private boolean enter(Row row, Columns columns, Ledger ledger) {
        int doubts = reading.doubts();
        Period origin = reading.periods.read(row, columns.origin);
        Period valuation = settings.valuation() == null ? null : reading.periods.read(row, columns.development);
        int age = valuation == null ? Age.read(row, columns.development).twelfths() : 0;
        Amount[] amounts = new Amount[columns.layers.length];
        Arrays.setAll(amounts, layer -> reading.amounts.read(row, columns.layers[layer]));
        Amount exposure = columns.exposure < 0 ? Amount.UNKNOWN : reading.amounts.read(row, columns.exposure);
        Ledger.Group group = columns.groups.isEmpty()
                ? ledger.group(ONLY_GROUP, Place.of(row, 0))
                : ledger.group(
                        columns.groups.stream()
                                .map(column -> Labels.composed(row.cell(column)))
                                .toList(),
                        Place.of(row, columns.groups.get(0)));
        if (reading.doubts() != doubts) {
            return false;
        }
        if (saysTotal(row, columns)) {
            reading.notes.remark(Remark.TOTALS_COUNTED, row.number());
        }
        int key = ledger.origin(origin, Place.of(row, columns.origin));
        Tally entry = new Tally(row.number(), columns.layers, amounts);
        if (valuation == null) {
            ledger.addAtAge(group, key, age, entry);
        } else {
            ledger.addAtValuation(group, key, valuation, Place.of(row, columns.development), entry);
        }
        ledger.addExposure(group, key, exposure, Place.of(row, columns.exposure));
        return true;
    }

    /** Tells a record from a total, a footnote or the header again. */
    private boolean isRecord(Row row, Columns columns) {
        if ((row.width() > columns.header.width() && Amounts.resembles(row.cell(columns.header.width())))
                || row.width() > columns.header.cells().length) {
            throw Place.of(row, row.width() - 1)
                    .refusal("the row has more cells than the header; put quotes around a cell that holds"
                            + " the delimiter, such as \"1,234\", or give the column a header");
        }
        String origin = row.cell(columns.origin);
        String development = row.cell(columns.development);
        if (startsWithDigit(origin)
                && startsWithDigit(development)
                && !endsWithLetter(origin)
                && !endsWithLetter(development)) {
            return true;
        }
        boolean unplaced = origin.isEmpty() && development.isEmpty();
        if (Labels.isTotal(origin)
                || Labels.isTotal(development)
                || (unplaced && Arrays.stream(row.cells()).anyMatch(Labels::isTotal))) {
            reading.notes.remark(Remark.TOTALS_LEFT_OUT, row.number());
            return false;
        }
        if (!Amounts.resembles(row.cell(columns.layers[0])) && reading.periods.find(row, columns.origin) == null) {
            reading.notes.remark(Remark.ROWS_LEFT_OUT, row.number());
            return false;
        }
        if (origin.equals(columns.header.cell(columns.origin))) {
            throw Place.of(row, columns.origin).refusal("a second table starts here; send one table at a time");
        }
        return true;
    }

    /** Such a record may be a subtotal, or a total loss. */
    private static boolean saysTotal(Row row, Columns columns) {
        for (int column = 0; column < row.cells().length; column++) {
            if (row.cell(column).equalsIgnoreCase("total") && !columns.groups.contains(column)) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsWithDigit(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }

    private static boolean endsWithLetter(String text) {
        return Character.isLetter(text.charAt(text.length() - 1));
    }

    /** The first row with all of the key columns, or else the one that comes closest. */
    private @Nullable Row likeliestHeader(Rows rows) {
        Row best = null;
        long bestScore = -1;
        for (int seen = 0; seen < HEADER_ROWS; seen++) {
            Row row = rows.next();
            if (row == null) {
                break;
            }
            long matches = matches(row);
            if (matches == keyNames().size()) {
                return row;
            }
            long score = 2 * matches + (row.width() > 2 ? 1 : 0);
            if (score > bestScore) {
                best = row;
                bestScore = score;
            }
        }
        return best;
    }

    private long matches(Row row) {
        return keyNames().stream()
                .filter(name -> !Labels.columnsNamed(row, name).isEmpty())
                .count();
    }

    private List<String> keyNames() {
        return Stream.of(settings.origin(), settings.value(), settings.development(), settings.valuation())
                .filter(Objects::nonNull)
                .toList();
    }

    private Columns columns(Row header) {
        Columns columns = new Columns(
                header,
                column(header, "origin", settings.origin()),
                Math.max(
                        column(header, "development", settings.development()),
                        column(header, "valuation", settings.valuation())),
                IntStream.of(
                                column(header, "value", settings.value()),
                                column(header, "counts", settings.counts()),
                                column(header, "incurred", settings.incurred()))
                        .filter(column -> column >= 0)
                        .toArray(),
                column(header, "exposure", settings.exposure()),
                groupNames.stream().map(name -> column(header, "groupBy", name)).toList());
        reading.faults.refuseIfAny();
        return columns;
    }

    /** The column with the name, or -1 for none. */
    private int column(Row header, String setting, @Nullable String name) {
        try {
            return name == null ? -1 : Labels.column(header, setting, name);
        } catch (Refusal unknown) {
            reading.faults.add(unknown);
            return -1;
        }
    }
}
