package dev.runoff.table.layout;

import static java.util.Objects.requireNonNull;

import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.source.CellAddress;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Finds the rows and columns for records that are kept elsewhere, by the rules of incremental records. */
public final class RecordCalendar {
    /** In place of a column, for a record after the valuation. */
    public static final int FUTURE = Integer.MAX_VALUE;

    private final TableReading reading;
    private final EntryLedger ledger;
    private final EntryLedger.Group all;
    private final Entry entry = new Entry(0);
    private @Nullable TriangleFrame frame;

    /** {@code holdsPositions} says that the records are balances, so that 1 January may close the year before. */
    public RecordCalendar(TableReading reading, boolean holdsPositions) {
        this.reading = reading;
        this.ledger = new EntryLedger(reading);
        this.all = ledger.group(List.of(), new CellAddress(1, 0));
        ledger.holdsPositions = holdsPositions;
    }

    /**
     * Takes note of a record that is not after the valuation's date, and returns its key for {@link #column}.
     *
     * @param isNil whether all of its amounts are 0
     */
    public int add(ListingRecord record, @Nullable NamedPeriod valuation, boolean isNil) {
        int origin = ledger.origin(record.origin, record.originPlace());
        entry.row = record.cells.number();
        entry.columns[0] = record.columns.value();
        entry.amounts[0].set(isNil ? 0 : 1);
        if (valuation == null) {
            ledger.addAtAge(all, origin, record.age, entry);
            return record.age;
        }
        ledger.addAtValuation(all, origin, valuation, record.place(record.columns.development()), entry);
        return valuation.isDated() ? valuation.lastMonth() : 12 * Math.max(1, valuation.month() - origin + 1);
    }

    /** Whether the two origins of records surely differ, whatever the length of the periods turns out to be. */
    public boolean differ(int originMonth, NamedPeriod other) {
        return originMonth != other.month()
                && (other.kind() != NamedPeriod.Kind.DATE
                        || ledger.periodOf(originMonth) != ledger.periodOf(other.month()));
    }

    public OptionalInt endMonth() {
        return ledger.endMonth();
    }

    /** Ends the adding. {@code asOf} is a valuation that the settings lacked, and that no record is later than. */
    public TableCalendar finish(@Nullable LocalDate asOf) {
        frame = TriangleFrame.of(ledger, asOf == null ? reading : reading.valuedAt(asOf));
        return frame.calendar();
    }

    public int row(int originMonth) {
        return requireNonNull(frame).origins.row(originMonth);
    }

    /** The record's column, or {@link #FUTURE}. One without amounts may be dated before its origin, and counts in the first. */
    public int column(int row, int key) {
        int column = Math.max(0, requireNonNull(frame).developments.column(row, key));
        return frame.isPast(row, column) ? column : FUTURE;
    }

    /** How many columns the records speak of, for a triangle that starts in this row. */
    public int widthFrom(int row) {
        return requireNonNull(frame).widthFrom(row);
    }
}
