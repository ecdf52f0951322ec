package dev.runoff.report.layout;

import dev.runoff.numeric.Vectors;
import dev.runoff.work.Deadline;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What goes into one cell.
 *
 * @param formulas ways to work out {@code value}, of which the first that does is written
 * @param words a String or a LocalDate
 */
public record Entry(
        Kind kind,
        double value,
        List<Formula> formulas,
        @Nullable Object words,
        boolean struck) {
    public static final Entry BLANK = new Entry(Kind.BLANK, Double.NaN, List.of(), null, false);

    private static final double RELATIVE_TOLERANCE = 1e-10;
    private static final double ROUNDING = 1e-12;
    private static final int LONGEST_FORMULA = 8000;

    /** Where a cell's content comes from. */
    public enum Kind {
        BLANK,
        WORDS,
        /** Data or a selection, which a reviewer may change. */
        INPUT,
        FORMULA,
        /** The service's figure, which does not move with the other cells. */
        FIXED
    }

    public static Entry input(double value) {
        return number(Kind.INPUT, value, List.of());
    }

    public static Entry fixed(@Nullable Double value) {
        return value == null ? BLANK : number(Kind.FIXED, value, List.of());
    }

    /** A step of the workings for which the service has no figure of its own. */
    public static Entry formula(Formula formula) {
        return checked(formula.value(), formula);
    }

    /** The service's figure: as a formula if one of these reproduces it, and otherwise as a marked value. */
    public static Entry checked(@Nullable Double figure, Formula... formulas) {
        return figure == null ? BLANK : number(Kind.FORMULA, figure, Arrays.asList(formulas));
    }

    public static Entry text(@Nullable String text) {
        return text == null || text.isEmpty() ? BLANK : new Entry(Kind.WORDS, Double.NaN, List.of(), text, false);
    }

    public static Entry date(@Nullable LocalDate date) {
        return date == null ? BLANK : new Entry(Kind.WORDS, Double.NaN, List.of(), date, false);
    }

    static double[] values(int count, IntFunction<Entry> entries) {
        Deadline.check();
        return Vectors.of(count, k -> entries.apply(k).value());
    }

    public Entry struckIf(boolean isLeftOut) {
        return new Entry(kind, value, formulas, words, isLeftOut);
    }

    /** The formula to write. {@code scale} is the size of the numbers behind it, which bounds its rounding. */
    @Nullable
    public Formula reproducing(double scale) {
        for (Formula formula : formulas) {
            if (Math.abs(formula.value() - value) <= RELATIVE_TOLERANCE * Math.abs(value) + ROUNDING * scale
                    && formula.text().length() <= LONGEST_FORMULA) {
                return formula;
            }
        }
        return null;
    }

    private static Entry number(Kind kind, double value, List<Formula> formulas) {
        return Double.isFinite(value) ? new Entry(kind, value, formulas, null, false) : BLANK;
    }
}
