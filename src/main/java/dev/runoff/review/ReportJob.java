package dev.runoff.review;

import dev.runoff.analysis.Attempt;
import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.review.answer.ExplainedReview;
import dev.runoff.review.answer.ExplainedReview.BasisChange;
import dev.runoff.review.answer.ExplainedReview.SelectionChange;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.Sided;
import dev.runoff.review.block.Side;
import dev.runoff.review.change.BasisSetting;
import dev.runoff.review.change.SelectionChanges;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import dev.runoff.work.Parallel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The work behind a report: the review with its sensitivities, and the effect of each setting that changed. */
public record ReportJob(ReviewRequest body) implements Computation<ExplainedReview> {
    @Override
    public Map<String, TriangleSpec> triangles() {
        return body.triangles();
    }

    @Override
    public Map<String, ModelSpec> fittedModels() {
        return body.fittedModels();
    }

    @Override
    public void checkCounts(Limits limits) {
        ReviewCost.checkCounts(body, "", limits);
    }

    /** The review is done again for each setting of the basis that changed, and the previous methods are fitted once more. */
    @Override
    public Cost cost() {
        Cost cost = ReviewCost.of(shown());
        ReviewRequest previous = body.previous();
        if (previous == null) {
            return cost;
        }
        Cost again = ReviewCost.of(totalsOf(previous));
        for (BasisSetting setting : BasisSetting.values()) {
            if (!setting.differences(previous, body).isEmpty()) {
                Cost next = ReviewCost.of(
                        totalsOf(setting == BasisSetting.RISK_MODEL ? setting.reverted(previous, body) : body));
                again = new Cost(again.operations() + next.operations(), Math.max(again.bytes(), next.bytes()));
            }
        }
        return cost.plus(again);
    }

    @Override
    public ExplainedReview compute(Estimator estimator) {
        Review review = new BookReviewer(shown(), estimator).review();
        ReviewRequest previous = body.previous();
        if (previous == null) {
            return new ExplainedReview(review, lacksScenarios(), List.of(), List.of());
        }
        Map<String, SegmentPlan> olds = SegmentPlan.byId(SegmentPlan.allOf(previous, "/previous"));
        List<SegmentPlan> plans = SegmentPlan.allOf(body, "");
        List<List<SelectionChange>> selections = Parallel.map(
                plans.size(),
                k -> SelectionChanges.of(
                        olds.get(plans.get(k).id()),
                        plans.get(k),
                        review.segments().get(k),
                        estimator));
        return new ExplainedReview(
                review,
                lacksScenarios(),
                selections.stream().flatMap(List::stream).toList(),
                Stream.of(BasisSetting.values())
                        .flatMap(setting -> changesOf(setting, previous, review, estimator).stream())
                        .toList());
    }

    private List<BasisChange> changesOf(
            BasisSetting setting, ReviewRequest previous, Review review, Estimator estimator) {
        List<BasisSetting.Difference> differences = setting.differences(previous, body);
        Review without = differences.isEmpty()
                ? null
                : Attempt.of(
                                () -> new BookReviewer(totalsOf(setting.reverted(previous, body)), estimator).review(),
                                refusal -> refusal)
                        .value();
        return differences.stream()
                .map(difference -> {
                    // A change in one segment moves the others' risk adjustments a little, which only the book's figure
                    // holds.
                    Set<String> among = differences.size() == 1 ? Set.of() : Set.copyOf(difference.segments());
                    ToDoubleFunction<Side> effect =
                            side -> liability(review, among, side) - liability(without, among, side);
                    return new BasisChange(
                            setting.title,
                            difference.segments(),
                            difference.before(),
                            difference.after(),
                            effect.applyAsDouble(Side.GROSS),
                            effect.applyAsDouble(Side.NET));
                })
                .toList();
    }

    /** That of these segments, or without any that of the book. */
    private static double liability(@Nullable Review review, Set<String> among, Side side) {
        if (review == null) {
            return Double.NaN;
        }
        Stream<? extends Sided> parts = among.isEmpty()
                ? Stream.of(review)
                : review.segments().stream().filter(segment -> among.contains(segment.id()));
        return parts.map(part -> Optional.ofNullable(part.figures(review.net() == null ? Side.GROSS : side)))
                .mapToDouble(figures -> figures.map(ReviewFigures::liability).orElse(Double.NaN))
                .sum();
    }

    private boolean lacksScenarios() {
        return body.scenarios() == null || body.scenarios().isEmpty();
    }

    /** A report has the same parts whatever detail was asked for. */
    private ReviewRequest shown() {
        Options asked = Options.of(body.options(), Detail.SUMMARY);
        return body.withOptions(new Options(asked.quantiles(), asked.discountRates(), Detail.SUMMARY))
                .withScenarios(lacksScenarios() ? DefaultScenarios.of(body) : body.scenarios());
    }

    private static ReviewRequest totalsOf(ReviewRequest request) {
        return request.alone()
                .withScenarios(null)
                .withOptions(new Options(
                        List.of(), Options.of(request.options(), Detail.TOTALS).discountRates(), Detail.TOTALS));
    }
}
