package dev.runoff.review;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.adjustment.AdjustedTriangle;
import dev.runoff.analysis.exhibits.ClaimsHandling;
import dev.runoff.estimate.Estimator;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.json.NumberOrGrid;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.review.request.CededSpec;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.RollForwardRequest;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.total.GaussianCopula;
import dev.runoff.review.total.Group;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Grid;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import dev.runoff.work.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prices a whole review: every fit of today's and of the previous one, the copula, and the answer. */
final class ReviewCost {
    private static final double BYTES_PER_ORIGIN = 1000;
    private static final double BYTES_PER_METHOD_ORIGIN = 120;
    private static final double BYTES_PER_PERIOD = 150;

    private ReviewCost() {}

    static void checkCounts(ReviewRequest review, String root, Limits limits) {
        Limits.require(review.segments().size(), limits.items(), root + "/segments", "segments", "items");
        checkMethods(review.methods(), root, limits);
        for (int k = 0; k < review.segments().size(); k++) {
            checkMethods(review.segments().get(k).methods(), root + "/segments/" + k, limits);
            CededSpec ceded = review.segments().get(k).ceded();
            checkMethods(ceded == null ? null : ceded.methods(), root + "/segments/" + k + "/ceded", limits);
        }
        if (review.previous() != null) {
            checkCounts(review.previous(), "/previous", limits);
        }
    }

    static Cost of(ReviewRequest review) {
        ReviewBasis basis = ReviewBasis.of(review);
        List<SegmentPlan> plans = SegmentPlan.allOf(review, "");
        Map<String, SegmentPlan> previous = SegmentPlan.byId(
                review.previous() == null ? List.of() : SegmentPlan.allOf(review.previous(), "/previous"));
        int scenarios = review.scenarios() == null ? 0 : review.scenarios().size();
        Cost kept = copula(review)
                .plus(sharedMethods(review, plans.size()))
                .plus(groups(plans, basis))
                .plus(review.previous() == null ? Cost.NONE : copula(review.previous()));
        List<Cost> work = new ArrayList<>();
        for (SegmentPlan plan : plans) {
            Extent extent = extent(plan);
            Cost fits = valuing(plan)
                    .plus(ClaimsHandling.cost(extent))
                    .plus(new Cost(40.0 * scenarios * extent.origins() * periods(extent), 0));
            SegmentPlan old = previous.remove(plan.id());
            work.add(old == null ? fits : fits.plus(valuing(old)).plus(fits(old, extent)));
            kept = kept.plus(answer(plan, extent, basis, scenarios));
        }
        previous.values().forEach(closed -> work.add(valuing(closed)));
        return kept.plus(inParallel(work));
    }

    /** A stated reserve is priced as a triangle of one cell. */
    private static Extent extent(SegmentPlan plan) {
        return plan.hasTriangle() ? plan.data().extent() : new Extent(1, 1, 12, 12);
    }

    /** The methods, the risk model with its run-off, and the same methods' work for a ceded triangle. */
    private static Cost valuing(SegmentPlan plan) {
        Extent extent = extent(plan);
        SegmentPlan ceded = plan.cededPlan();
        return fits(plan, extent)
                .plus(Estimator.cost(extent, plan.risk(), Options.BARE))
                .plus(Estimator.cost(extent, ChainLadder.PLAIN, Options.BARE))
                .plus(ceded == null ? Cost.NONE : fits(ceded, extent(ceded)));
    }

    /** Each tag draws for every segment once more, and each group has the figures and the change of a segment. */
    private static Cost groups(List<SegmentPlan> plans, ReviewBasis basis) {
        double memberships = plans.stream().mapToInt(plan -> plan.tags().size()).sum();
        double rows = basis.options().wantsParts()
                ? plans.stream()
                        .map(ReviewCost::extent)
                        .mapToDouble(extent -> extent.origins() + periods(extent))
                        .max()
                        .orElse(0)
                : 0;
        double groups = Group.allOf(plans).size();
        return new Cost(
                GaussianCopula.RUNS * (100 * groups + 10 * memberships) + 200 * groups * plans.size(),
                groups * (8000 + 3 * BYTES_PER_PERIOD * rows));
    }

    /** Carrying a method may fit its pattern once. The answer repeats the request, with each segment's own methods. */
    static Cost of(RollForwardRequest request) {
        Map<String, SegmentPlan> previous = SegmentPlan.byId(SegmentPlan.allOf(request.previous(), "/previous"));
        double items = request.items().size();
        NumberOrGrid correlation = request.previous().correlation();
        Grid matrix = correlation == null ? null : correlation.grid();
        double side = matrix == null ? 0 : Math.max(items, matrix.height());
        Cost kept = new Cost(60 * side * side * side, 64 * side * side)
                .plus(sharedMethods(request.previous(), request.items().size()))
                .plus(copula(request.previous()));
        List<Cost> work = new ArrayList<>();
        for (RollForwardRequest.Item item : request.items()) {
            Extent extent = item.triangle().extent();
            SegmentPlan old = previous.get(item.id());
            double models = old == null ? 0 : old.methods().size() + 1;
            Cost pattern = Estimator.cost(old == null ? extent : extent(old), ChainLadder.PLAIN, Options.BARE);
            work.add(pattern.repeated(models + 1)
                    .plus(new Cost(200 * (models + 1) * extent.cells(), 100 * extent.cells())));
            kept = kept.plus(new Cost(
                    0, 2000 + 100.0 * extent.origins() + models * (2000 + 40.0 * (extent.origins() + extent.ages()))));
        }
        // The previous review is computed for its history.
        previous.values().forEach(old -> work.add(valuing(old)));
        return kept.plus(inParallel(work));
    }

    /** All the work, with the memory of the largest tasks that can run at once. */
    private static Cost inParallel(List<Cost> tasks) {
        return new Cost(
                tasks.stream().mapToDouble(Cost::operations).sum(),
                tasks.stream()
                        .map(Cost::bytes)
                        .sorted(Comparator.reverseOrder())
                        .limit(Parallel.threads())
                        .mapToDouble(Double::doubleValue)
                        .sum());
    }

    /** The methods are fitted one after another, and each leaves its payments behind. */
    private static Cost fits(SegmentPlan plan, Extent extent) {
        double operations = 100.0 * plan.selections().size() * extent.origins();
        double largest = 0;
        for (MethodSpec method : plan.methods()) {
            Cost cost = means(method, extent);
            operations += cost.operations();
            largest = Math.max(largest, cost.bytes());
        }
        double payments = (plan.methods().size() + 5.0) * extent.origins() * periods(extent);
        return new Cost(operations + 5 * payments, largest + 8 * payments);
    }

    /** A closed form gives its means without the errors of the cash flows, which are most of an estimate's price. */
    private static Cost means(MethodSpec method, Extent extent) {
        if (method.model().runs() > 0) {
            return Estimator.cost(extent, method.fitted(), Options.TOTALS);
        }
        Cost own =
                method.model().cost(extent, Options.TOTALS).plus(new Cost(300 * extent.cells(), 270 * extent.cells()));
        return method.adjustments() == null ? own : own.plus(AdjustedTriangle.cost(extent, method.adjustments()));
    }

    /** A cautious price for all that is kept of a segment. Every origin repeats its selection's weights and note. */
    private static Cost answer(SegmentPlan plan, Extent extent, ReviewBasis basis, int scenarios) {
        int sides = basis.cedes() ? 3 : 1;
        int valuations = 2
                + requireNonNullElse(plan.spec().history(), List.of()).size()
                + (plan.spec().bookedUltimates() == null
                        ? 0
                        : plan.spec().bookedUltimates().extent().periods());
        int text = plan.selections().stream()
                .mapToInt(selection -> selection.withOrigins(null).toString().length())
                .max()
                .orElse(0);
        double origin = text
                + 24.0 * valuations
                + BYTES_PER_ORIGIN * (1 + sides) / 2
                + BYTES_PER_METHOD_ORIGIN * plan.methods().size();
        double period = sides * BYTES_PER_PERIOD
                + 16.0 * scenarios
                + (basis.options().wantsMatrices() ? 8.0 * extent.origins() : 0);
        double fixed = sides * (4000 + 600.0 * scenarios)
                + 1000.0 * plan.methods().size()
                + 60.0 * basis.options().levels().size();
        double bytes = fixed + 16.0 * plan.risk().runs() + origin * extent.origins() + period * periods(extent);
        return new Cost(10 * bytes, bytes);
    }

    /** Each segment's answer repeats the review's methods, whose lists may be long. */
    private static Cost sharedMethods(ReviewRequest review, int segments) {
        double bytes = (double) String.valueOf(review.methods()).length() * segments;
        return new Cost(20 * bytes, bytes / 2);
    }

    private static Cost copula(ReviewRequest review) {
        double segments = review.segments().size();
        Grid matrix = review.correlation() == null ? null : review.correlation().grid();
        // A matrix of another size is refused before any work is done on it.
        double entries = matrix == null || matrix.height() != segments ? 0 : segments * segments;
        return segments < 2
                ? Cost.NONE
                : new Cost(
                        GaussianCopula.RUNS * (500 + 25 * segments + entries) + 30 * entries * segments,
                        80.0 * GaussianCopula.RUNS + 2000 * segments + 64 * entries);
    }

    /** The future periods of the square, or of the longest tail. */
    private static double periods(Extent extent) {
        double tail = (double) ReserveSums.TAIL_MONTHS / extent.developmentMonths();
        return Math.max(tail, Math.max(extent.ages() + 1, extent.periods() - extent.ages()));
    }

    private static void checkMethods(@Nullable List<MethodSpec> methods, String owner, Limits limits) {
        Limits.require(methods == null ? 0 : methods.size(), limits.models(), owner + "/methods", "methods", "models");
    }
}
