package dev.runoff.review.request;

import dev.runoff.forecast.Options;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the faults that lie between segments: in shared exposures, and in the scenarios that pick among them. */
record BookChecks(List<SegmentPlan> plans, Violations violations) {

    void checkSharedExposures() {
        record Cell(String key, String origin) {}
        record Sighting(SegmentPlan plan, double exposure) {}
        Map<String, SegmentPlan> firsts = new HashMap<>();
        Map<Cell, Sighting> seen = new HashMap<>();
        for (SegmentPlan plan : plans) {
            String key = plan.spec().sharesExposure();
            if (key == null || !plan.hasTriangle()) {
                continue;
            }
            SegmentPlan first = firsts.computeIfAbsent(key, unseen -> plan);
            List<Double> exposure = plan.data().exposure();
            String shared = "segment " + Words.quote(plan.id()) + " shares the exposure " + Words.quote(key) + " with ";
            if ((exposure == null) != (first.data().exposure() == null)
                    || plan.data().extent().originMonths()
                            != first.data().extent().originMonths()) {
                violations.add(
                        plan.pointer() + "/triangle/exposure",
                        shared + Words.quote(first.id())
                                + "; give both the whole exposure, on origins of the same length");
                continue;
            }
            List<String> origins = plan.origins();
            for (int origin = 0; exposure != null && origin < Math.min(exposure.size(), origins.size()); origin++) {
                Sighting own = new Sighting(plan, exposure.get(origin));
                Sighting other = seen.computeIfAbsent(new Cell(key, origins.get(origin)), unseen -> own);
                if (Math.abs(own.exposure - other.exposure) > 1e-9 * Math.abs(own.exposure)) {
                    violations.add(
                            plan.pointer() + "/triangle/exposure/" + origin,
                            shared + Words.quote(other.plan.id()) + ", but has " + Words.number(own.exposure)
                                    + " for origin " + origins.get(origin) + " against " + Words.number(other.exposure)
                                    + "; give each part the whole exposure, or leave out sharesExposure");
                }
            }
        }
    }

    void checkScenario(ScenarioSpec scenario, String pointer, @Nullable Options options) {
        if (Stream.of(scenario.inflation(), scenario.discount(), scenario.ultimate(), scenario.lossRatio())
                .allMatch(Objects::isNull)) {
            violations.add(pointer, "changes nothing; give inflation, discount, ultimate or lossRatio");
        }
        if (scenario.latest() != null && scenario.lossRatio() == null) {
            violations.add(pointer + "/latest", "applies only to lossRatio: give that, or leave this out");
        }
        if (plans.stream().noneMatch(scenario::reaches)) {
            violations.add(
                    pointer + "/tags",
                    "no segment has all these tags; name tags that a segment has, or leave them out to shock every segment");
        }
        double lowest =
                options == null || options.discountRates() == null ? 0 : Collections.min(options.discountRates());
        if (scenario.discount() != null && lowest + scenario.discount() <= -1) {
            violations.add(pointer + "/discount", "takes a discount rate to -100% or below; write one point as 0.01");
        }
    }
}
