package dev.runoff.table.layout;

import dev.runoff.problem.Refusal;
import dev.runoff.table.cell.AgeLabel;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.CellAmount;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.layout.ReadingNotes.Remark;
import dev.runoff.table.source.CellAddress;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.RowStream;
import dev.runoff.table.source.SheetRange;
import dev.runoff.table.source.SourceRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads a table with one amount a row, in columns that the settings name. It is read as a stream. */
public final class RecordLayout {
    /** How many rows may wait for a later one to show the decimal mark or the order of dates. */
    private static final int MOST_WAITING = 50_000;

    private final TableReading reading;
    private final FileSettings settings;
    private final CellRange range;

    /** Whether cells after the listing's last column belong to it, and so show a delimiter inside a cell. */
    private final boolean mayOverflow;

    private RecordLayout(ListingTable listing, TableReading reading) {
        this.reading = reading;
        this.settings = reading.settings;
        this.range = listing.range();
        this.mayOverflow = reading.delimiter != null && settings.range() == null;
    }

    /** {@code rows} are those of the listing's whole sheet. */
    public static TableContent read(ListingTable listing, RowStream rows, TableReading reading) {
        EntryLedger ledger = new EntryLedger(reading);
        new RecordLayout(listing, reading).read(RecordColumns.of(listing.header(), reading.settings), rows, ledger);
        return reading.finish(ledger);
    }

    private void read(RecordColumns columns, RowStream rows, EntryLedger ledger) {
        reading.notes.say("It holds records, under the header in row " + range.firstRow() + ".");
        int lastRow = Optional.ofNullable(settings.range())
                .flatMap(SheetRange::parse)
                .map(given -> Math.min(given.cells().lastRow(), range.lastRow()))
                .orElse(range.lastRow());
        List<SourceRow> waiting = new ArrayList<>();
        for (SourceRow next = rows.next(); next != null && next.number() <= lastRow; next = rows.next()) {
            SourceRow row = next;
            reading.faults.attempt(() -> {
                if (row.number() > range.firstRow() && isRecord(row, columns) && !enter(row, columns, ledger)) {
                    reading.budget.take(row.bytes());
                    waiting.add(row);
                }
            });
            if (waiting.size() >= MOST_WAITING) {
                reading.settle();
            }
            if (!reading.isInDoubt()) {
                enterAll(waiting, columns, ledger);
            }
        }
        reading.settle();
        enterAll(waiting, columns, ledger);
    }

    private void enterAll(List<SourceRow> waiting, RecordColumns columns, EntryLedger ledger) {
        for (SourceRow row : waiting) {
            reading.faults.attempt(() -> enter(row, columns, ledger));
            reading.budget.release(row.bytes());
        }
        waiting.clear();
    }

    /** Enters the record, unless one of its cells is still in doubt. */
    private boolean enter(SourceRow row, RecordColumns columns, EntryLedger ledger) {
        int doubts = reading.doubts();
        NamedPeriod origin = reading.periods.read(row, columns.origin());
        NamedPeriod valuation = settings.valuation() == null ? null : reading.periods.read(row, columns.development());
        int age = valuation == null ? AgeLabel.read(row, columns.development()).twelfths() : 0;
        CellAmount[] amounts = new CellAmount[columns.layers().length];
        Arrays.setAll(amounts, layer -> reading.amounts.read(row, columns.layers()[layer]));
        CellAmount exposure =
                columns.exposure() < 0 ? CellAmount.UNKNOWN : reading.amounts.readExposure(row, columns.exposure());
        EntryLedger.Group group = columns.groups().isEmpty()
                ? ledger.group(EntryLedger.ONLY_GROUP, CellAddress.of(row, 0))
                : ledger.group(
                        columns.groups().stream()
                                .map(column -> LabelText.composed(row.cell(column)))
                                .toList(),
                        CellAddress.of(row, columns.groups().get(0)));
        if (reading.doubts() != doubts) {
            return false;
        }
        reading.noteIfHidden(row);
        reading.noteIfDoubtful(row, columns.layers()[0]);
        if (saysTotal(row, columns)) {
            reading.notes.remark(Remark.TOTALS_COUNTED, row::describe);
        }
        int key = ledger.origin(origin, CellAddress.of(row, columns.origin()));
        CellTally entry = new CellTally(row, columns.layers(), amounts);
        Refusal error = entry.error();
        if (error != null && settings.sumsRepeats()) {
            // A payment is never in the future.
            throw error;
        }
        if (valuation == null) {
            ledger.addAtAge(group, key, age, entry);
        } else {
            ledger.addAtValuation(group, key, valuation, CellAddress.of(row, columns.development()), entry);
        }
        ledger.addExposure(group, key, exposure, CellAddress.of(row, columns.exposure()));
        return true;
    }

    /** Tells a record from a total, a footnote or the header again. */
    private boolean isRecord(SourceRow row, RecordColumns columns) {
        int after = range.lastColumn() + 1;
        if (mayOverflow
                && !row.isBlank(after)
                && (AmountReader.resembles(row.cell(after))
                        || after >= columns.header().cells().length)) {
            throw CellAddress.of(row, row.width() - 1)
                    .refusal("the row has more cells than the header; put quotes around a cell that holds"
                            + " the delimiter, such as \"1,234\", or give the column a header");
        }
        String origin = row.cell(columns.origin());
        String development = row.cell(columns.development());
        if (startsWithDigit(origin)
                && startsWithDigit(development)
                && !endsWithLetter(origin)
                && !endsWithLetter(development)) {
            return true;
        }
        if (row.filled(range.firstColumn(), range.lastColumn()).findAny().isEmpty()) {
            return false;
        }
        boolean unplaced = origin.isEmpty() && development.isEmpty();
        if (LabelText.isTotal(origin)
                || LabelText.isTotal(development)
                || (unplaced && Arrays.stream(row.cells()).anyMatch(LabelText::isTotal))) {
            reading.notes.remark(Remark.TOTALS_LEFT_OUT, row::describe);
            return false;
        }
        if (!AmountReader.resembles(row.cell(columns.layers()[0]))
                && reading.periods.find(row, columns.origin()) == null) {
            reading.notes.remark(Remark.ROWS_LEFT_OUT, row::describe);
            return false;
        }
        if (origin.equals(columns.header().cell(columns.origin()))) {
            throw CellAddress.of(row, columns.origin())
                    .refusal("a second table starts here; set range to the cells of one");
        }
        return true;
    }

    /** Such a record may be a subtotal, or a total loss. */
    private boolean saysTotal(SourceRow row, RecordColumns columns) {
        for (int column = range.firstColumn(); column <= range.lastColumn(); column++) {
            if (row.cell(column).equalsIgnoreCase("total") && !columns.groups().contains(column)) {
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
}
