package dev.runoff.review.change;

import static java.util.Objects.requireNonNull;

import dev.runoff.forecast.Detail;
import dev.runoff.forecast.Options;
import dev.runoff.json.NumberOrGrid;
import dev.runoff.review.request.CededSpec;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.request.SegmentSpec;
import dev.runoff.review.request.SelectionSpec;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The settings outside the methods and selections, each with the way to put it back as it was in the previous review. */
public enum BasisSetting {
    DISCOUNT_RATES("Discount rates"),
    RISK_ADJUSTMENT("Risk adjustment"),
    CORRELATION("Correlation"),
    UNEARNED("Unearned losses included"),
    RISK_MODEL("Risk model"),
    EXPENSES("Claims handling expenses"),
    REINSURANCE("Reinsurance"),
    STATED("Stated reserve"),
    EARNING("Earning");

    public final String title;

    BasisSetting(String title) {
        this.title = title;
    }

    /** A value before and after, and the ids of the segments that changed so; none for a setting of the book. */
    public record Difference(
            @Nullable Object before, @Nullable Object after, List<String> segments) {}

    /** The reinsurers' amounts are data, so only their presence is a setting. */
    private record Cession(
            @Nullable Double share,
            @Nullable Map<String, Double> shares,
            @Nullable Boolean ownTriangle,
            @Nullable List<MethodSpec> methods,
            @Nullable List<SelectionSpec> selections,
            @Nullable Double defaultRate) {}

    private record Earning(
            @Nullable Integer policyMonths, @Nullable Boolean sharesGiven) {}

    public List<Difference> differences(ReviewRequest previous, ReviewRequest today) {
        Object before = ofBook(previous);
        Object after = ofBook(today);
        if (!Objects.equals(before, after)) {
            return List.of(new Difference(before, after, List.of()));
        }
        Map<String, SegmentPlan> olds = SegmentPlan.byId(SegmentPlan.allOf(previous, "/previous"));
        Map<Difference, List<String>> alike = new LinkedHashMap<>();
        for (SegmentPlan plan : SegmentPlan.allOf(today, "")) {
            SegmentPlan old = olds.get(plan.id());
            if (old != null && differs(old, plan)) {
                alike.computeIfAbsent(
                                new Difference(ofSegment(old, plan), ofSegment(plan, old), List.of()),
                                key -> new ArrayList<>())
                        .add(plan.id());
            }
        }
        return alike.entrySet().stream()
                .map(group -> new Difference(group.getKey().before, group.getKey().after, group.getValue()))
                .toList();
    }

    /** Today's review with this setting as it was. */
    public ReviewRequest reverted(ReviewRequest previous, ReviewRequest today) {
        Options options = Options.of(today.options(), Detail.TOTALS);
        return switch (this) {
            case DISCOUNT_RATES ->
                today.withOptions(new Options(options.quantiles(), ratesOf(previous), options.detail()));
            case RISK_ADJUSTMENT -> today.withRiskAdjustment(previous.riskAdjustment());
            case CORRELATION -> today.withCorrelation(previous.correlation());
            case UNEARNED -> today.withIncludeUnearned(previous.includeUnearned());
            case RISK_MODEL, EXPENSES, REINSURANCE, STATED, EARNING -> {
                Map<String, SegmentPlan> olds = SegmentPlan.byId(SegmentPlan.allOf(previous, "/previous"));
                yield today.withExpenses(null)
                        .withSegments(SegmentPlan.allOf(today, "").stream()
                                .map(plan -> {
                                    SegmentPlan old = olds.get(plan.id());
                                    SegmentSpec spec = plan.spec().withExpenses(plan.expenses());
                                    return old != null && differs(old, plan) ? reverted(old, spec) : spec;
                                })
                                .toList());
            }
        };
    }

    private SegmentSpec reverted(SegmentPlan old, SegmentSpec today) {
        return switch (this) {
            case RISK_MODEL -> today.withRisk(old.risk());
            case EXPENSES -> today.withExpenses(old.expenses());
            case REINSURANCE -> today.withCeded(cededAsBefore(old, today));
            case STATED -> today.withStated(old.spec().stated());
            case EARNING -> {
                TriangleSpec data = requireNonNull(today.triangle());
                yield today.withTriangle(data.withPolicyMonths(old.data().policyMonths())
                        .withEarned(old.data().earned() == null ? null : data.earned()));
            }
            default -> today;
        };
    }

    private boolean differs(SegmentPlan old, SegmentPlan plan) {
        return old.hasTriangle() == plan.hasTriangle() && !Objects.equals(ofSegment(old, plan), ofSegment(plan, old));
    }

    private @Nullable Object ofBook(ReviewRequest review) {
        NumberOrGrid correlation = review.correlation();
        Grid matrix = correlation == null ? null : correlation.grid();
        return switch (this) {
            case DISCOUNT_RATES -> ratesOf(review);
            case RISK_ADJUSTMENT -> review.riskAdjustment();
            case CORRELATION ->
                matrix != null
                        ? Arrays.stream(matrix.rows())
                                .map(row -> Arrays.stream(row).boxed().toList())
                                .toList()
                        : correlation == null ? Correlations.DEFAULT : correlation.number();
            case UNEARNED -> Boolean.TRUE.equals(review.includeUnearned());
            default -> null;
        };
    }

    /** Shares by origin are compared on the origins that {@code other} has too. */
    private @Nullable Object ofSegment(SegmentPlan plan, SegmentPlan other) {
        CededSpec ceded = plan.spec().ceded();
        return switch (this) {
            case RISK_MODEL -> plan.hasTriangle() ? plan.risk() : null;
            case EXPENSES -> plan.expenses();
            case REINSURANCE ->
                ceded == null
                        ? null
                        : new Cession(
                                ceded.share(),
                                ceded.shares() == null ? null : sharesOf(plan, other.origins()),
                                ceded.triangle() == null ? null : true,
                                ceded.methods(),
                                ceded.selections(),
                                ceded.defaultRate());
            case STATED -> plan.spec().stated();
            case EARNING ->
                plan.hasTriangle()
                        ? new Earning(plan.data().policyMonths(), plan.data().earned() == null ? null : true)
                        : null;
            default -> null;
        };
    }

    private static Map<String, Double> sharesOf(SegmentPlan plan, List<String> wanted) {
        List<Double> shares = requireNonNull(requireNonNull(plan.spec().ceded()).shares());
        List<String> origins = plan.origins();
        Map<String, Double> byLabel = new LinkedHashMap<>();
        IntStream.range(0, Math.min(shares.size(), origins.size()))
                .forEach(k -> byLabel.put(origins.get(k), shares.get(k)));
        byLabel.keySet().retainAll(new HashSet<>(wanted));
        return byLabel;
    }

    /** The previous terms on today's ceded amounts. A new origin keeps today's share, or else takes the newest one's. */
    private static @Nullable CededSpec cededAsBefore(SegmentPlan old, SegmentSpec today) {
        CededSpec before = old.spec().ceded();
        CededSpec now = today.ceded();
        if (before == null) {
            return null;
        }
        CededSpec terms = before.triangle() == null || now == null || now.triangle() == null
                ? before
                : before.withTriangle(now.triangle());
        List<Double> earlier = before.shares();
        if (earlier == null || today.triangle() == null) {
            return terms;
        }
        List<String> origins = today.triangle().originLabels();
        Map<String, Double> known = sharesOf(old, origins);
        return terms.withShares(IntStream.range(0, origins.size())
                .mapToObj(k -> known.getOrDefault(
                        origins.get(k),
                        now == null || now.projects() ? earlier.get(earlier.size() - 1) : now.shareOf(k)))
                .toList());
    }

    private static @Nullable List<Double> ratesOf(ReviewRequest review) {
        return review.options() == null ? null : review.options().discountRates();
    }
}
