package dev.runoff.review;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.LossRatios;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.ScenarioSpec;
import dev.runoff.review.request.ScenarioSpecBuilder;
import dev.runoff.review.request.SegmentSpec;
import dev.runoff.triangle.TriangleSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** The sensitivities that a report shows for a review without scenarios. */
final class DefaultScenarios {
    private static final int RECENT_MONTHS = 24;

    private DefaultScenarios() {}

    static List<ScenarioSpec> of(ReviewRequest request) {
        List<ScenarioSpec> scenarios = new ArrayList<>();
        addPair(scenarios, "Inflation 2 points a year", (shock, sign) -> shock.inflation(0.02 * sign));
        if (ReviewBasis.of(request).discounts()) {
            addPair(scenarios, "Discount rates 1 point", (shock, sign) -> shock.discount(0.01 * sign));
        }
        List<Integer> months = request.segments().stream()
                .map(SegmentSpec::triangle)
                .filter(data -> data != null && hasPremiums(data))
                .map(data -> data.extent().originMonths())
                .distinct()
                .toList();
        if (months.isEmpty()) {
            addPair(scenarios, "Ultimates 2%", (shock, sign) -> shock.ultimate(0.02 * sign));
        } else {
            boolean inYears = months.size() == 1 && RECENT_MONTHS % months.get(0) == 0;
            addPair(
                    scenarios,
                    "Loss ratios of the newest two " + (inYears ? "years" : "origins") + " 5 points",
                    (shock, sign) -> shock.lossRatio(0.05 * sign).latest(inYears ? RECENT_MONTHS / months.get(0) : 2));
        }
        return scenarios;
    }

    private static boolean hasPremiums(TriangleSpec data) {
        List<Double> exposure = requireNonNullElse(data.exposure(), List.of());
        double[][] paid = data.values().rows();
        return !exposure.isEmpty()
                && LossRatios.arePercentages(Vectors.of(
                        Math.min(paid.length, exposure.size()),
                        origin -> Arrays.stream(paid[origin])
                                        .filter(Double::isFinite)
                                        .reduce(0, Math::max)
                                / exposure.get(origin)));
    }

    private static void addPair(
            List<ScenarioSpec> scenarios,
            String name,
            BiFunction<ScenarioSpecBuilder, Integer, ScenarioSpecBuilder> shock) {
        scenarios.add(shock.apply(ScenarioSpecBuilder.builder().name(name + " higher"), 1)
                .build());
        scenarios.add(shock.apply(ScenarioSpecBuilder.builder().name(name + " lower"), -1)
                .build());
    }
}
