package dev.runoff.table.layout;

import dev.runoff.table.cell.CommonStep;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.NamedPeriod.Kind;
import dev.runoff.table.source.CellAddress;
import java.util.BitSet;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the origins, or the valuations, of a file have in common. */
final class PeriodSeries {
    private final String noun;
    private final TreeSet<Integer> months = new TreeSet<>();
    private final BitSet seen = new BitSet();
    private Kind kind = Kind.NUMBER;
    private @Nullable CellAddress first;
    private boolean allStartMonths = true;
    private boolean allEndMonths = true;

    PeriodSeries(String noun) {
        this.noun = noun;
    }

    void add(NamedPeriod period, CellAddress place) {
        if (first == null) {
            first = place;
            kind = period.kind();
        } else if (period.kind() != kind) {
            throw place.refusal("this " + noun + " is " + period.kind().words + ", but the one in " + first.describe()
                    + " is " + kind.words + "; write them all in one way, and years that span two as 2011/2012");
        }
        if (!seen.get(period.month())) {
            seen.set(period.month());
            months.add(period.month());
        }
        if (kind == Kind.DATE) {
            allStartMonths &= period.day() == 1;
            allEndMonths = allEndMonths
                    && period.day() == NamedPeriod.yearMonth(period.month()).lengthOfMonth();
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
        return CommonStep.of(months);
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

    NavigableSet<Integer> months() {
        return months;
    }
}
