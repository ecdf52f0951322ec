package dev.runoff.review.value;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.Attempt;
import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ReviewCode;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.OneYear;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.block.CashFlows;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;

/** The proportions in which a segment's variance runs off over the future years. */
public final class VarianceRunOff {
    private VarianceRunOff() {}

    /** Those of the plain paid chain ladder, or the cash flows' where it has none. */
    public static double[] of(Triangle triangle, CashFlows flows, Estimator estimator, Warnings warnings) {
        double[] variances = Attempt.of(
                        () -> estimator.fit(triangle, ChainLadder.PLAIN, Options.BARE, VarianceRunOff::variances),
                        refusal -> refusal)
                .value();
        if (variances != null && Vectors.sum(variances) > 0) {
            return variances;
        }
        double[] yearly = Arrays.stream(flows.inPeriodsOf(12)).map(Math::abs).toArray();
        if (Vectors.sum(yearly) > 0) {
            warnings.add(
                    ReviewCode.RUN_OFF_BY_CASH_FLOW,
                    "The paid chain ladder gives no run-off of the risk here, so the cost of capital"
                            + " splits the variance over the years as the cash flows are split.");
        }
        return yearly;
    }

    private static double[] variances(Fit fit) {
        return fit.findings().sections().get("oneYear") instanceof OneYear view && view.runOff() != null
                ? view.runOff().stream()
                        .mapToDouble(year -> Math.pow(requireNonNullElse(year.standardError(), Double.NaN), 2))
                        .toArray()
                : new double[0];
    }
}
