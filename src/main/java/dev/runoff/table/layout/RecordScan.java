package dev.runoff.table.layout;

import dev.runoff.problem.Refusal;
import dev.runoff.table.cell.AgeLabel;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.TimeOfDay;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.layout.ReadingNotes.Remark;
import dev.runoff.table.source.CellAddress;
import dev.runoff.table.source.CellBytes;
import dev.runoff.table.source.CellMemo;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.RowCursor;
import dev.runoff.table.source.SheetRange;
import dev.runoff.table.source.SourceRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells the records of a listing from its other rows, places them, and hands them on. The listing is a stream. */
public final class RecordScan {
    /** How many rows may wait for a later one to show the decimal mark or the order of dates. */
    private static final int MOST_WAITING = 50_000;

    private static final int BYTES_PER_GROUP = 200;

    private final TableReading reading;
    private final RecordColumns columns;
    private final Taker taker;
    private final CellRange range;
    private final int lastRow;
    private final boolean byValuation;

    /** Whether cells after the listing's last column belong to it, and so show a delimiter inside a cell. */
    private final boolean mayOverflow;

    private final ListingRecord record;
    private final CellMemo<NamedPeriod> origins;
    private final CellMemo<NamedPeriod> valuations;
    private final CellMemo<Integer> ages;
    private final CellMemo<ListingRecord.Group> groups;
    private final Map<List<String>, ListingRecord.Group> groupsByNames = new HashMap<>();
    private final List<SourceRow> waiting = new ArrayList<>();

    /** What is done with the records. */
    public interface Taker {
        /** Reads the record's amounts. It keeps nothing yet, since a record with a cell in doubt comes again. */
        void read(ListingRecord record);

        /** Enters the record that was read last. */
        void enter(ListingRecord record);

        /** Accounts for a row of totals. */
        void passTotals(SourceRow row);
    }

    public RecordScan(ListingTable listing, RecordColumns columns, TableReading reading, Taker taker) {
        this.reading = reading;
        this.columns = columns;
        this.taker = taker;
        this.range = listing.range();
        this.lastRow = Optional.ofNullable(reading.settings.range())
                .flatMap(SheetRange::parse)
                .map(given -> Math.min(given.cells().lastRow(), range.lastRow()))
                .orElse(range.lastRow());
        this.byValuation = reading.settings.valuation() != null;
        this.mayOverflow = reading.delimiter != null && reading.settings.range() == null;
        this.record = new ListingRecord(columns);
        this.origins = new CellMemo<>(reading.budget);
        this.valuations = new CellMemo<>(reading.budget);
        this.ages = new CellMemo<>(reading.budget);
        this.groups = new CellMemo<>(
                reading.budget,
                columns.groups().stream().mapToInt(column -> column).toArray());
        reading.notes.say("It holds records, under the header in row " + range.firstRow() + ".");
    }

    public int lastRow() {
        return lastRow;
    }

    /** Takes the rows of the listing's whole sheet, in order. */
    public void take(RowCursor row) {
        if (row.number() <= range.firstRow() || row.number() > lastRow) {
            return;
        }
        try {
            int doubts = reading.doubts();
            boolean isKnown = placeAsBefore(row);
            if ((isKnown || placeIfRecord(row)) && !enter(doubts)) {
                reading.budget.take(row.row().bytes());
                waiting.add(row.row());
            }
        } catch (Refusal refusal) {
            reading.faults.keep(refusal);
        }
        if (waiting.size() >= MOST_WAITING) {
            reading.settle();
        }
        if (!waiting.isEmpty() && !reading.isInDoubt()) {
            enterWaiting();
        }
    }

    /** Refuses the listing if a cell is at fault or still in doubt. */
    public void finish() {
        reading.settle();
        enterWaiting();
        reading.faults.refuseIfAny();
        reading.noteConventions();
    }

    private void enterWaiting() {
        for (SourceRow row : waiting) {
            reading.faults.attempt(() -> {
                RowCursor cells = RowCursor.of(row);
                if (placeAsBefore(cells) || placeIfRecord(cells)) {
                    enter(reading.doubts());
                }
            });
            reading.budget.release(row.bytes());
        }
        waiting.clear();
    }

    /** Places a row whose periods are written as those of earlier records, which makes it a record too. */
    private boolean placeAsBefore(RowCursor row) {
        record.cells = row;
        CellBytes text = row.cell(columns.origin());
        TimeOfDay.cut(text);
        NamedPeriod origin = origins.find(text);
        if (origin == null || (mayOverflow && row.cell(range.lastColumn() + 1).length() > 0)) {
            return false;
        }
        record.origin = origin;
        if (columns.development() < 0) {
            return true;
        }
        text = row.cell(columns.development());
        if (byValuation) {
            record.seconds = TimeOfDay.cut(text);
            record.valuation = valuations.find(text);
            return record.valuation != null;
        }
        Integer age = ages.find(text);
        record.age = age == null ? 0 : age;
        return age != null;
    }

    private boolean placeIfRecord(RowCursor cells) {
        SourceRow row = cells.row();
        if (!isRecord(row)) {
            return false;
        }
        record.origin = period(cells, columns.origin(), origins);
        if (byValuation) {
            record.valuation = period(cells, columns.development(), valuations);
            record.seconds = TimeOfDay.cut(cells.cell(columns.development()));
        } else if (columns.development() >= 0) {
            record.age = AgeLabel.read(row, columns.development()).twelfths();
            ages.put(cells.cell(columns.development()), record.age);
        }
        return true;
    }

    private NamedPeriod period(RowCursor cells, int column, CellMemo<NamedPeriod> memo) {
        int doubts = reading.doubts();
        NamedPeriod period = reading.periods.read(cells.row(), column);
        if (reading.doubts() == doubts) {
            CellBytes text = cells.cell(column);
            TimeOfDay.cut(text);
            memo.put(text, period);
        }
        return period;
    }

    /** Enters the record, unless the doubts have grown with one of its cells. */
    private boolean enter(int doubts) {
        RowCursor cells = record.cells;
        if (!columns.groups().isEmpty()) {
            record.group = groups.get(cells, this::group);
        }
        taker.read(record);
        if (reading.doubts() != doubts) {
            return false;
        }
        if (!cells.isPlainText()) {
            reading.noteIfHidden(cells.row());
            reading.noteIfDoubtful(cells.row(), columns.value());
        }
        if (saysTotal(cells)) {
            reading.notes.remark(Remark.TOTALS_COUNTED, () -> "row " + cells.number());
        }
        taker.enter(record);
        return true;
    }

    private ListingRecord.Group group(SourceRow row) {
        List<String> names = columns.groups().stream()
                .map(column -> LabelText.composed(row.cell(column)))
                .toList();
        return groupsByNames.computeIfAbsent(names, first -> {
            reading.budget.take(BYTES_PER_GROUP
                    + names.stream().mapToLong(name -> 50 + 4L * name.length()).sum());
            return new ListingRecord.Group(names, groupsByNames.size());
        });
    }

    /** Tells a record from a total, a footnote or the header again. */
    private boolean isRecord(SourceRow row) {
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
        if (isDigits(origin) && isDigits(development)) {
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
            taker.passTotals(row);
            return false;
        }
        if (reading.periods.find(row, columns.origin()) == null && !columns.hasAmount(row)) {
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
    private boolean saysTotal(RowCursor row) {
        int column = row.find("total", range.firstColumn(), range.lastColumn());
        while (column >= 0 && columns.groups().contains(column)) {
            column = row.find("total", column + 1, range.lastColumn());
        }
        return column >= 0;
    }

    private static boolean isDigits(String text) {
        return !text.isEmpty()
                && Character.isDigit(text.charAt(0))
                && !Character.isLetter(text.charAt(text.length() - 1));
    }
}
