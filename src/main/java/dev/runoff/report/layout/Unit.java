package dev.runoff.report.layout;

import dev.runoff.findings.LossRatios;
import java.math.BigDecimal;

/** What a column or a row holds. */
public enum Unit {
    MONEY,
    /** A rise or a fall of money, which shows its sign. */
    CHANGE,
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

    /** The unit of amounts over exposure: a percentage, unless most of them show that the exposure is no premium. */
    public static Unit ofLossRatio(double... ratios) {
        return LossRatios.arePercentages(ratios) ? PERCENT : AVERAGE;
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
