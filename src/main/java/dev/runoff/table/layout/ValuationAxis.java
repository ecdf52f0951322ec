package dev.runoff.table.layout;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.table.cell.CommonStep;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.NamedPeriod.Kind;
import java.time.LocalDate;
import java.util.Map;

/**
 * Columns from dates or calendar periods. They are counted back from the valuation, so that every diagonal is whole
 * wherever in the year the valuation lies.
 *
 * @param shift the months from an entry's key to the end of the period that it stands for
 */
record ValuationAxis(OriginAxis origins, int months, int firstAgeMonths, int shift, boolean cumulative)
        implements DevelopmentAxis {
    static ValuationAxis of(EntryLedger ledger, OriginAxis origins, TableReading reading) {
        FileSettings settings = reading.settings;
        PeriodSeries valuations = ledger.valuations;

        int spacing =
                settings.cumulates() ? valuations.step() : valuations.isScattered() ? 0 : valuations.regularStep();
        int months = columnMonths(valuations, spacing, origins, settings);
        if (!settings.cumulates() && valuations.kind().months == 1 && spacing > 1 && valuations.skipped(spacing) > 0) {
            reading.notes.warn(
                    FileCode.UNEVEN_VALUATIONS,
                    "The valuations are not evenly spaced. Each amount was put in the one period in"
                            + " which it is dated, which is wrong if it covers a longer time.");
        }
        int shift = valuations.isFirstDays()
                ? firstDayShift(ledger, origins, reading, spacing)
                : firstMonthShift(valuations, origins, reading, spacing);
        if (settings.cumulates() ? !valuations.isFirstDays() && !valuations.isScattered() : valuations.isLastDays()) {
            PartPeriod.lastWhole(valuations.months(), settings.cumulates() ? 3 : 12)
                    .ifPresent(month -> PartPeriod.warn(
                            reading.notes,
                            NamedPeriod.yearMonth(month + valuations.kind().months - 1)
                                    .atEndOfMonth()));
        }
        int last = Integer.MIN_VALUE;
        int youngest = Integer.MAX_VALUE;
        for (EntryLedger.Group group : ledger.groups()) {
            for (Map.Entry<EntryLedger.Key, CellTally> cell : group.cells().entrySet()) {
                int age = cell.getKey().development()
                        + shift
                        + 1
                        - origins.startOf(origins.row(cell.getKey().origin()));
                if (cell.getValue().isKnown()) {
                    last = Math.max(last, cell.getKey().development() + shift);
                    youngest = age > 0 ? Math.min(youngest, age) : youngest;
                }
            }
        }
        LocalDate asOf = settings.asOf();
        int valuation = asOf == null || settings.cumulates()
                ? last
                : NamedPeriod.of(asOf).month();
        int firstAge = Math.floorMod(valuation - origins.start(), months) + 1;
        if (asOf == null && firstAge != months && spacing != months && !settings.cumulates()) {
            reading.notes.warn(
                    FileCode.VALUATION_INSIDE_PERIOD,
                    "The latest amount is dated in " + NamedPeriod.yearMonth(valuation)
                            + ", so the valuation is the end of that month and the ages are " + firstAge + ", "
                            + (firstAge + months) + ", … months. If the file is complete to a later day, set asOf.");
        }
        if (asOf != null && !settings.cumulates() && asOf.getDayOfMonth() != asOf.lengthOfMonth()) {
            reading.notes.warn(
                    FileCode.VALUATION_INSIDE_PERIOD,
                    "asOf is " + asOf + ", but ages count whole months, so the rest of that month counts"
                            + " as having no amounts and the reserve may be too low. For the month before, give "
                            + asOf.withDayOfMonth(1).minusDays(1) + ".");
        }
        while (settings.cumulates() && firstAge < youngest && youngest != Integer.MAX_VALUE) {
            firstAge += months;
        }
        return new ValuationAxis(origins, months, firstAge, shift, settings.cumulates());
    }

    private static int columnMonths(PeriodSeries valuations, int spacing, OriginAxis origins, FileSettings settings) {
        Kind kind = valuations.kind();
        int named = kind == Kind.MONTH && spacing > 0 ? spacing : kind.months;
        int shown = settings.cumulates() || kind == Kind.DATE ? CommonStep.gcd(origins.step(), spacing) : named;
        int months = requireNonNullElse(settings.developmentMonths(), shown);
        DevelopmentAxis.requireDivides(months, origins.step());
        if (!settings.cumulates() && months % kind.months != 0) {
            throw Refusal.invalid(
                    "/developmentMonths",
                    "each amount covers " + kind.words + ", which cannot be split into periods of " + months
                            + " months; leave out developmentMonths");
        }
        LocalDate asOf = settings.asOf();
        if (asOf != null && (NamedPeriod.of(asOf).month() + 1 - valuations.firstMonth()) % kind.months != 0) {
            throw Refusal.invalid(
                    "/asOf",
                    "each valuation in the file is " + kind.words + ", and " + asOf
                            + " falls inside one; give the day on which one ends, or write the valuations as dates");
        }
        return months;
    }

    /** 2022-04 names a quarter where the months lie a quarter apart and start with the origins. */
    private static int firstMonthShift(PeriodSeries valuations, OriginAxis origins, TableReading reading, int spacing) {
        // Years valued each January may well be valued at 31 January.
        boolean namesPeriods = valuations.kind() == Kind.MONTH
                && spacing > 1
                && origins.step() % spacing == 0
                && (spacing < 12 || origins.kind() == Kind.MONTH)
                && Math.floorMod(valuations.firstMonth() - origins.start(), spacing) == 0;
        if (namesPeriods) {
            reading.notes.warn(
                    FileCode.PERIODS_BY_FIRST_MONTH,
                    "Each valuation is the first month of a period, and was taken to name the " + spacing
                            + " months that it opens. If it is the end of that one month, write it as a date.");
        }
        return namesPeriods ? spacing - 1 : 0;
    }

    /** 1 January may name the year that it opens, or the balance with which the year before closed. */
    private static int firstDayShift(EntryLedger ledger, OriginAxis origins, TableReading reading, int spacing) {
        boolean opensOrigin = ledger.groups().stream()
                .flatMap(group -> group.cells().entrySet().stream())
                .anyMatch(cell -> !cell.getValue().isNil()
                        && cell.getKey().development()
                                == origins.startOf(origins.row(cell.getKey().origin())));
        if (ledger.holdsPositions && !opensOrigin) {
            reading.notes.say("Each valuation is the first of a month, and was taken as the close of the day before.");
            return -1;
        }
        if (spacing > 1 && Math.floorMod(ledger.valuations.firstMonth() - origins.start(), spacing) == 0) {
            reading.notes.say("Each valuation is the first of a month, and was taken to name the " + spacing
                    + " months that it opens.");
            return spacing - 1;
        }
        return 0;
    }

    @Override
    public int originMonths() {
        return origins.step();
    }

    @Override
    public int column(int row, int key) {
        int age = key + shift + 1 - origins.startOf(row);
        if (age < 1) {
            return BEFORE_ORIGIN;
        }
        if (cumulative && (age < firstAgeMonths || (age - firstAgeMonths) % months != 0)) {
            return BETWEEN_COLUMNS;
        }
        return -Math.floorDiv(firstAgeMonths - age, months);
    }

    @Override
    public String label(int column) {
        return Integer.toString(firstAgeMonths + column * months);
    }
}
