package dev.runoff.table.layout;

import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.NamedPeriod.Kind;
import dev.runoff.table.layout.ReadingNotes.Remark;
import java.time.LocalDate;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The rows, the columns and the valuation that all triangles of a file share. */
final class TriangleFrame {
    final OriginAxis origins;
    final DevelopmentAxis developments;

    private final TableReading reading;
    private final boolean byValuation;
    private int lastKnown = -1;
    private int lastNonZero = -1;
    private final int lastRow;
    private int lastKnownRow;
    private int lastColumn;

    private final int valuation;

    /** The calendar periods in which some amount is known. */
    private final TreeSet<Integer> knownPeriods = new TreeSet<>();

    static TriangleFrame of(EntryLedger ledger, TableReading reading) {
        if (ledger.valuations.isEmpty() && reading.settings.cumulates() && reading.settings.asOf() != null) {
            cutPartPeriod(ledger, reading);
        }
        return new TriangleFrame(ledger, reading);
    }

    /** Ages that only a part period after asOf has must go before they can shape the columns. */
    private static void cutPartPeriod(EntryLedger ledger, TableReading reading) {
        if (ledger.ages.isEmpty() || ledger.origins.kind() == Kind.NUMBER) {
            return;
        }
        TriangleFrame uncut = new TriangleFrame(ledger, reading.unnoted());
        if (PartPeriod.lastWhole(uncut.knownPeriods, 2).orElse(-1) >= uncut.valuation) {
            ledger.removeLater(key -> {
                int row = uncut.origins.row(key.origin());
                return !uncut.isPast(row, uncut.developments.column(row, key.development()));
            });
        }
    }

    private TriangleFrame(EntryLedger ledger, TableReading reading) {
        this.reading = reading;
        if (ledger.groups().stream()
                .flatMap(group -> group.cells().values().stream())
                .noneMatch(CellTally::isKnown)) {
            throw Refusal.invalid(
                    "",
                    "the file holds no amount below its header"
                            + (reading.settings.asOf() == null ? "" : " up to asOf"));
        }
        this.byValuation = !ledger.valuations.isEmpty();
        this.origins = OriginAxis.of(ledger, reading.settings);
        this.developments =
                byValuation ? ValuationAxis.of(ledger, origins, reading) : AgeAxis.of(ledger, origins, reading);
        this.lastRow = origins.row(ledger.origins.lastMonth());
        ledger.groups().forEach(group -> group.cells().forEach(this::survey));
        reading.faults.refuseIfAny();
        this.valuation = findValuation();
        if (!byValuation && reading.settings.cumulates()) {
            PartPeriod.lastWhole(knownPeriods, 2)
                    .ifPresent(period -> PartPeriod.warn(
                            reading.notes,
                            origins.isDated()
                                    ? NamedPeriod.yearMonth(lastMonthOf(period)).atEndOfMonth()
                                    : null));
        }
        int months = developments.months();
        LocalDate date = dateOf(valuation);
        reading.notes.say("The amounts are " + reading.settings.basis().label() + ", with originMonths="
                + developments.originMonths() + ", developmentMonths=" + months + " and firstAgeMonths="
                + developments.firstAgeMonths() + "."
                + (origins.isDated()
                        ? " The first origin period starts in " + NamedPeriod.yearMonth(origins.start()) + "."
                        : "")
                + (date == null ? "" : " The valuation is " + date + "."));
    }

    TableCalendar calendar() {
        int firstMonth = origins.isDated() ? origins.start() : origins.start() * developments.originMonths();
        return new TableCalendar(
                origins.isDated()
                        ? TableCalendar.Origins.DATED
                        : origins.names().isEmpty() ? TableCalendar.Origins.NUMBERED : TableCalendar.Origins.NAMED,
                developments.originMonths(),
                developments.months(),
                developments.firstAgeMonths(),
                firstMonth,
                firstMonth + developments.firstAgeMonths() + valuation * developments.months(),
                lastRow(),
                dateOf(valuation),
                origins::label,
                developments::label);
    }

    boolean isPast(int row, int column) {
        return developments.period(row, column) <= valuation;
    }

    /** The newest origin of the file that has begun by the valuation. */
    int lastRow() {
        return Math.min(lastRow, valuation / developments.period(1, 0));
    }

    /** How many columns the file speaks of for a triangle that starts in this row. */
    int widthFrom(int row) {
        int past = valuation - developments.period(row, 0) + 1;
        return byValuation ? past : Math.min(past, lastColumn + 1);
    }

    /** The day on which a calendar period ends, where the file or the settings tell. */
    @Nullable
    LocalDate dateOf(int period) {
        LocalDate asOf = reading.settings.asOf();
        if (asOf != null
                && period == valuation
                && (!origins.isDated() || NamedPeriod.of(asOf).month() == lastMonthOf(period))) {
            return asOf;
        }
        return origins.isDated() && (byValuation || asOf != null)
                ? NamedPeriod.yearMonth(lastMonthOf(period)).atEndOfMonth()
                : null;
    }

    private int lastMonthOf(int period) {
        return origins.start() + developments.firstAgeMonths() - 1 + period * developments.months();
    }

    private void survey(EntryLedger.Key key, CellTally tally) {
        int row = origins.row(key.origin());
        int column = developments.column(row, key.development());
        if (column == DevelopmentAxis.BEFORE_ORIGIN && !tally.isNil()) {
            reading.faults.add(EntryLedger.beforeOrigin(tally));
        } else if (column == DevelopmentAxis.BETWEEN_COLUMNS && tally.isKnown()) {
            reading.notes.leaveOut(Control.Cause.BETWEEN_VALUATIONS, tally);
            reading.notes.remark(Remark.BETWEEN_VALUATIONS, () -> tally.place(0).describe());
        } else if (column >= 0 && tally.isKnown()) {
            int period = developments.period(row, column);
            lastKnown = Math.max(lastKnown, period);
            knownPeriods.add(period);
            lastColumn = Math.max(lastColumn, column);
            lastNonZero = tally.isNil() ? lastNonZero : Math.max(lastNonZero, period);
            lastKnownRow = Math.max(lastKnownRow, row);
        }
    }

    /** The last calendar period of the origin with this number. Named origins count from 1. */
    private int endOfPeriod(int number) {
        int row = origins.row(origins.names().isEmpty() ? number : number - 1);
        if (origins.isDated() || row < 0) {
            throw Refusal.invalid(
                    "/asOf",
                    origins.isDated()
                            ? "the origins are dates or calendar periods, so asOf must be a date such as 2025-12-31"
                            : "period " + number + " ends before the first origin, " + origins.label(0)
                                    + "; give a later one");
        }
        return developments.period(row + 1, 0) - 1;
    }

    private int findValuation() {
        Integer period = reading.settings.asOfPeriod();
        if (period != null) {
            return endOfPeriod(period);
        }
        LocalDate asOf = reading.settings.asOf();
        if (asOf != null && origins.isDated()) {
            int months = NamedPeriod.of(asOf).month() - lastMonthOf(0);
            if (months < 0 || months % developments.months() != 0) {
                throw Refusal.invalid(
                        "/asOf",
                        "no column ends on " + asOf + ": the first ends in " + NamedPeriod.yearMonth(lastMonthOf(0))
                                + ", and the others every " + developments.months()
                                + " months. Give such a day, set fiscalYearStart, or write"
                                + " the ages in months, as 6, 18, 30");
            }
            return months / developments.months();
        }
        // Formulas often fill the future with zeros, which would make every reserve 0.
        boolean padded = !byValuation
                && lastKnownRow > 0
                && lastColumn > 0
                && lastKnown == developments.period(lastKnownRow, lastColumn)
                && lastNonZero >= developments.period(1, 0)
                && lastNonZero < Math.min(lastKnown, developments.period(lastKnownRow + 1, 0));
        if (padded) {
            reading.notes.warn(
                    FileCode.ZEROS_AS_FUTURE,
                    "Every cell below the latest diagonal is 0, so those cells were taken as the future."
                            + " If they are observations, set asOf to the day on which the last of them ends.");
        }
        return padded ? lastNonZero : lastKnown;
    }
}
