package dev.runoff.table.reading;

import static java.util.Objects.requireNonNull;

import dev.runoff.table.layout.Entry;
import dev.runoff.table.layout.ListingRecord;
import dev.runoff.table.layout.RecordLedger;
import dev.runoff.table.layout.TableContent;
import dev.runoff.table.layout.TableReading;
import dev.runoff.table.source.MemoryBudget;
import java.time.LocalDate;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One measure of records that name no claims, summed into the cells of their triangles. It outlasts their file. */
final class SummedMeasure {
    final SourcePlace place;
    private final MeasureColumns columns;
    private final TableReading reading;
    private final RecordLedger ledger;
    private final Entry entry;

    SummedMeasure(SourcePlace place, MeasureColumns columns, TableReading ofListing, MemoryBudget budget) {
        this.place = place;
        this.columns = columns;
        this.reading = ofListing.ofMeasure(requireNonNull(columns.measure.basis()), budget);
        this.ledger = new RecordLedger(reading);
        this.entry = new Entry(columns.columns[0]);
    }

    /** A record of another measure, or one with a blank cell, is a movement of 0, but says nothing of a balance. */
    void add(ListingRecord record, double amount) {
        if (!Double.isNaN(amount) || !columns.measure.cumulates()) {
            entry.amounts[0].set(Double.isNaN(amount) ? 0 : amount);
            ledger.add(record, entry);
        }
    }

    boolean isEmpty() {
        return ledger.isEmpty();
    }

    boolean holdsMovements() {
        return reading.settings.fillsWithZeros();
    }

    OptionalInt endMonth() {
        return ledger.endMonth();
    }

    TableContent finish(@Nullable LocalDate asOf, Harvest harvest) {
        TableContent content = ledger.finish(asOf);
        harvest.add(place, columns.quantity, content, columns.control, 1, 1, holdsMovements());
        return content;
    }
}
