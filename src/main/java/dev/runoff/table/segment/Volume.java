package dev.runoff.table.segment;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.layout.ControlTotals;
import dev.runoff.table.layout.TableCalendar;

/**
 * An exposure of a segment.
 *
 * @param group tells the groups of its source apart, which may have been renamed to one segment
 * @param month the month in which its period starts, or for a numbered origin of records its number
 * @param months the length of its period, or 0 for such a number
 * @param isRepeated whether others in the same origin period say the same again, as those of claims with dates do
 */
public record Volume(
        SegmentName segment,
        int source,
        int group,
        boolean isDated,
        int month,
        int months,
        double amount,
        boolean isRepeated,
        ControlTotals control) {

    /** The row of the calendar, which may lie outside the triangle. */
    int rowIn(TableCalendar calendar) {
        int length = calendar.originMonths();
        int offset = (months == 0 ? month * length : month) - calendar.firstMonth();
        if (isDated != (calendar.origins() == TableCalendar.Origins.DATED)
                || Math.floorMod(offset, length) + months > length) {
            throw Refusal.invalid(
                    "/sources/" + source + "/origin",
                    "the exposures of " + Words.quote(segment.id()) + " do not fit its origins, which are periods of "
                            + length + " months such as "
                            + calendar.originLabel().apply(0)
                            + "; give an exposure for each origin, or set originMonths"
                            + " and fiscalYearStart alike in the sources");
        }
        return Math.floorDiv(offset, length);
    }
}
