package dev.runoff.table.layout;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Refusal;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.NamedPeriod.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a file's triangles.
 *
 * @param months the length of an origin period, where the settings or the origins show it
 * @param start the key at which row 0 begins
 * @param step the keys that one row spans
 */
record OriginAxis(Kind kind, @Nullable Integer months, int start, int step, List<String> names) {
    static OriginAxis of(EntryLedger ledger, FileSettings settings) {
        PeriodSeries origins = ledger.origins;
        Integer given = settings.originMonths();
        Kind kind = origins.kind();
        if (kind == Kind.NUMBER) {
            if (origins.skipped(1) > origins.size()) {
                throw Refusal.invalid(
                        "/origin",
                        "the origins are plain numbers from " + origins.firstMonth() + " to " + origins.lastMonth()
                                + ", and most between them are missing; number them 1, 2,"
                                + " 3, or write years with four digits");
            }
            return new OriginAxis(kind, given, origins.firstMonth(), 1, ledger.originNames);
        }
        // Months, or the first or last days of months, that lie a period apart are the names of those periods.
        int spacing = kind.months == 1 && !origins.isScattered() ? origins.regularStep() : 0;
        int shown = spacing > 0 ? spacing : kind == Kind.DATE ? 12 : kind.months;
        int months = requireNonNullElse(given, settings.fiscalYearStart() != null && kind == Kind.DATE ? 12 : shown);
        if (months % kind.months != 0) {
            throw Refusal.invalid(
                    "/originMonths",
                    "each origin in the file is " + kind.words + ", which does not fit in periods of " + months
                            + " months; leave out originMonths");
        }
        boolean namesEnds = origins.isLastDays() || (kind == Kind.MONTH && (origins.firstMonth() + 1) % months == 0);
        int anchor = spacing == months && settings.fiscalYearStart() == null
                ? origins.firstMonth() + (namesEnds ? 1 : 0)
                : settings.yearOffset() + 12 * Math.floorDiv(origins.firstMonth() - settings.yearOffset(), 12);
        if (Math.floorMod(origins.firstMonth() - anchor, kind.months) != 0) {
            throw Refusal.invalid(
                    "/fiscalYearStart",
                    "each origin in the file is " + kind.words
                            + ", and a year cannot start inside one; give the origins as months or dates");
        }
        if (months > shown && origins.size() > 1 && ledger.valuations.isEmpty()) {
            throw Refusal.invalid(
                    "/originMonths",
                    "the origins in the file are periods of " + shown
                            + " months with ages of their own, so they cannot be added up by age; set originMonths="
                            + shown
                            + " and post the triangle to /v1/aggregations, or name a column of dates as valuation");
        }
        int start = origins.firstMonth() - Math.floorMod(origins.firstMonth() - anchor, months);
        return new OriginAxis(kind, months, start, months, List.of());
    }

    boolean isDated() {
        return kind != Kind.NUMBER;
    }

    int row(int key) {
        return Math.floorDiv(key - start, step);
    }

    /** The month in which the row's period begins. */
    int startOf(int row) {
        return start + row * step;
    }

    String label(int row) {
        int first = startOf(row);
        if (!isDated()) {
            return names.isEmpty() ? Integer.toString(first) : names.get(first);
        }
        int year = first / 12;
        if (step == 12) {
            return first % 12 == 0 ? Integer.toString(year) : year + "/" + (year + 1);
        }
        return (step == 3 || step == 6) && first % step == 0
                ? year + (step == 3 ? "Q" : "H") + (first % 12 / step + 1)
                : NamedPeriod.yearMonth(first).toString();
    }
}
