package dev.runoff.report.layout;

import java.math.BigDecimal;

/** What a column or a row holds. */
public enum Unit {
    MONEY,
    COUNT,
    FACTOR,
    WEIGHT,
    YEARS,
    SHARE,
    PERCENT,
    RATE,
    NUMBER;

    /** A level as words have it, such as 99.5%. */
    public static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    /** Money is shown in whole units, unless its amounts are so small that this would hide them. */
    public static int decimalsOfMoney(double magnitude) {
        return magnitude < 10 ? 4 : magnitude < 1000 ? 2 : 0;
    }
}
