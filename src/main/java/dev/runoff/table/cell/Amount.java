package dev.runoff.table.cell;

import dev.runoff.problem.Refusal;
import dev.runoff.recipe.DecimalMark;
import dev.runoff.table.source.CellBytes;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The amount of a cell, held without an object of its own where it is a plain decimal. It is reused from row to row. */
public final class Amount {
    /** In place of millionths, for an amount that is no whole number of them, or is too large. */
    public static final long INEXACT = Long.MIN_VALUE;

    public static final int FIXED_SCALE = 6;

    /** A sum of two stays within a long. */
    public static final long MOST_MILLIONTHS = 4_000_000_000_000_000_000L;

    private static final int MOST_DIGITS = 18;

    private long units;
    private int scale;
    private @Nullable CellAmount other;

    public Amount set(CellAmount amount) {
        BigDecimal number = amount.number();
        boolean fits = number != null
                && number.scale() >= 0
                && number.scale() <= MOST_DIGITS
                && number.precision() <= MOST_DIGITS;
        other = fits ? null : amount;
        if (number != null && fits) {
            units = number.unscaledValue().longValue();
            scale = number.scale();
        }
        return this;
    }

    /** Takes NaN for unknown. */
    public Amount set(double value) {
        double millionths = Math.rint(value * Decimals.power(FIXED_SCALE));
        if (Math.abs(millionths) < 1e15 && millionths / Decimals.power(FIXED_SCALE) == value) {
            units = (long) millionths;
            scale = FIXED_SCALE;
            other = null;
            return this;
        }
        return set(Double.isNaN(value) ? CellAmount.UNKNOWN : CellAmount.of(BigDecimal.valueOf(value)));
    }

    /** Reads a blank, or digits with a sign, and with marks if {@code decimal} is known. Returns whether the text is such. */
    boolean parse(CellBytes text, @Nullable DecimalMark decimal) {
        if (text.length() == 0) {
            other = CellAmount.UNKNOWN;
            return true;
        }
        byte[] bytes = text.bytes;
        boolean negative = bytes[text.from] == '-';
        int first = negative ? text.from + 1 : text.from;
        int mark = -1;
        int gap = -1;
        long digits = 0;
        for (int at = first; at < text.to; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (decimal == null || mark >= 0 || at == first || (gap >= 0 && at != gap + 4)) {
                return false;
            } else if (bytes[at] == (decimal == DecimalMark.POINT ? '.' : ',')) {
                mark = at;
            } else if (bytes[at] == (decimal == DecimalMark.POINT ? ',' : '.')
                    && (gap >= 0 || (at - first <= 3 && bytes[first] != '0'))) {
                gap = at;
            } else {
                return false;
            }
        }
        units = negative ? -digits : digits;
        scale = mark < 0 ? 0 : text.to - mark - 1;
        other = null;
        return text.to > first && text.to - first <= MOST_DIGITS && (gap < 0 || mark >= 0 || text.to == gap + 4);
    }

    /** The amount, or NaN. */
    public double value() {
        if (other == null) {
            return units / Decimals.power(scale);
        }
        BigDecimal number = other.number();
        return number == null ? Double.NaN : number.doubleValue();
    }

    /** The amount as a whole number of millionths, or {@link #INEXACT}. */
    public long millionths() {
        if (other != null || scale > FIXED_SCALE) {
            return INEXACT;
        }
        double factor = Decimals.power(FIXED_SCALE - scale);
        return Math.abs(units * factor) < 1e18 ? units * (long) factor : INEXACT;
    }

    public boolean isDash() {
        return other != null && other.dash();
    }

    public @Nullable Refusal error() {
        return other == null ? null : other.error();
    }

    public CellAmount exact() {
        return other != null ? other : CellAmount.of(BigDecimal.valueOf(units, scale));
    }
}
