package dev.runoff.table.reading;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Source;
import dev.runoff.table.cell.Decimals;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.layout.Control;
import dev.runoff.table.layout.ListingRecord;
import dev.runoff.table.segment.SegmentName;
import dev.runoff.table.segment.Volume;
import dev.runoff.table.source.MemoryBudget;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The exposures in a listing, by group and origin. */
final class ListedExposures {
    private static final int BYTES_PER_ORIGIN = 250;

    private final MeasureColumns columns;
    private final boolean repeats;
    private final MemoryBudget budget;
    private final Map<Long, Held> held = new LinkedHashMap<>();

    private static final class Held {
        final SegmentName segment;
        final NamedPeriod origin;
        final int group;
        final int row;
        double amount;
        int time;
        int rows = 1;
        boolean isDoubled;

        Held(SegmentName segment, ListingRecord record, double amount, int time) {
            this.segment = segment;
            this.origin = record.origin;
            this.group = record.group.index();
            this.row = record.cells.number();
            this.amount = amount;
            this.time = time;
        }
    }

    ListedExposures(MeasureColumns columns, Source.Kind kind, MemoryBudget budget) {
        this.columns = columns;
        this.repeats = kind == Source.Kind.RECORDS && columns.measure.basis() == null;
        this.budget = budget;
    }

    void add(SegmentName segment, ListingRecord record, double amount) {
        NamedPeriod valuation = record.valuation;
        int time = valuation == null ? record.age : 32 * valuation.lastMonth() + valuation.day();
        long key = ((long) record.group.index() << 25)
                | ((long) record.origin.month() << 5)
                | ((long) record.origin.kind().months << 1)
                | (record.origin.kind() == NamedPeriod.Kind.DATE ? 1 : 0);
        Held before = held.get(key);
        if (before == null) {
            budget.take(BYTES_PER_ORIGIN);
            held.put(key, new Held(segment, record, amount, time));
        } else if (repeats) {
            if (amount != before.amount) {
                throw record.place(columns.columns[0])
                        .refusal(
                                "the exposure is " + Words.number(amount) + ", but row " + before.row + " gives "
                                        + Words.number(before.amount)
                                        + " for the same origin; give each origin one exposure, name the columns that tell them apart as groupBy, or give the exposure a basis");
            }
            columns.control.leaveOut(Control.Cause.REPEATED, amount);
        } else if (!columns.measure.cumulates() || time == before.time) {
            before.isDoubled = ++before.rows == 2 && amount != 0 && amount == before.amount && time == before.time;
            before.amount = Decimals.plus(before.amount, amount);
        } else {
            columns.control.leaveOut(Control.Cause.EARLIER_POSITIONS, time > before.time ? before.amount : amount);
            before.amount = time > before.time ? amount : before.amount;
            before.time = Math.max(time, before.time);
        }
    }

    /** Two equal halves are in order where every origin has them. */
    void warn(Warnings warnings) {
        if (held.values().stream().anyMatch(one -> one.rows == 1)) {
            warnings.addNames(
                    FileCode.EXPOSURE_ROW_TWICE,
                    held.values().stream()
                            .filter(one -> one.isDoubled)
                            .map(one -> String.valueOf(one.row))
                            .toList(),
                    "The exposure in row {} stands again in a later row, and both were added up. If one is a copy, delete it.");
        }
    }

    Stream<Volume> volumes(int source) {
        return held.values().stream()
                .map(one -> new Volume(
                        one.segment,
                        source,
                        one.group,
                        one.origin.isDated(),
                        one.origin.month(),
                        one.origin.isDated() ? one.origin.kind().months : 0,
                        one.amount,
                        repeats && one.origin.kind() == NamedPeriod.Kind.DATE,
                        columns.control));
    }
}
