package dev.runoff.table;

import dev.runoff.table.Period.Kind;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the origins, or the valuations, of a file have in common. */
final class Series {
    private final String noun;
    private final TreeSet<Integer> months = new TreeSet<>();
    private Kind kind = Kind.NUMBER;
    private @Nullable Place first;
    private boolean allStartMonths = true;
    private boolean allEndMonths = true;

    Series(String noun) {
        this.noun = noun;
    }

    void add(Period period, Place place) {
        if (first == null) {
            first = place;
            kind = period.kind();
        } else if (period.kind() != kind) {
            throw place.refusal("this " + noun + " is " + period.kind().words + ", but the one in " + first.describe()
                    + " is " + kind.words + "; write them all in one way, and years that span two as 2011/2012");
        }
        months.add(period.month());
        if (kind == Kind.DATE) {
            allStartMonths &= period.day() == 1;
            allEndMonths = allEndMonths
                    && period.day() == Period.yearMonth(period.month()).lengthOfMonth();
        }
    }

    Kind kind() {
        return kind;
    }

    boolean isEmpty() {
        return months.isEmpty();
    }

    int firstMonth() {
        return months.first();
    }

    int lastMonth() {
        return months.last();
    }

    /** Whether these are the days on which things happened, and not dates that stand for periods. */
    boolean isScattered() {
        return kind == Kind.DATE && !allStartMonths && !allEndMonths;
    }

    boolean isFirstDays() {
        return kind == Kind.DATE && allStartMonths;
    }

    boolean isLastDays() {
        return kind == Kind.DATE && allEndMonths;
    }

    /** The longest step on which all lie, or 0 if there is only one. */
    int step() {
        return commonStep(months);
    }

    /** The step if it divides a year and most of its points occur, or else 0. */
    int regularStep() {
        int step = step();
        return step > 0 && 12 % step == 0 && skipped(step) < months.size() ? step : 0;
    }

    /** How many points between the first and the last do not occur. */
    int skipped(int step) {
        return (lastMonth() - firstMonth()) / step + 1 - months.size();
    }

    int size() {
        return months.size();
    }

    static int commonStep(NavigableSet<Integer> points) {
        return points.stream().mapToInt(point -> point - points.first()).reduce(0, Series::gcd);
    }

    static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
