package dev.runoff.report.html;

import dev.runoff.report.layout.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Figures as a report prints them.
 *
 * @param divisor what amounts are divided by: 1, or a power of 1,000 where they would have ten digits or more
 */
public record Numbers(double divisor, int decimals) {
    private static final double TOO_LONG = 1e9;

    /** For a report whose largest amounts are of this size. */
    public static Numbers forAmountsUpTo(double magnitude) {
        double divisor = 1;
        while (Double.isFinite(magnitude) && magnitude / divisor >= TOO_LONG) {
            divisor *= 1000;
        }
        return new Numbers(divisor, Unit.decimalsOfMoney(magnitude));
    }

    /** Empty for NaN. */
    public String of(double value, Unit unit) {
        return switch (unit) {
            case MONEY -> money(value);
            case CHANGE -> change(value);
            case COUNT -> fixed(value, 0);
            case FACTOR -> fixed(value, 3);
            case WEIGHT, YEARS -> fixed(value, 2);
            case SHARE, PERCENT -> percent(value, 1);
            case RATE -> percent(value, 2);
            case AVERAGE, NUMBER, WORDS -> significant(value);
        };
    }

    public String money(double amount) {
        return fixed(amount / divisor, decimals);
    }

    /** An amount with its sign, unless it rounds to 0. */
    public String change(double amount) {
        return (amount > 0 && !isNil(amount) ? "+" : "") + money(amount);
    }

    /** Whether it prints as 0. */
    public boolean isNil(double amount) {
        return money(amount).equals(money(0));
    }

    public static String percent(double share, int decimals) {
        return Double.isFinite(share) ? fixed(100 * share, decimals) + "%" : "";
    }

    public static String plain(double value) {
        return fixed(
                value,
                Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale()));
    }

    /** Four digits, or the whole number if it has more. */
    public static String significant(double value) {
        return fixed(
                value, value == 0 ? 0 : (int) Math.max(0, Math.min(9, 3 - Math.floor(Math.log10(Math.abs(value))))));
    }

    static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        StringBuilder digits = new StringBuilder(rounded.abs().toPlainString());
        for (int at = digits.length() - (decimals == 0 ? 0 : decimals + 1) - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return (rounded.signum() < 0 ? "−" : "") + digits;
    }
}
