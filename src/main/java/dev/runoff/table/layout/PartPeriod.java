package dev.runoff.table.layout;

import dev.runoff.findings.codes.FileCode;
import dev.runoff.table.cell.CommonStep;
import java.time.LocalDate;
import java.util.NavigableSet;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Valuations at regular dates, such as year-ends, that end with a shorter step. No set of columns fits both, so the
 * triangle is mostly gaps or its periods are skewed.
 */
public final class PartPeriod {

    private PartPeriod() {}

    /** The last of the regular points, if there are at least two and one more follows too soon. */
    static OptionalInt lastWhole(NavigableSet<Integer> points, int leastStep) {
        if (points.size() < 3) {
            return OptionalInt.empty();
        }
        NavigableSet<Integer> whole = points.headSet(points.last(), false);
        int step = CommonStep.of(whole);
        boolean regular = step >= leastStep && (whole.last() - whole.first()) / step + 1 == whole.size();
        return regular && points.last() - whole.last() < step ? OptionalInt.of(whole.last()) : OptionalInt.empty();
    }

    /** {@code wholeEnd} is the day of the last regular valuation, where the origins have dates. */
    static void warn(ReadingNotes notes, @Nullable LocalDate wholeEnd) {
        notes.warn(
                FileCode.PART_PERIOD,
                "The valuations lie whole periods apart, except the last, which covers a part of one, so the latest"
                        + " diagonal does not line up with the others. "
                        + (wholeEnd == null ? "Remove it" : "Set asOf=" + wholeEnd + " to leave it out")
                        + ", or give every valuation at the same time of year as the last.");
    }
}
