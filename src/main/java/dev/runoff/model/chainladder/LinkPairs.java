package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Violations;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The pairs of cells from which factors can be estimated. A pair is named by the cell at which it starts. */
final class LinkPairs {
    private final Triangle triangle;
    private final Layer amounts;
    /** For each column but the last, the origins whose pairs the caller has not excluded, oldest first. */
    private final int[][] candidates;
    /** The weight of a pair that is so many origins older than its column's newest. */
    private final double[] recencies;

    LinkPairs(Triangle triangle, ChainLadder spec, String pointer) {
        this.triangle = triangle;
        this.amounts = triangle.amounts();
        Exclusions exclusions = Exclusions.of(triangle, spec.exclude(), pointer + "/exclude", excludable(triangle));
        BitSet diagonals = excludedPeriods(triangle, spec.excludeDiagonals(), pointer + "/excludeDiagonals");
        this.candidates = new int[triangle.ages() - 1][];
        Arrays.setAll(
                candidates,
                age -> RatioAverage.latest(
                        triangle.origins(),
                        null,
                        origin -> isPair(triangle, origin, age)
                                && !exclusions.contains(origin, age)
                                && !diagonals.get(triangle.period(origin, age + 1))));
        double perOrigin = Math.pow(spec.recency(), triangle.extent().originMonths() / 12.0);
        this.recencies = Vectors.filled(triangle.origins(), 1);
        for (int distance = 1; distance < recencies.length; distance++) {
            recencies[distance] = recencies[distance - 1] * perOrigin;
        }
    }

    static Exclusions.Rule excludable(Triangle triangle) {
        return (origin, age) -> isPair(triangle, origin, age)
                ? null
                : "starts no link ratio; name a known cumulative whose next cell is known too";
    }

    static boolean isPair(Triangle triangle, int origin, int age) {
        Layer amounts = triangle.amounts();
        return age + 1 < triangle.ages()
                && !Double.isNaN(amounts.cumulative(origin, age) + amounts.cumulative(origin, age + 1));
    }

    /** The link ratio that starts at the cell; NaN if there is none, as for a pair that starts at 0. */
    static double ratio(Triangle triangle, int origin, int age) {
        double start = triangle.amounts().cumulative(origin, age);
        return start == 0 ? Double.NaN : triangle.amounts().cumulative(origin, age + 1) / start;
    }

    /** The pairs that the rule keeps, with their average. Both variances of the step are still NaN. */
    DevelopmentStep select(int age, StepRule rule) {
        Average average = rule.average();
        int[] origins = latest(age, rule);
        if (rule.drops()) {
            origins = withoutExtremes(age, rule, origins).orElse(origins);
        }
        int count = 0;
        for (int origin : origins) {
            if (average.takes(amounts.cumulative(origin, age), amounts.cumulative(origin, age + 1))) {
                origins[count++] = origin;
            }
        }
        double[] weights = new double[count];
        double volume = 0;
        double size = 0;
        double terms = 0;
        for (int k = 0; k < count; k++) {
            double start = amounts.cumulative(origins[k], age);
            weights[k] = recencies[origins[count - 1] - origins[k]];
            volume += weights[k] * average.weight(start);
            size += weights[k] * Math.abs(average.weight(start));
            terms += weights[k] * average.term(start, amounts.cumulative(origins[k], age + 1));
        }
        volume = Vectors.withoutRounding(volume, size);
        double estimate = volume == 0 ? 1 : average.factor(terms / volume);
        return new DevelopmentStep(
                average,
                count == origins.length ? origins : Arrays.copyOf(origins, count),
                weights,
                volume,
                estimate,
                requireNonNullElse(rule.factor(), estimate),
                Double.NaN,
                Double.NaN);
    }

    /** The sum, with their recencies, of one column's cumulatives over the origins that a step uses. */
    double cumulatives(DevelopmentStep step, int column) {
        return Vectors.dot(
                step.recencies(),
                Vectors.of(step.origins().length, k -> amounts.cumulative(step.origins()[k], column)));
    }

    boolean isTooFewToDrop(int age, StepRule rule) {
        return withoutExtremes(age, rule, latest(age, rule)).isEmpty();
    }

    /** The origins among the rule's latest periods, before any is dropped. */
    int[] latest(int age, StepRule rule) {
        int count = candidates[age].length;
        return Arrays.copyOfRange(
                candidates[age], Math.max(0, count - requireNonNullElse(rule.lastPeriods(), count)), count);
    }

    /**
     * Empty if no ratio would remain. A pair without a ratio has no rank, so it is never dropped. Among equal ratios the
     * oldest ranks lowest.
     */
    private Optional<int[]> withoutExtremes(int age, StepRule rule, int[] origins) {
        List<Integer> ranked = new ArrayList<>(origins.length);
        for (int origin : origins) {
            if (amounts.cumulative(origin, age) != 0) {
                ranked.add(origin);
            }
        }
        ranked.sort(Comparator.comparingDouble(origin -> ratio(triangle, origin, age)));
        BitSet dropped = new BitSet();
        for (int rank = 0; rank < ranked.size(); rank++) {
            double ratio = ratio(triangle, ranked.get(rank), age);
            dropped.set(
                    ranked.get(rank),
                    rank < rule.dropLow()
                            || rank >= ranked.size() - rule.dropHigh()
                            || ratio > rule.dropAbove()
                            || ratio < rule.dropBelow());
        }
        return dropped.cardinality() == ranked.size()
                ? Optional.empty()
                : Optional.of(Arrays.stream(origins)
                        .filter(origin -> !dropped.get(origin))
                        .toArray());
    }

    private static BitSet excludedPeriods(Triangle triangle, @Nullable List<Integer> diagonals, String pointer) {
        BitSet periods = new BitSet();
        Violations violations = Violations.invalidRequest();
        for (int k = 0; diagonals != null && k < diagonals.size(); k++) {
            int diagonal = diagonals.get(k);
            if (diagonal < 2 || diagonal > triangle.valuation() + 1) {
                violations.add(
                        pointer + "/" + k,
                        "no link ratio ends on diagonal " + diagonal
                                + "; diagonals are counted from 1 at the oldest origin's first cell, so give one from 2 to the latest, "
                                + (triangle.valuation() + 1));
            } else {
                periods.set(diagonal - 1);
            }
        }
        violations.refuseIfAny();
        return periods;
    }
}
