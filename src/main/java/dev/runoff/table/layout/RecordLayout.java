package dev.runoff.table.layout;

import dev.runoff.problem.Refusal;
import dev.runoff.table.cell.Amount;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.source.SourceRow;
import dev.runoff.table.source.SourceSheet;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a listing as a query describes it: one column for each layer, and one basis for all. */
public final class RecordLayout implements RecordScan.Taker {
    private final TableReading reading;
    private final RecordColumns columns;
    private final Entry entry;
    private final int exposureColumn;
    private final Amount exposure = new Amount();
    private final RecordLedger ledger;
    private final CurrencyWatch currencies;

    private RecordLayout(ListingTable listing, TableReading reading) {
        FileSettings settings = reading.settings;
        RecordColumns.Lookup lookup = new RecordColumns.Lookup(listing.header());
        this.reading = reading;
        this.entry = new Entry(layers(lookup, settings));
        this.exposureColumn = lookup.column("exposure", settings.exposure());
        this.columns = lookup.columns(settings, List.of(entry.columns[0]), settings.groupColumns());
        this.ledger = new RecordLedger(reading);
        this.currencies = new CurrencyWatch(listing, columns.groups(), reading);
    }

    public static TableContent read(ListingTable listing, SourceSheet sheet, TableReading reading) {
        RecordLayout layout = new RecordLayout(listing, reading);
        RecordScan scan = new RecordScan(listing, layout.columns, reading, layout);
        sheet.scan(scan.lastRow(), scan::take);
        scan.finish();
        layout.currencies.warn();
        return layout.ledger.finish(null);
    }

    /** The refusal of a file in which this row comes closest to being the header of the records. */
    public static Refusal missingFrom(SourceRow header, FileSettings settings) {
        try {
            RecordColumns.Lookup lookup = new RecordColumns.Lookup(header);
            layers(lookup, settings);
            lookup.column("exposure", settings.exposure());
            lookup.columns(settings, List.of(), settings.groupColumns());
            return Refusal.invalid(
                    "", header.describe() + " has the names of the columns, but lies inside another table; set range");
        } catch (Refusal missing) {
            return missing;
        }
    }

    private static int[] layers(RecordColumns.Lookup lookup, FileSettings settings) {
        return IntStream.concat(
                        IntStream.of(lookup.column("value", settings.value())),
                        settings.layers().entrySet().stream()
                                .mapToInt(layer -> lookup.column(layer.getKey().field, layer.getValue())))
                .toArray();
    }

    @Override
    public void read(ListingRecord record) {
        for (int layer = 0; layer < entry.columns.length; layer++) {
            reading.amounts.read(record.cells, entry.columns[layer], entry.amounts[layer]);
        }
        if (exposureColumn >= 0) {
            reading.amounts.readExposure(record.cells, exposureColumn, exposure);
        }
    }

    @Override
    public void enter(ListingRecord record) {
        for (int layer = 0; layer < entry.columns.length; layer++) {
            reading.notes.control(layer).read(entry.amounts[layer].value());
        }
        ledger.add(record, entry);
        if (exposureColumn >= 0) {
            ledger.addExposure(record, exposureColumn, exposure);
        }
        currencies.see(record.cells);
    }

    @Override
    public void passTotals(SourceRow row) {
        for (int layer = 0; layer < entry.columns.length; layer++) {
            reading.notes.control(layer).pass(Control.Cause.TOTALS, reading.glance(row, entry.columns[layer]));
        }
    }
}
