package dev.runoff.report.layout;

import java.math.BigDecimal;

/** What a column or a row holds, which sets its number format. */
public enum Unit {
    MONEY("#,##0"),
    COUNT("#,##0"),
    FACTOR("0.0000"),
    WEIGHT("0.00"),
    YEARS("0.000"),
    SHARE("0.0%;-0.0%;\"–\""),
    PERCENT("0.0%"),
    RATE("0.00%"),
    NUMBER("General");

    private static final double WHOLE_UNITS_FROM = 1000;

    private final String format;

    Unit(String format) {
        this.format = format;
    }

    /** A level as words have it, such as 99.5%. */
    public static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    /** Money is shown in whole units, unless its amounts are so small that this would hide them. */
    String format(double magnitude) {
        return this == MONEY && magnitude < WHOLE_UNITS_FROM ? (magnitude < 10 ? "0.0000" : "#,##0.00") : format;
    }
}
