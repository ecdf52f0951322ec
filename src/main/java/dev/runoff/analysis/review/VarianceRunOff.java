package dev.runoff.analysis.review;

import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Warnings;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;

/** The proportions in which a segment's variance runs off over the future years. */
final class VarianceRunOff {
    private VarianceRunOff() {}

    static double[] of(Triangle triangle, CashFlows flows, Estimator estimator, Warnings warnings) {
        return Arrays.stream(flows.inPeriodsOf(12)).map(Math::abs).toArray();
    }
}
