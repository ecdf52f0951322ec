package dev.runoff.table.segment;

import dev.runoff.recipe.Quantity;
import dev.runoff.table.layout.ControlTotals;
import dev.runoff.table.layout.TableCalendar;
import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The cumulative amounts that one table, or the claims, have for one measure of one segment.
 *
 * @param sources the positions in the recipe of the sources behind it
 * @param firstRow the calendar's row in which {@code rows} start
 * @param control where to count what the segment keeps of it, unless that is done
 */
public record Piece(
        SegmentName segment,
        @Nullable Component component,
        Quantity quantity,
        Kind kind,
        Set<Integer> sources,
        TableCalendar calendar,
        int firstRow,
        double[][] rows,
        @Nullable ControlTotals control) {

    public enum Kind {
        /** It says nothing of the origins and ages that it lacks. */
        CELLS,
        /** Nothing has happened outside it. */
        MOVEMENTS,
        CLAIMS,
        /** What the claims cede to excess-of-loss treaties. */
        LAYERS
    }

    boolean isWhole() {
        return kind != Kind.CELLS;
    }

    int firstMonth() {
        return calendar.startOf(firstRow);
    }

    int lastMonth() {
        return calendar.startOf(firstRow + rows.length - 1);
    }

    /** The age in months of the last column. */
    int oldestAge() {
        return calendar.firstAgeMonths() + (rows[0].length - 1) * calendar.developmentMonths();
    }

    boolean covers(int originMonth) {
        return isWhole() || (originMonth >= firstMonth() && originMonth <= lastMonth());
    }

    /** The amount of an origin that it covers, at a past age on which one of its columns ends or would end. */
    double at(int originMonth, int age) {
        if (originMonth < firstMonth() || originMonth > lastMonth()) {
            return 0;
        }
        double[] row = rows[(originMonth - firstMonth()) / calendar.originMonths()];
        int column = Math.floorDiv(age - calendar.firstAgeMonths(), calendar.developmentMonths());
        if (column < 0 || (column >= row.length && !isWhole())) {
            return Double.NaN;
        }
        return row[Math.min(column, row.length - 1)];
    }

    String pointer() {
        return "/sources/" + Collections.min(sources);
    }

    String describe() {
        return quantity.field + " of " + pointer();
    }
}
