package dev.runoff.table.layout;

import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Grid;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Turns a triangle of loss ratios into money. */
final class LossRatioAmounts {
    /** Typical ratios above this are written in per cent, and above a hundred times this they are money. */
    private static final double LARGEST_FRACTION = 5;

    private LossRatioAmounts() {}

    /** The ratios times each origin's exposure. */
    static Grid of(Grid ratios, List<Double> exposures, TableReading reading) {
        double[] largest = Arrays.stream(ratios.rows())
                .mapToDouble(row ->
                        Arrays.stream(row).filter(ratio -> ratio > 0).max().orElse(0))
                .filter(ratio -> ratio > 0)
                .sorted()
                .toArray();
        double typical = largest.length == 0 || reading.amounts.sawPercentage() ? 0 : largest[largest.length / 2];
        if (typical > 100 * LARGEST_FRACTION) {
            throw Refusal.invalid(
                    "/amounts",
                    "cells such as " + Words.number(typical) + " are no loss ratios; leave out amounts, or set table");
        }
        boolean perCent = typical > LARGEST_FRACTION;
        if (perCent) {
            reading.notes.warn(
                    FileCode.RATIOS_IN_PER_CENT,
                    "Loss ratios such as " + Words.number(typical) + " have no % sign, and were taken as per cent.");
        }
        double[][] money = new double[ratios.height()][];
        Arrays.setAll(money, origin -> {
            BigDecimal exposure = BigDecimal.valueOf(exposures.get(origin)).scaleByPowerOfTen(perCent ? -2 : 0);
            return Arrays.stream(ratios.rows()[origin])
                    .map(ratio -> Double.isNaN(ratio)
                            ? ratio
                            : BigDecimal.valueOf(ratio).multiply(exposure).doubleValue())
                    .toArray();
        });
        return new Grid(money);
    }
}
