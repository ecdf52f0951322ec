package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.move.Cut;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.List;

/** A pattern's settings for an earlier valuation, which may have fewer columns. */
final class EarlierPattern {
    private EarlierPattern() {}

    static ChainLadder of(Patterned model, Patterned.Use use, Cut move) {
        String pointer = model instanceof ChainLadder ? "/model" : "/model/pattern";
        ChainLadder cut = cut(model.pattern(), move, pointer, use == Patterned.Use.PRIOR_AT_ULTIMATE);
        if (use == Patterned.Use.FITTED_LEVEL) {
            return cut;
        }
        boolean ultimateMatters = use == Patterned.Use.PRIOR_AT_ULTIMATE || model.layer() == FittedLayer.INCURRED;
        if (!ultimateMatters && (cut.tail() == null || cut.tail().attachAt() == null)) {
            return cut.withTail(null);
        }
        requireCurveIntact(model.pattern(), move.whole(), move.earlier(), pointer, ultimateMatters);
        return cut;
    }

    /** With {@code withRemovedColumns}, their factors come from the origins that have no cell to be forecast. */
    private static ChainLadder cut(ChainLadder spec, Cut move, String pointer, boolean withRemovedColumns) {
        Triangle whole = move.whole();
        Triangle earlier = move.earlier();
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
        List<StepSelection> steps = spec.steps();
        FactorBenchmark benchmark = spec.benchmark();
        return ChainLadderBuilder.builder(spec)
                .benchmark(
                        benchmark == null
                                ? null
                                : benchmark.withFactors(benchmark
                                        .checkedFactors(whole, pointer + "/benchmark")
                                        .subList(0, starts.size())))
                .exclude(move.cells(spec.exclude(), LinkPairs::excludable))
                .factors(spec.factors() == null ? null : spec.factors().subList(0, starts.size()))
                .tail(
                        tail != null
                                ? tail.startingEarlier(starts, whole.ages() - earlier.ages(), between)
                                : between == 1 ? null : TailSpec.fixed(between))
                .excludeDiagonals(move.diagonals("excludeDiagonals", spec.excludeDiagonals(), 2))
                .steps(
                        steps == null
                                ? null
                                : steps.stream()
                                        .filter(step -> starts.contains(step.development()))
                                        .toList())
                .build();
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
