package dev.runoff.table.layout;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.cell.CommonStep;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Columns from ages, which count periods from 0 or 1, or else give months or fractions of years.
 *
 * @param first the age of column 0, in twelfths
 * @param step the twelfths from one column to the next
 */
record AgeAxis(int originMonths, int months, int firstAgeMonths, int first, int step) implements DevelopmentAxis {
    private static final int ONE = 12;

    static AgeAxis of(EntryLedger ledger, OriginAxis origins, TableReading reading) {
        TreeSet<Integer> ages = ledger.ages;
        boolean whole = ages.stream().allMatch(age -> age % ONE == 0);
        int spacing = CommonStep.of(ages);
        // A few records may skip an age by chance, but ages in months lie whole quarters apart.
        boolean counts =
                whole && (spacing == ONE || ages.last() < 3 * ONE || (ages.first() <= ONE && spacing % (3 * ONE) != 0));
        AgeAxis axis = counts ? counted(ledger, origins, reading) : timed(ledger, origins, reading, whole ? ONE : 1);
        DevelopmentAxis.requireDivides(axis.months, axis.originMonths);
        reading.notes.say(
                counts
                        ? "The ages count periods from " + axis.label(0) + "."
                        : "The ages are in " + (whole ? "months." : "years."));
        return axis;
    }

    private static AgeAxis counted(EntryLedger ledger, OriginAxis origins, TableReading reading) {
        int first = Math.min(ledger.ages.first(), ONE);
        int originMonths = requireNonNullElse(origins.months(), 12);
        Integer given = reading.settings.developmentMonths();
        int months = requireNonNullElse(given, originMonths);
        int stairs = stairs(ledger, origins, ONE);
        if (given == null && stairs > 1 && originMonths % stairs == 0) {
            months = originMonths / stairs;
            reading.notes.warn(
                    FileCode.PERIODS_FROM_SHAPE,
                    "Each origin has " + stairs + " ages fewer than the one before, so an age was taken as " + months
                            + " months. If that is wrong, set developmentMonths.");
        } else if (given != null && origins.months() == null && stairs > 0) {
            originMonths = stairs * given;
        }
        return new AgeAxis(originMonths, months, months, first, ONE);
    }

    /** Ages in which a month is {@code unit} twelfths. */
    private static AgeAxis timed(EntryLedger ledger, OriginAxis origins, TableReading reading, int unit) {
        int spacing = CommonStep.of(ledger.ages) / unit;
        int youngest = ledger.ages.first() / unit;
        Integer known = origins.months();
        int shown = known != null && spacing % known == 0 ? known : spacing;
        int months = requireNonNullElse(reading.settings.developmentMonths(), shown > 0 ? shown : 12);
        if (spacing % months != 0) {
            throw Refusal.invalid(
                    "/developmentMonths",
                    "the ages in the file lie " + spacing + " months apart, not " + months
                            + "; leave out developmentMonths, and post the triangle to"
                            + " /v1/aggregations for longer periods");
        }
        int first = youngest == 0 || reading.settings.cumulates() ? youngest : (youngest - 1) % months + 1;
        int stairs = known == null ? stairs(ledger, origins, months * unit) : 0;
        int originMonths = requireNonNullElse(known, stairs > 0 ? stairs * months : 12);
        return new AgeAxis(originMonths, months, first == 0 ? months : first, first * unit, months * unit);
    }

    /** By how many columns each origin is shorter than the one before, or 0 if that is not the same throughout. */
    private static int stairs(EntryLedger ledger, OriginAxis origins, int step) {
        TreeMap<Integer, Integer> oldest = new TreeMap<>();
        ledger.groups()
                .forEach(group -> group.cells().forEach((key, tally) -> {
                    if (tally.isKnown()) {
                        oldest.merge(origins.row(key.origin()), key.development(), Math::max);
                    }
                }));
        List<Integer> drops = new ArrayList<>();
        oldest.forEach((row, age) -> {
            Integer next = oldest.get(row + 1);
            if (next != null && next < ledger.ages.last()) {
                drops.add((age - next) / step);
            }
        });
        // The first drop may be cut short by the last column.
        boolean even = drops.size() > 1 && drops.stream().skip(1).distinct().count() == 1;
        int last = even ? drops.get(1) : 0;
        return even && last > 0 && (drops.get(0) == last || (drops.size() > 2 && drops.get(0) < last)) ? last : 0;
    }

    @Override
    public int column(int row, int key) {
        return (key - first) / step;
    }

    @Override
    public String label(int column) {
        return Words.number((first + column * step) / (double) ONE);
    }
}
