package dev.runoff.model.expectedloss;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.move.Move;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The loss ratios that a caller expects, and their checks. */
final class PriorLossRatios {
    private static final double FAR_APART = 5;
    private static final double ORIGIN_FAR_APART = 20;

    /** It stands in for the data where nothing has emerged. */
    private static final double USUAL_RATIO = 0.5;

    private PriorLossRatios() {}

    /** Catches premiums in thousands beside amounts in units, and a loss ratio given as a percentage. */
    static void warnIfFarFromData(EmergedShares emergence, double[] priors, Warnings warnings) {
        double expected = Vectors.dot(emergence.knownShares(), priors);
        double actual = Vectors.sum(emergence.latest());
        if (actual > 0 && Math.max(actual, expected) > FAR_APART * Math.min(actual, expected)) {
            warnings.add(
                    ModelCode.PRIOR_FAR_FROM_DATA,
                    "The premiums and loss ratios expect " + Words.rough(expected) + " to date, but the amounts"
                            + " are " + Words.rough(actual)
                            + ". Check that they are in the same units, and that 65% is written 0.65.");
            return;
        }
        // The newest origins have hardly emerged, so a slip in their ratios does not show in the total.
        double shown = actual > 0 ? actual / Vectors.dot(emergence.knownShares(), emergence.premiums()) : USUAL_RATIO;
        warnings.addNames(
                ModelCode.PRIOR_FAR_FROM_DATA,
                emergence
                        .pattern()
                        .triangle()
                        .originsWhere(origin -> priors[origin]
                                > ORIGIN_FAR_APART * shown * emergence.premiums()[origin]),
                "The expected loss ratio of origins {} is many times what the amounts show. Check that 65% is written 0.65.");
    }

    static double[] of(
            Triangle triangle, @Nullable Double expectedLossRatio, @Nullable List<Double> expectedLossRatios) {
        Violations violations = Violations.invalidRequest();
        if ((expectedLossRatio == null) == (expectedLossRatios == null)) {
            violations.add(
                    "/model/expectedLossRatio",
                    "give either expectedLossRatio, such as 0.65, or"
                            + " expectedLossRatios; cape-cod estimates one from the data");
        }
        violations.requireSize("/model/expectedLossRatios", expectedLossRatios, triangle.origins(), "origin");
        violations.refuseIfAny();
        return expectedLossRatios == null
                ? Vectors.filled(triangle.origins(), requireNonNull(expectedLossRatio))
                : Vectors.of(expectedLossRatios);
    }

    static @Nullable List<Double> moved(@Nullable List<Double> ratios, Move move, double growth) {
        List<Double> moved = move.byOrigin("expectedLossRatios", ratios);
        return moved == null
                ? null
                : moved.stream().map(ratio -> ratio * growth).toList();
    }
}
