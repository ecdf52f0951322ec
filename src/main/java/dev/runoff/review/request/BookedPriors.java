package dev.runoff.review.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Figures;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.expectedloss.BornhuetterFerguson;
import dev.runoff.model.expectedloss.ExpectedLoss;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the ultimates that were last booked the priors of an expected-loss method. */
public final class BookedPriors {
    private BookedPriors() {}

    static boolean suits(ModelSpec model) {
        return model instanceof BornhuetterFerguson || model instanceof ExpectedLoss;
    }

    /** The origins that keep the model's own loss ratio. */
    public static List<String> missing(SegmentPlan plan) {
        List<@Nullable Double> ratios = booked(plan);
        return IntStream.range(0, ratios.size())
                .filter(origin -> ratios.get(origin) == null)
                .mapToObj(plan.origins()::get)
                .toList();
    }

    /** The model is left as it is if some origin would have no ratio, and then says so itself. */
    static ModelSpec put(ModelSpec model, SegmentPlan plan) {
        if (model instanceof BornhuetterFerguson prior) {
            List<Double> ratios = ratios(plan, prior.expectedLossRatio(), prior.expectedLossRatios());
            return ratios == null ? model : prior.withExpectedLossRatio(null).withExpectedLossRatios(ratios);
        }
        ExpectedLoss prior = (ExpectedLoss) model;
        List<Double> ratios = ratios(plan, prior.expectedLossRatio(), prior.expectedLossRatios());
        return ratios == null ? model : prior.withExpectedLossRatio(null).withExpectedLossRatios(ratios);
    }

    private static @Nullable List<Double> ratios(
            SegmentPlan plan, @Nullable Double forAll, @Nullable List<Double> byOrigin) {
        List<@Nullable Double> booked = booked(plan);
        if (byOrigin != null && (forAll != null || byOrigin.size() != booked.size())) {
            return null;
        }
        List<Double> ratios = new ArrayList<>();
        for (Double ratio : booked) {
            Double own = byOrigin == null ? forAll : byOrigin.get(ratios.size());
            if (ratio == null && own == null) {
                return null;
            }
            ratios.add(ratio != null ? ratio : requireNonNull(own));
        }
        return ratios;
    }

    private static List<@Nullable Double> booked(SegmentPlan plan) {
        Map<String, Double> ultimates = BookedHistory.of(plan).ultimatesBefore(plan.valuation());
        List<Double> premiums = requireNonNullElse(plan.data().exposure(), List.of());
        List<@Nullable Double> ratios = new ArrayList<>();
        for (String origin : plan.origins()) {
            double premium = ratios.size() < premiums.size() ? premiums.get(ratios.size()) : 0;
            Double ultimate = ultimates.get(origin);
            ratios.add(ultimate == null || ultimate < 0 ? null : Figures.ratio(ultimate, premium));
        }
        return ratios;
    }
}
