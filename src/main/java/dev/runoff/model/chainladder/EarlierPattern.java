package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern's settings for an earlier valuation, which may have fewer columns. */
public final class EarlierPattern {
    private EarlierPattern() {}

    /** For a model that develops the latest amounts. A tail then changes no paid cell of the square, unless it is attached. */
    public static ChainLadder forLatestAmounts(
            ChainLadder spec, @Nullable FittedLayer layer, Triangle whole, Triangle earlier, String pointer) {
        ChainLadder cut = cut(spec, whole, earlier, pointer, false);
        TailSpec tail = cut.tail();
        if (layer != FittedLayer.INCURRED && (tail == null || tail.attachAt() == null)) {
            return cut.withTail(null);
        }
        requireCurveIntact(spec, whole, earlier, pointer, layer == FittedLayer.INCURRED);
        return cut;
    }

    /**
     * For a model whose prior is an ultimate. The columns that the earlier triangle lacks become its tail, or the whole
     * prior would be squeezed into the others. Their factors come from the origins that have no cell to be forecast.
     */
    public static ChainLadder forPriorAtUltimate(ChainLadder spec, Triangle whole, Triangle earlier, String pointer) {
        ChainLadder cut = cut(spec, whole, earlier, pointer, true);
        requireCurveIntact(spec, whole, earlier, pointer, true);
        return cut;
    }

    /** For a model whose level is fitted, so that the removed columns matter only where the caller has given them. */
    public static ChainLadder forFittedLevel(ChainLadder spec, Triangle whole, Triangle earlier, String pointer) {
        return cut(spec, whole, earlier, pointer, false);
    }

    private static ChainLadder cut(
            ChainLadder spec, Triangle whole, Triangle earlier, String pointer, boolean withRemovedColumns) {
        List<StepRule> rules = StepRule.of(whole, spec, pointer);
        LinkPairs pairs = new LinkPairs(whole, spec, pointer);
        TailSpec tail = spec.tail();
        if (tail != null) {
            TailFit.checkLabels(whole, tail, pointer + "/tail");
        }
        double between = 1;
        for (int age = earlier.ages() - 1; age < rules.size(); age++) {
            between *= requireNonNullElse(
                    rules.get(age).factor(),
                    withRemovedColumns ? unscoredFactor(whole, earlier, pairs.latest(age, rules.get(age)), age) : 1.0);
        }
        List<String> starts = earlier.developmentLabels().subList(0, earlier.ages() - 1);
        List<Integer> diagonals = spec.excludeDiagonals();
        List<StepSelection> steps = spec.steps();
        return new ChainLadder(
                spec.average(),
                spec.lastPeriods(),
                spec.dropHigh(),
                spec.dropLow(),
                Exclusions.retained(earlier, spec.exclude(), LinkPairs.excludable(earlier)),
                ModelSpec.firstOf(spec.factors(), whole.ages() - 1, earlier.ages() - 1),
                spec.lastSigma(),
                tail != null
                        ? tail.startingEarlier(starts, whole.ages() - earlier.ages(), between)
                        : between == 1 ? null : TailSpec.fixed(between),
                spec.recency(),
                diagonals == null
                        ? null
                        : diagonals.stream()
                                .filter(diagonal -> diagonal <= earlier.valuation() + 1)
                                .toList(),
                steps == null
                        ? null
                        : steps.stream()
                                .filter(step -> starts.contains(step.development()))
                                .toList(),
                spec.layer());
    }

    private static double unscoredFactor(Triangle whole, Triangle earlier, int[] origins, int age) {
        int[] unscored = Arrays.stream(origins)
                .filter(origin -> earlier.firstFuture(origin) == earlier.ages())
                .toArray();
        double factor = RatioAverage.VOLUME.of(
                unscored,
                origin -> whole.amounts().cumulative(origin, age + 1),
                origin -> whole.amounts().cumulative(origin, age));
        return factor > 0 ? factor : 1;
    }

    /** A curve takes the place of the removed columns, so it cannot honour settings that lie in them. */
    private static void requireCurveIntact(
            ChainLadder spec, Triangle whole, Triangle earlier, String pointer, boolean ultimateMatters) {
        TailSpec tail = spec.tail();
        if (tail == null || tail.curve() == null) {
            return;
        }
        int steps = earlier.ages() - 1;
        if (tail.fitFrom() != null && whole.developmentLabels().indexOf(tail.fitFrom()) >= steps) {
            throw Refusal.of(
                    ProblemCode.TAIL_NOT_FITTED,
                    pointer + "/tail/fitFrom",
                    "no step from there on is left at the earlier valuation: hold out fewer diagonals, or give a fixed factor");
        }
        if (ultimateMatters
                && StepRule.of(whole, spec, pointer).stream().skip(steps).anyMatch(rule -> rule.factor() != null)) {
            throw Refusal.of(
                    ProblemCode.TAIL_NOT_FITTED,
                    pointer + "/tail/curve",
                    "the curve would replace your own factors in the columns that are held out: give a fixed factor, or hold out fewer diagonals");
        }
    }
}
