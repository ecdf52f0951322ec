package dev.runoff.table;

import dev.runoff.problem.Refusal;
import dev.runoff.table.Notes.Remark;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The rows, the columns and the valuation that all triangles of a file share. */
final class Frame {
    final OriginAxis origins;
    final DevelopmentAxis developments;

    private final Reading reading;
    private final boolean byValuation;
    private int lastKnown = -1;
    private int lastNonZero = -1;
    private final int lastRow;
    private int lastKnownRow;
    private int lastColumn;

    private final int valuation;

    Frame(Ledger ledger, Reading reading) {
        this.reading = reading;
        if (ledger.groups().stream()
                .flatMap(group -> group.cells().values().stream())
                .noneMatch(Tally::isKnown)) {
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
        int months = developments.months();
        LocalDate date = dateOf(valuation);
        reading.notes.say("The amounts are " + reading.settings.basis().label() + ", with originMonths="
                + developments.originMonths() + ", developmentMonths=" + months + " and firstAgeMonths="
                + developments.firstAgeMonths() + "."
                + (origins.isDated()
                        ? " The first origin period starts in " + Period.yearMonth(origins.start()) + "."
                        : "")
                + (date == null ? "" : " The valuation is " + date + "."));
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
                && (!origins.isDated() || Period.of(asOf).month() == lastMonthOf(period))) {
            return asOf;
        }
        return origins.isDated() && (byValuation || asOf != null)
                ? Period.yearMonth(lastMonthOf(period)).atEndOfMonth()
                : null;
    }

    private int lastMonthOf(int period) {
        return origins.start() + developments.firstAgeMonths() - 1 + period * developments.months();
    }

    private void survey(Ledger.Key key, Tally tally) {
        int row = origins.row(key.origin());
        int column = developments.column(row, key.development());
        if (column == DevelopmentAxis.BEFORE_ORIGIN && !tally.isNil()) {
            reading.faults.add(Ledger.beforeOrigin(tally));
        } else if (column == DevelopmentAxis.BETWEEN_COLUMNS && tally.isKnown()) {
            reading.notes.remark(Remark.BETWEEN_VALUATIONS, () -> tally.place(0).describe());
        } else if (column >= 0 && tally.isKnown()) {
            int period = developments.period(row, column);
            lastKnown = Math.max(lastKnown, period);
            lastColumn = Math.max(lastColumn, column);
            lastNonZero = tally.isNil() ? lastNonZero : Math.max(lastNonZero, period);
            lastKnownRow = Math.max(lastKnownRow, row);
        }
    }

    private int findValuation() {
        LocalDate asOf = reading.settings.asOf();
        if (asOf != null && origins.isDated()) {
            int months = Period.of(asOf).month() - lastMonthOf(0);
            if (months < 0 || months % developments.months() != 0) {
                throw Refusal.invalid(
                        "/asOf",
                        "no column ends on " + asOf + ": the first ends in " + Period.yearMonth(lastMonthOf(0))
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
                    "zeros-as-future",
                    "Every cell below the latest diagonal is 0, so those cells were taken as the future."
                            + " If they are observations, set asOf to the day on which the last of them ends.");
        }
        return padded ? lastNonZero : lastKnown;
    }
}
