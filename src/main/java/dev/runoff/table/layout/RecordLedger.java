package dev.runoff.table.layout;

import dev.runoff.table.cell.Amount;
import dev.runoff.table.cell.NamedPeriod;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Sums records into the cells of their groups' triangles. */
public final class RecordLedger {
    private final TableReading reading;
    private final EntryLedger ledger;
    private final List<EntryLedger.@Nullable Group> groups = new ArrayList<>();

    public RecordLedger(TableReading reading) {
        this.reading = reading;
        this.ledger = new EntryLedger(reading);
    }

    public void add(ListingRecord record, Entry entry) {
        EntryLedger.Group group = group(record);
        int origin = ledger.origin(record.origin, record.originPlace());
        entry.row = record.cells.number();
        if (reading.sumsRepeats) {
            // A payment is never in the future.
            entry.refuseError();
        }
        NamedPeriod valuation = record.valuation;
        if (valuation == null) {
            ledger.addAtAge(group, origin, record.age, entry);
        } else {
            ledger.addAtValuation(group, origin, valuation, record.place(record.columns.development()), entry);
        }
    }

    public boolean isEmpty() {
        return ledger.groups().isEmpty();
    }

    /** The month after the latest valuation, if the records have dates. */
    public OptionalInt endMonth() {
        return ledger.endMonth();
    }

    /** {@code asOf} is a valuation that the settings lacked, and that no record is later than. */
    public TableContent finish(@Nullable LocalDate asOf) {
        return (asOf == null ? reading : reading.valuedAt(asOf)).finish(ledger);
    }

    void addExposure(ListingRecord record, int column, Amount exposure) {
        ledger.addExposure(
                group(record),
                ledger.origin(record.origin, record.originPlace()),
                exposure.exact(),
                record.place(column));
    }

    private EntryLedger.Group group(ListingRecord record) {
        int index = record.group.index();
        while (groups.size() <= index) {
            groups.add(null);
        }
        EntryLedger.Group group = groups.get(index);
        if (group == null) {
            group = ledger.group(record.group.names(), record.groupPlace());
            groups.set(index, group);
        }
        return group;
    }
}
