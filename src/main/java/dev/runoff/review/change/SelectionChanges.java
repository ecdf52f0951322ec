package dev.runoff.review.change;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.Attempt;
import dev.runoff.estimate.Estimator;
import dev.runoff.estimate.PaymentForecast;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.answer.ExplainedReview.ChoiceChange;
import dev.runoff.review.answer.ExplainedReview.Effect;
import dev.runoff.review.answer.ExplainedReview.MethodChange;
import dev.runoff.review.answer.ExplainedReview.SelectionChange;
import dev.runoff.review.answer.MethodResult;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.WarningLog;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.OriginChoice;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.select.MethodFits;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.succession.Succession;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Splits a segment's change of assumptions by its causes: first each method at the previous weights, and then the weights.
 * What a roll-forward would have done to the previous settings is no change.
 */
public final class SelectionChanges {
    private final SegmentPlan today;
    private final SegmentResult result;
    private final Succession succession;
    private final SegmentPlan carried;
    private final List<OriginChoice> choices;
    private final MethodFits fits;
    /** By origin: the previous weights on today's methods, or on the previous ones where today has none of the name. */
    private final double[] midway;

    private SelectionChanges(SegmentPlan old, SegmentPlan today, SegmentResult result, Estimator estimator) {
        this.today = today;
        this.result = result;
        this.succession = new Succession(Triangle.of(old.data()), Triangle.of(today.data()));
        PlanCarrier carrier = new PlanCarrier(succession, new WarningLog(null));
        this.carried = PreviousReview.onTodaysData(
                old,
                today,
                succession,
                old.methods().stream()
                        .map(method -> requireNonNullElse(
                                Attempt.of(() -> carrier.method(method), refusal -> refusal)
                                        .value(),
                                method))
                        .toList());
        this.choices = OriginChoice.allOf(carried, today.origins());
        this.fits = new MethodFits(succession.today(), estimator);
        this.midway = Vectors.of(
                choices.size(), origin -> requireNonNullElse(choices.get(origin).ultimate(), 0.0));
    }

    /** None unless both reviews have a sound triangle for the segment. */
    public static List<SelectionChange> of(
            @Nullable SegmentPlan old, SegmentPlan today, SegmentResult result, Estimator estimator) {
        if (old == null
                || !old.hasTriangle()
                || old.triangle().value() == null
                || result.origins().isEmpty()) {
            return List.of();
        }
        SelectionChanges changes = new SelectionChanges(old, today, result, estimator);
        List<SelectionChange> found = new ArrayList<>(changes.ofMethods());
        found.addAll(changes.ofChoices());
        return found;
    }

    private List<MethodChange> ofMethods() {
        List<MethodChange> changes = new ArrayList<>();
        for (int index = 0; index < carried.methods().size(); index++) {
            MethodSpec before = carried.fitted(index);
            int place = today.methodNames().indexOf(before.name());
            MethodSpec after = place < 0 ? null : today.fitted(place);
            List<MethodResult.Ultimate> now =
                    place < 0 ? null : result.methods().get(place).origins();
            double[] is = now == null
                    ? fit(index)
                    : Vectors.of(midway.length, origin -> now.get(origin).ultimate());
            double[] was = now == null || before.equals(after) ? is : fit(index);
            Effect effect = Effect.NONE;
            for (int origin = 0; origin < midway.length; origin++) {
                double weight = choices.get(origin).ultimate() == null
                        ? choices.get(origin).weight(before.name())
                        : 0;
                if (weight > 0) {
                    midway[origin] += weight * is[origin];
                    effect = effect.plus(effectOn(origin, weight * (is[origin] - was[origin])));
                }
            }
            if (!before.equals(after)) {
                changes.add(new MethodChange(today.id(), before, after, effect));
            }
        }
        IntStream.range(0, today.methods().size())
                .filter(index ->
                        !carried.methodNames().contains(today.methodNames().get(index)))
                .forEach(index -> changes.add(new MethodChange(today.id(), null, today.fitted(index), Effect.NONE)));
        return changes;
    }

    private List<ChoiceChange> ofChoices() {
        List<OriginChoice> todays = OriginChoice.allOf(today, today.origins());
        Map<List<OriginChoice>, List<Integer>> alike = IntStream.range(0, midway.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        origin -> List.of(bare(choices.get(origin)), bare(todays.get(origin))),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.entrySet().stream()
                .filter(group -> !group.getKey().get(0).equals(group.getKey().get(1)))
                .map(group -> new ChoiceChange(
                        today.id(),
                        group.getValue().stream().map(today.origins()::get).toList(),
                        group.getKey().get(0),
                        group.getKey().get(1),
                        group.getValue().stream()
                                .map(origin -> effectOn(
                                        origin, result.origins().get(origin).ultimate() - midway[origin]))
                                .reduce(Effect.NONE, Effect::plus)))
                .toList();
    }

    /** The previous method's ultimates on today's data; NaN if it fails there, or had no weight and so does not matter. */
    private double[] fit(int index) {
        PaymentForecast forecast =
                OriginChoice.anyWeighs(choices, carried.methods().get(index).name())
                        ? Attempt.of(() -> fits.of(carried, index).forecast(), refusal -> refusal)
                                .value()
                        : null;
        return forecast == null
                ? Vectors.filled(midway.length, Double.NaN)
                : Vectors.of(midway.length, forecast::ultimate);
    }

    private Effect effectOn(int origin, double amount) {
        return succession.earlierOrigin(origin) < 0 ? new Effect(0, amount) : new Effect(amount, 0);
    }

    /** Without its note and its weights of 0, which change nothing. */
    private static OriginChoice bare(OriginChoice choice) {
        Map<String, Double> weights = new LinkedHashMap<>(choice.weights());
        weights.values().removeIf(weight -> weight == 0);
        return new OriginChoice(weights, choice.ultimate(), null);
    }
}
