package dev.runoff.adjustment;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AdjustmentCode;
import dev.runoff.problem.Words;
import java.util.List;

/** Catches a rate that was written as a percentage. */
final class RateWarnings {
    private RateWarnings() {}

    static void addIfLarge(Warnings warnings, String kind, List<Double> rates) {
        rates.stream()
                .filter(rate -> rate >= 1)
                .findFirst()
                .ifPresent(rate -> warnings.add(
                        AdjustmentCode.LARGE_RATE,
                        "The " + kind + " " + Words.number(rate) + " means " + Words.number(100 * rate)
                                + "%. Check that 5% is written 0.05."));
    }
}
