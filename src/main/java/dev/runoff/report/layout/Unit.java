package dev.runoff.report.layout;

import java.math.BigDecimal;
import java.util.Arrays;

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
    NUMBER,
    /** A figure for each claim or each unit of exposure, which may be of any size. */
    AVERAGE,
    /** Running text, which stands to the left. */
    WORDS;

    /** No book has loss ratios of this size throughout. Its exposure is a count, such as member-months. */
    private static final double LARGEST_LOSS_RATIO = 10;

    /** The unit of amounts over exposure: a percentage, unless most of them show that the exposure is no premium. */
    public static Unit ofLossRatio(double... ratios) {
        long large = Arrays.stream(ratios)
                .filter(ratio -> Math.abs(ratio) > LARGEST_LOSS_RATIO)
                .count();
        return 2 * large
                        > Arrays.stream(ratios)
                                .filter(ratio -> Math.abs(ratio) > 0)
                                .count()
                ? AVERAGE
                : PERCENT;
    }

    /** What amounts over exposure are called in this unit. */
    public String lossRatioName() {
        return this == PERCENT ? "Loss ratio" : "Cost per exposure";
    }

    /** A level as words have it, such as 99.5%. */
    public static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    /** Money is shown in whole units, unless its amounts are so small that this would hide them. */
    public static int decimalsOfMoney(double magnitude) {
        return magnitude < 10 ? 4 : magnitude < 1000 ? 2 : 0;
    }
}
