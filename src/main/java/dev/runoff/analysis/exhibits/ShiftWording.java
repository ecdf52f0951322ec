package dev.runoff.analysis.exhibits;

import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.ExhibitCode;
import dev.runoff.triangle.Triangle;

/** Says when a shift began, how large it is, which methods it biases and how, and what takes it out. */
final class ShiftWording {
    /** A larger rise starts from next to nothing, so its size means little. */
    private static final double LARGEST_QUOTED = 2;

    private ShiftWording() {}

    static Warning of(Shift shift, Triangle triangle) {
        boolean up = shift.size() > 0;
        boolean counted = Ratio.CLOSURE_RATE.isAllowedBy(triangle.spec());
        String size = shift.size() > LARGEST_QUOTED
                ? "over 200% "
                : "about " + Math.round(100 * Math.abs(shift.size())) + "% ";
        String bias = " amounts, such as the chain ladder and Bornhuetter-Ferguson, will give too "
                + (up ? "high" : "low") + " a reserve. ";
        String needs = counted ? "." : ", once the triangle has reportedCounts and closedCounts.";
        if (shift.name() == Shift.Subject.SETTLEMENT) {
            return Warning.of(
                    ExhibitCode.SETTLEMENT_SHIFT,
                    (counted ? "Claims have been closed " : "Measured against incurred amounts, claims have been paid ")
                            + size + (up ? "faster " : "more slowly ") + period(shift, triangle) + ". Methods on paid"
                            + bias + "The adjustment settlement-rate takes it out" + needs);
        }
        return Warning.of(
                ExhibitCode.CASE_STRENGTH_SHIFT,
                (counted
                                ? "Measured against the average paid, the average case reserve has been "
                                : "Measured against paid amounts, case reserves have been ")
                        + size + (up ? "stronger " : "weaker ") + period(shift, triangle) + ". Methods on incurred"
                        + bias
                        + "The adjustment case-adequacy takes it out" + needs
                        + (counted || !shift.gradual()
                                ? ""
                                : " Without counts, the cause may also be " + (up ? "slower" : "faster")
                                        + " payment, which makes the methods on paid amounts too "
                                        + (up ? "low." : "high.")));
    }

    private static String period(Shift shift, Triangle triangle) {
        String first = (triangle.spec().valuation() == null ? "diagonal " : "") + shift.from();
        if (shift.gradual()) {
            return "on the latest diagonal than on the first (" + first + "), after a steady drift";
        }
        return shift.diagonals() == 1
                ? "on the latest diagonal (" + first + ") than before"
                : "on the latest " + shift.diagonals() + " diagonals (from " + first + ") than before";
    }
}
