package dev.runoff.review.request;

import dev.runoff.findings.Findings;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.Fitting;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.FactorBenchmark;
import dev.runoff.model.chainladder.Patterned;
import dev.runoff.model.expectedloss.CapeCod;
import dev.runoff.model.expectedloss.LossRatioBenchmark;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Puts the pooled figures of a review's segments into the benchmarks that name a tag. Each pool is worked out once. */
public final class TagPools {
    private final List<SegmentSpec> segments;
    private final Map<Key, SegmentPool> pools = new ConcurrentHashMap<>();

    private record Key(String tag, String value, boolean onIncurred) {}

    TagPools(List<SegmentSpec> segments) {
        this.segments = segments;
    }

    /** The method's model with figures in place of its tags. Refusals point into /model. */
    ModelSpec resolve(MethodSpec method, SegmentPlan plan) {
        if (!(method.model() instanceof Patterned model)) {
            return method.model();
        }
        FactorBenchmark factors = model.pattern().benchmark();
        if (factors != null && factors.tag() != null && factors.factors() == null) {
            SegmentPool pool =
                    pool(factors.tag(), method, plan, model instanceof ChainLadder ? "/model" : "/model/pattern");
            model = model.following(model.pattern()
                    .withBenchmark(factors.withTag(null)
                            .withFactors(pool.factors(plan.data().extent().ages() - 1))));
        }
        LossRatioBenchmark ratio = model instanceof CapeCod capeCod ? capeCod.benchmark() : null;
        if (model instanceof CapeCod capeCod && ratio != null && ratio.tag() != null && ratio.lossRatio() == null) {
            SegmentPool pool = pool(ratio.tag(), method, plan, "/model");
            Triangle own = Fitting.fittedLayer(Triangle.of(plan.data()), capeCod);
            double tail = DevelopmentPattern.of(
                            own, capeCod.pattern(), "/model/pattern", Options.TOTALS, new Findings(own))
                    .toUltimate(own.ages() - 1);
            return capeCod.withBenchmark(
                    ratio.withTag(null).withLossRatio(tail * pool.lossRatio(own, capeCod.trend())));
        }
        return model;
    }

    private SegmentPool pool(String tag, MethodSpec method, SegmentPlan plan, String owner) {
        String pointer = owner + "/benchmark/tag";
        String value = plan.tags().get(tag);
        if (value == null) {
            throw Refusal.invalid(
                    pointer,
                    "the segment has no tag " + Words.quote(tag) + ": give it one, or give the benchmark's figures");
        }
        if (method.adjustments() != null && !method.adjustments().isEmpty()) {
            throw Refusal.invalid(
                    pointer,
                    "a pool takes the segments as they are, which a method with adjustments does not: give the benchmark's figures");
        }
        FittedLayer layer = method.model().layer();
        try {
            return pools.computeIfAbsent(
                    new Key(tag, value, layer == FittedLayer.INCURRED),
                    key -> new SegmentPool(
                            segments.stream()
                                    .filter(segment -> segment.triangle() != null
                                            && segment.tags() != null
                                            && value.equals(segment.tags().get(tag)))
                                    .toList(),
                            layer));
        } catch (Refusal refusal) {
            throw refusal.endsRequest()
                    ? refusal
                    : Refusal.of(
                            refusal.code(),
                            pointer,
                            "the segments whose " + Words.quote(tag) + " is " + Words.quote(value)
                                    + " cannot be pooled: " + refusal.getMessage());
        }
    }
}
