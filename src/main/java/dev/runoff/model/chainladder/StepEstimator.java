package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Warnings;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Estimates the factor and σ of every column (Mack 1993, 1999). */
final class StepEstimator {
    private final Triangle triangle;
    private final Layer amounts;
    private final ChainLadder spec;
    private final String pointer;
    private final Warnings warnings;
    private final List<CellLabel> zeroStarts = new ArrayList<>();
    private final List<String> withoutVolume = new ArrayList<>();

    StepEstimator(Triangle triangle, ChainLadder spec, String pointer, Warnings warnings) {
        this.triangle = triangle;
        this.amounts = triangle.amounts();
        this.spec = spec;
        this.pointer = pointer;
        this.warnings = warnings;
    }

    List<Step> steps() {
        Violations violations = Violations.invalidRequest();
        violations.requireSize(
                pointer + "/factors", spec.factors(), triangle.ages() - 1, "step from a column to the next");
        violations.refuseIfAny();
        int[][] selected = Selection.of(triangle, spec, pointer, warnings);
        List<Step> unfilled = IntStream.range(0, selected.length)
                .mapToObj(age -> step(age, selected[age]))
                .toList();
        warnings.addCells(
                "zero-start",
                zeroStarts,
                spec.average() == Average.VOLUME
                        ? "These cumulatives are 0 and then move. They count in the factor but not in σ, so the errors may be too low."
                        : "These cumulatives are 0 and then move. They have no link ratio, so this average leaves them out.");
        warnings.addNames(
                "no-volume",
                withoutVolume,
                "There is no volume to estimate the factor from ages {}, so it is taken as 1"
                        + " with no estimation error. Give factors to choose another.");
        double[] sigmaSquared =
                fillSigmas(Vectors.of(selected.length, age -> unfilled.get(age).sigmaSquared()), selected);
        List<Step> steps = new ArrayList<>();
        for (int age = 0; age < selected.length; age++) {
            Step step = unfilled.get(age);
            steps.add(new Step(
                    step.origins(),
                    step.volume(),
                    step.estimate(),
                    step.factor(),
                    sigmaSquared[age],
                    Figures.scaled(sigmaSquared[age], step.factorVariance())));
        }
        return steps;
    }

    /** The step with its factor's variance still to be multiplied by σ², which may be NaN. */
    private Step step(int age, int[] origins) {
        Average average = spec.average();
        double volume = 0;
        double size = 0;
        double weighted = 0;
        for (int origin : origins) {
            double start = amounts.cumulative(origin, age);
            volume += average.weight(start);
            size += Math.abs(average.weight(start));
            weighted += average.endWeight(start) * amounts.cumulative(origin, age + 1);
        }
        volume = Vectors.withoutRounding(volume, size);
        double estimate = volume == 0 ? 1 : weighted / volume;
        Double given = spec.factors() == null ? null : spec.factors().get(age);
        if (volume == 0 && given == null) {
            requireNoLostMovement(age);
            withoutVolume.add(triangle.developmentLabels().get(age));
        }
        for (int origin = 0; origin < triangle.origins(); origin++) {
            if (amounts.cumulative(origin, age) == 0 && Math.abs(amounts.cumulative(origin, age + 1)) > 0) {
                zeroStarts.add(triangle.label(origin, age));
            }
        }
        double factor = requireNonNullElse(given, estimate);
        return new Step(
                origins,
                volume,
                estimate,
                factor,
                sigmaSquared(age, origins, factor),
                volume == 0 ? 0 : size / (volume * volume));
    }

    private double sigmaSquared(int age, int[] origins, double factor) {
        double squares = 0;
        int count = 0;
        for (int origin : origins) {
            double ratio = Selection.ratio(triangle, origin, age);
            if (!Double.isNaN(ratio)) {
                double deviation = Vectors.withoutRounding(ratio - factor, Math.abs(factor));
                squares += Math.abs(spec.average().weight(amounts.cumulative(origin, age))) * deviation * deviation;
                count++;
            }
        }
        return count < 2 ? Double.NaN : squares / (count - 1);
    }

    /** Where gaps hide every pair of a column that is known to move, a factor of 1 would be plainly wrong. */
    private void requireNoLostMovement(int age) {
        if (IntStream.range(0, triangle.origins()).anyMatch(origin -> Selection.isPair(triangle, origin, age))) {
            return;
        }
        boolean moves = IntStream.range(0, triangle.origins())
                        .anyMatch(origin -> Math.abs(amounts.incremental(origin, age + 1)) > 0)
                || amounts.spans().stream()
                        .anyMatch(span -> span.from() > 0
                                && span.from() <= age + 1
                                && age + 1 <= span.to()
                                && span.amount() != 0);
        if (moves) {
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED,
                    amounts.pointer(),
                    "gaps leave no origin with known cumulatives at both " + triangle.describeAge(age) + " and "
                            + triangle.describeAge(age + 1)
                            + ": give that factor in factors, or use cross-classified, which takes holes");
        }
    }

    private double[] fillSigmas(double[] estimated, int[][] selected) {
        double[] filled = spec.lastSigma().fill(estimated);
        boolean none = filled.length > 0 && Double.isNaN(filled[0]);
        if (none && Arrays.stream(selected).anyMatch(origins -> origins.length > 1)) {
            warnings.add(
                    "sigma-assumed",
                    "No column has two link ratios, because the other amounts are 0. Every σ is taken as"
                            + " 0, so the standard errors of 0 say nothing of the real risk.");
            return new double[filled.length];
        }
        if (!none && spec.lastSigma().isShortOfData(estimated)) {
            warnings.add(
                    "sigma-assumed",
                    "Too few columns have a σ of their own to extrapolate by the rule "
                            + spec.lastSigma().label() + ", so the missing ones follow the nearest that there are.");
        } else if (!none) {
            warnings.notes()
                    .addNames(
                            "sigma-extrapolated",
                            IntStream.range(0, estimated.length - 1)
                                    .filter(age -> Double.isNaN(estimated[age]))
                                    .mapToObj(triangle.developmentLabels()::get)
                                    .toList(),
                            "Ages {} have fewer than two link ratios, so their σ is"
                                    + " extrapolated like that of the last column.");
        }
        return filled;
    }
}
