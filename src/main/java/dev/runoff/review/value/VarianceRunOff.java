package dev.runoff.review.value;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.Attempt;
import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ReviewCode;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.Patterned;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.block.CashFlows;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;

/** The proportions in which a segment's variance runs off over the future years. */
final class VarianceRunOff {
    private VarianceRunOff() {}

    /**
     * For a risk model that has no run-off of its own: that of the chain ladder on its pattern, or else the cash flows'. An origin that
     * has not ended is left out, since the chain ladder's error there is mostly that of its growing exposure.
     */
    static double[] of(Triangle triangle, ModelSpec risk, CashFlows flows, Estimator estimator, Warnings warnings) {
        ChainLadder ladder =
                (risk instanceof Patterned patterned ? patterned.pattern() : ChainLadder.PLAIN).withLayer(risk.layer());
        double[] ended = Vectors.of(triangle.origins(), origin -> triangle.earned(origin) < 1 ? 0 : 1);
        double[] variances = Attempt.of(
                        () -> estimator.fit(
                                triangle,
                                ladder,
                                Options.TOTALS,
                                fit -> requireNonNullElse(fit.forecast().runOff(ended), new double[0])),
                        refusal -> refusal)
                .value();
        if (variances != null && Vectors.sum(variances) > 0) {
            return variances;
        }
        double[] yearly = Arrays.stream(flows.inPeriodsOf(12)).map(Math::abs).toArray();
        if (Vectors.sum(yearly) > 0) {
            warnings.add(
                    ReviewCode.RUN_OFF_BY_CASH_FLOW,
                    "Neither the risk model nor the chain ladder gives a run-off of the risk here, so the cost of capital"
                            + " splits the variance over the years as the cash flows are split.");
        }
        return yearly;
    }
}
