package dev.runoff.table.layout;

import dev.runoff.problem.Kebab;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.work.Limits;
import java.time.LocalDate;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's rows and columns lie in time, so that the triangles of several tables can be laid over each other.
 * Months count from the year 0, and numbered or named origins are placed as if origin 0 began then.
 *
 * @param firstMonth the month in which row 0 begins
 * @param endMonth the month after the valuation
 * @param valuation the valuation's date, where the file or the settings tell
 * @param lastRow the newest origin that has an entry and has begun by the valuation
 */
public record TableCalendar(
        Origins origins,
        int originMonths,
        int developmentMonths,
        int firstAgeMonths,
        int firstMonth,
        int endMonth,
        int lastRow,
        @Nullable LocalDate valuation,
        IntFunction<String> originLabel,
        IntFunction<String> ageLabel) {

    public enum Origins implements Kebab {
        DATED,
        NUMBERED,
        NAMED
    }

    public int startOf(int row) {
        return firstMonth + row * originMonths;
    }

    /** How many columns of the row lie on or before the valuation. */
    public int pastColumns(int row) {
        return Math.max(0, Math.floorDiv(endMonth - startOf(row) - firstAgeMonths, developmentMonths) + 1);
    }

    /** Refuses a triangle with too many rows or columns. Yearly periods can be no longer, so there a date is to blame. */
    public void requireSize(int firstRow, int height, int width, String ofGroup, Limits limits) {
        if (Math.max(height, width) > limits.periods()) {
            boolean isTall = height > limits.periods();
            String setting = isTall ? "originMonths" : "developmentMonths";
            boolean canLengthen = origins == Origins.DATED && (isTall ? originMonths : developmentMonths) < 12;
            throw Refusal.of(
                    ProblemCode.TOO_LARGE,
                    "/" + setting,
                    "there are "
                            + (isTall
                                    ? height + " origins" + ofGroup + " from " + originLabel.apply(firstRow) + " to "
                                            + originLabel.apply(firstRow + height - 1)
                                    : width + " columns" + ofGroup)
                            + ", and the limit is " + limits.periods()
                            + " (runoff.limits.periods): look for a period that is far too early or late, "
                            + (canLengthen ? "or set " + setting + "=12" : "or raise the limit"));
        }
    }

    public LocalDate lastDay() {
        return NamedPeriod.yearMonth(endMonth - 1).atEndOfMonth();
    }
}
