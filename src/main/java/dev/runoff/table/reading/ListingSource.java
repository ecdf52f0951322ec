package dev.runoff.table.reading;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.recipe.Quantity;
import dev.runoff.recipe.Source;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.layout.Control;
import dev.runoff.table.layout.CurrencyWatch;
import dev.runoff.table.layout.ListingRecord;
import dev.runoff.table.layout.RecordColumns;
import dev.runoff.table.layout.RecordScan;
import dev.runoff.table.layout.TableReading;
import dev.runoff.table.segment.SegmentName;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SheetHead;
import dev.runoff.table.source.SourceRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A source of records or of exposures, while its file is read. */
final class ListingSource implements RecordScan.Taker {
    private static final int MOST_NAMED = 12;

    final RecordScan scan;
    final SourcePlace place;
    private final Harvest harvest;
    private final TableReading reading;
    private final List<MeasureColumns> measures = new ArrayList<>();

    /** The measures of all sources that read this listing. */
    private final List<MeasureColumns> readers;

    private final List<SummedMeasure> sums = new ArrayList<>();
    private final @Nullable ListedExposures exposures;
    private final @Nullable ClaimColumns claims;
    private final Rates rates;
    private final CurrencyWatch currencies;
    private final List<@Nullable SegmentName> segments = new ArrayList<>();
    private final Set<String> filtered = new LinkedHashSet<>();
    private final double[] converted;
    private int endMonth;

    ListingSource(
            SourcePlace place,
            ListingTable listing,
            TableReading reading,
            Harvest harvest,
            List<MeasureColumns> readers,
            MemoryBudget ofFile) {
        Source source = place.source();
        RecordColumns.Lookup lookup = new RecordColumns.Lookup(listing.header());
        this.place = place;
        this.harvest = harvest;
        this.reading = reading;
        source.measures()
                .forEach((quantity, measure) -> measures.add(new MeasureColumns(
                        quantity, measure, harvest.control(place.file(), quantity), lookup, reading, ofFile)));
        this.readers = readers;
        readers.addAll(measures);
        List<MeasureColumns> layers = measures.stream()
                .filter(one -> one.quantity != Quantity.EXPOSURE)
                .toList();
        this.converted = new double[measures.size()];
        this.exposures = source.exposure() == null
                ? null
                : new ListedExposures(measures.get(layers.size()), source.kind(), harvest.budget);
        this.claims = source.claim() == null || layers.isEmpty()
                ? null
                : new ClaimColumns(place.position(), source, layers, lookup, harvest.book(place, reading), ofFile);
        if (claims == null) {
            layers.forEach(layer -> sums.add(new SummedMeasure(place, layer, reading, harvest.budget)));
        }
        this.rates = new Rates(source.currency(), lookup, ofFile);
        RecordColumns columns = lookup.columns(
                reading.settings,
                measures.stream()
                        .flatMap(one -> Arrays.stream(one.columns).boxed())
                        .toList(),
                source.groupColumns());
        this.currencies = new CurrencyWatch(
                listing,
                Stream.concat(columns.groups().stream(), Stream.of(rates.column))
                        .toList(),
                reading);
        this.scan = new RecordScan(listing, columns, reading, this);
    }

    @Override
    public void read(ListingRecord record) {
        boolean isWanted = !segment(record).isLeftOut();
        for (MeasureColumns measure : measures) {
            measure.read(record, isWanted);
        }
    }

    @Override
    public void enter(ListingRecord record) {
        boolean isTaken = false;
        boolean hasMoney = false;
        for (MeasureColumns measure : measures) {
            isTaken |= measure.takes;
            hasMoney |= measure.quantity.isMoney && Math.abs(measure.amount) > 0;
            if (!measure.takes) {
                passFiltered(measure, record);
            }
        }
        NamedPeriod valuation = record.valuation;
        endMonth = valuation == null || !valuation.isDated() ? 0 : Math.max(endMonth, valuation.lastMonth() + 1);
        SegmentName segment = segment(record);
        LocalDate asOf = reading.settings.asOf();
        if (segment.isLeftOut()) {
            measures.forEach(measure -> measure.control.pass(Control.Cause.LEAVE_OUT, measure.amount));
        } else if (asOf != null && valuation != null && valuation.isDated() && valuation.endsAfter(asOf)) {
            measures.forEach(measure -> measure.control.pass(Control.Cause.AFTER_VALUATION, measure.amount));
            MeasureColumns first = measures.get(0);
            reading.noteLater(record.place(first.columns[0]), Double.isNaN(first.amount) ? 0 : first.amount);
        } else if (isTaken || claims != null) {
            keep(segment, record, hasMoney ? rates.of(record) : 1);
        }
    }

    @Override
    public void passTotals(SourceRow row) {
        for (MeasureColumns measure : measures) {
            for (int term = 0; term < measure.columns.length; term++) {
                if (isFirstReader(measure, measure.columns[term])) {
                    measure.control.pass(
                            Control.Cause.TOTALS,
                            measure.measure.sign(term) * reading.glance(row, measure.columns[term]));
                }
            }
        }
    }

    /** Ends the listing, and hands on what it gave. */
    void finish() {
        scan.finish();
        for (MeasureColumns measure : measures) {
            Optional.ofNullable(measure.where).flatMap(Condition::neverMet).ifPresent(seen -> {
                throw Refusal.invalid(
                        "/" + measure.quantity.field + "/where",
                        "no record meets it, since they have " + seen + "; correct it, or leave out "
                                + measure.quantity.field);
            });
        }
        Warnings warnings = new Warnings();
        Optional.ofNullable(claims)
                .map(columns -> columns.closedWhen)
                .flatMap(Condition::neverMet)
                .ifPresent(seen -> warnings.add(
                        FileCode.NAME_NOT_FOUND,
                        "No record meets closedWhen, so no claim counts as closed. They have " + seen + "."));
        warnings.addNames(
                FileCode.RECORDS_FILTERED,
                List.copyOf(filtered),
                "Records with amounts meet the where of no measure, and were left out: {}. The controls have their sums.");
        if (place.source().currency() == null) {
            currencies.warn();
            harvest.currencies.put(place.position(), currencies.several());
        }
        warnings.addAll(reading.warnings());
        Optional.ofNullable(exposures).ifPresent(listed -> listed.warn(warnings));
        harvest.note(place, reading.sentences(), warnings.list());
        Optional.ofNullable(exposures)
                .ifPresent(listed -> listed.volumes(place.position()).forEach(harvest.join::add));
        harvest.later(place, sums, endMonth);
    }

    private void keep(SegmentName segment, ListingRecord record, double rate) {
        boolean hasLayer = false;
        boolean hasAmount = false;
        boolean isTaken = false;
        boolean isIncomplete = false;
        for (int k = 0; k < converted.length; k++) {
            MeasureColumns measure = measures.get(k);
            converted[k] = measure.counted(rate);
            hasLayer |= measure.takes && k < sums.size();
            hasAmount |= !Double.isNaN(measure.amount);
            isTaken |= measure.takes;
            isIncomplete |= measure.quantity != Quantity.EXPOSURE
                    && (measure.saysUnknown || (measure.isPartial && measure.measure.cumulates()));
        }

        for (int k = 0; k < sums.size() && hasLayer; k++) {
            sums.get(k).add(record, converted[k]);
        }
        if (claims != null) {
            claims.add(segment, record, Double.isNaN(rate) ? 1 : rate);
            isIncomplete |= claims.lacksBalance();
        }
        if (isIncomplete || (isTaken && !hasAmount)) {
            reading.noteBlank(record.cells.number());
        }
        if (exposures != null && !Double.isNaN(converted[converted.length - 1])) {
            exposures.add(segment, record, converted[converted.length - 1]);
        }
        currencies.see(record.cells);
    }

    /** An amount that no measure takes is counted by the first that reads its column. */
    private void passFiltered(MeasureColumns measure, ListingRecord record) {
        for (int term = 0; term < measure.columns.length; term++) {
            int column = measure.columns[term];
            boolean isTaken = false;
            for (MeasureColumns other : readers) {
                isTaken |= other.reads(column) && other.wouldTake(record);
            }
            double amount = isTaken || !isFirstReader(measure, column) ? Double.NaN : measure.leniently(record, term);
            measure.control.pass(Control.Cause.FILTERED, amount);
            // The first records show the kinds, and the others are spared the making of their rows.
            if (Math.abs(amount) > 0
                    && filtered.size() < MOST_NAMED
                    && (filtered.isEmpty() || record.cells.number() < SheetHead.MOST_ROWS)) {
                filtered.add(requireNonNull(measure.where).describe(record.cells.row()));
            }
        }
    }

    private boolean isFirstReader(MeasureColumns measure, int column) {
        for (MeasureColumns other : readers) {
            if (other.reads(column)) {
                return other.equals(measure);
            }
        }
        return false;
    }

    private SegmentName segment(ListingRecord record) {
        int index = record.group.index();
        while (segments.size() <= index) {
            segments.add(null);
        }
        SegmentName segment = segments.get(index);
        if (segment == null) {
            segment = harvest.names.of(place.position(), record.group.names());
            segments.set(index, segment);
        }
        return segment;
    }
}
