package dev.runoff.review.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Findings;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.Fitting;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.DevelopmentStep;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One layer of several segments, taken together by age. Each brings the link ratios that its own pattern keeps. */
final class SegmentPool {
    private final List<Triangle> triangles = new ArrayList<>();
    private final List<String> withoutPremiums = new ArrayList<>();
    /** NaN for a step without volume. */
    private final double[] factors;

    SegmentPool(List<SegmentSpec> segments, @Nullable FittedLayer layer) {
        if (segments.size() < 2) {
            throw Refusal.invalid("", "there is no other segment with a triangle; send them all in one review");
        }
        int steps = segments.stream()
                .mapToInt(segment -> requireNonNull(segment.triangle()).extent().ages() - 1)
                .max()
                .orElseThrow();
        double[] starts = new double[steps];
        double[] ends = new double[steps];
        for (SegmentSpec segment : segments) {
            Deadline.check();
            try {
                add(segment, layer, starts, ends);
            } catch (Refusal refusal) {
                throw refusal.about("segment " + Words.quote(segment.id()));
            }
        }
        this.factors =
                Vectors.of(steps, age -> starts[age] > 0 && ends[age] > 0 ? ends[age] / starts[age] : Double.NaN);
    }

    List<@Nullable Double> factors(int steps) {
        return Arrays.stream(factors, 0, steps)
                .<@Nullable Double>mapToObj(Figures::orAbsent)
                .toList();
    }

    /** Cape Cod's, under the pooled factors: at the borrower's last column, and at the level of its newest origin. */
    double lossRatio(Triangle borrower, double trend) {
        int last = borrower.ages() - 1;
        double[] developed = Vectors.filled(last + 1, 1);
        for (int age = last - 1; age >= 0; age--) {
            developed[age] = developed[age + 1] / (Double.isNaN(factors[age]) ? 1 : factors[age]);
        }
        double losses = 0;
        double usedUp = 0;
        for (Triangle triangle : triangles) {
            double[] premiums = triangle.exposures();
            for (int origin = 0; origin < premiums.length; origin++) {
                int age = Math.min(last, triangle.amounts().lastKnown(origin));
                double amount = age < 0 ? Double.NaN : triangle.amounts().cumulative(origin, age);
                if (premiums[origin] > 0 && !Double.isNaN(amount)) {
                    losses += amount
                            * Math.pow(
                                    1 + trend,
                                    (triangle.ageAtValuation(origin) - borrower.ageAtValuation(borrower.origins() - 1))
                                            / 12.0);
                    usedUp += premiums[origin] * developed[age];
                }
            }
        }
        if (!withoutPremiums.isEmpty() || !(usedUp > 0) || losses < 0) {
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED,
                    "/model/benchmark/tag",
                    "the pool has no loss ratio, since "
                            + (withoutPremiums.isEmpty()
                                    ? "its premiums or losses are not positive"
                                    : "segments " + Words.list(withoutPremiums) + " have no exposure")
                            + ": correct that, or give lossRatio");
        }
        return losses / usedUp;
    }

    private void add(SegmentSpec segment, @Nullable FittedLayer layer, double[] starts, double[] ends) {
        ChainLadder selected = requireNonNullElse(
                        segment.patterns() == null ? null : segment.patterns().of(layer), ChainLadder.PLAIN)
                .with(pattern -> pattern.benchmark(null).tail(null));
        Triangle triangle =
                Fitting.fittedLayer(Triangle.of(requireNonNull(segment.triangle())), selected.withLayer(layer));
        if (!triangles.isEmpty() && !hasSameAges(triangles.get(0), triangle)) {
            throw Refusal.invalid(
                    "",
                    "its periods, first age or policy term differ from those of the first; pool segments of one kind");
        }
        triangles.add(triangle);
        if (triangle.spec().exposure() == null) {
            withoutPremiums.add(segment.id());
        }
        DevelopmentPattern pattern =
                DevelopmentPattern.of(triangle, selected, "/model", Options.TOTALS, new Findings(triangle));
        for (int age = 0; age < triangle.ages() - 1; age++) {
            DevelopmentStep step = pattern.step(age);
            for (int k = 0; k < step.origins().length; k++) {
                starts[age] += step.recencies()[k] * triangle.amounts().cumulative(step.origins()[k], age);
                ends[age] += step.recencies()[k] * triangle.amounts().cumulative(step.origins()[k], age + 1);
            }
        }
    }

    private static boolean hasSameAges(Triangle one, Triangle other) {
        return one.earning().equals(other.earning())
                && one.ageMonths(0) == other.ageMonths(0)
                && one.developmentMonths() == other.developmentMonths();
    }
}
