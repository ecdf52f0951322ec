package dev.runoff.model.chainladder;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.findings.codes.PatternCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Estimates the factor and σ of every column (Mack 1993, 1999). */
final class StepEstimator {
    private final Triangle triangle;
    private final Layer amounts;
    private final ChainLadder spec;
    private final LinkPairs pairs;
    private final List<StepRule> rules;
    private final Warnings warnings;

    StepEstimator(Triangle triangle, ChainLadder spec, LinkPairs pairs, List<StepRule> rules, Warnings warnings) {
        this.triangle = triangle;
        this.amounts = triangle.amounts();
        this.spec = spec;
        this.pairs = pairs;
        this.rules = rules;
        this.warnings = warnings;
    }

    List<DevelopmentStep> steps() {
        List<DevelopmentStep> steps = new ArrayList<>(rules.size());
        for (int age = 0; age < rules.size(); age++) {
            steps.add(pairs.select(age, rules.get(age)));
        }
        warnOfUnusedPairs(steps);
        double[] sigmaSquared = fillSigmas(Vectors.of(steps.size(), age -> sigmaSquared(age, steps.get(age))), steps);
        for (int age = 0; age < steps.size(); age++) {
            DevelopmentStep step = steps.get(age);
            steps.set(
                    age,
                    step.withVariances(
                            sigmaSquared[age], Figures.scaled(sigmaSquared[age], unitFactorVariance(age, step))));
        }
        return steps;
    }

    private void warnOfUnusedPairs(List<DevelopmentStep> steps) {
        List<CellLabel> zeroStarts = new ArrayList<>();
        List<CellLabel> withoutLogarithm = new ArrayList<>();
        List<String> withoutVolume = new ArrayList<>();
        List<String> undropped = new ArrayList<>();
        for (int age = 0; age < steps.size(); age++) {
            StepRule rule = rules.get(age);
            if (steps.get(age).volume() == 0 && rule.factor() == null) {
                requireNoLostMovement(age);
                withoutVolume.add(triangle.developmentLabels().get(age));
            }
            if (rule.drops() && pairs.isTooFewToDrop(age, rule)) {
                undropped.add(triangle.developmentLabels().get(age));
            }
            for (int origin : pairs.latest(age, rule)) {
                double start = amounts.cumulative(origin, age);
                double end = amounts.cumulative(origin, age + 1);
                if (start == 0 && end != 0) {
                    zeroStarts.add(triangle.label(origin, age));
                } else if (start != 0 && !rule.average().takes(start, end)) {
                    withoutLogarithm.add(triangle.label(origin, age));
                }
            }
        }
        warnings.addNames(
                PatternCode.TOO_FEW_TO_DROP,
                undropped,
                "Dropping would leave no link ratio at ages {}, so none was dropped there.");
        warnings.addCells(
                PatternCode.ZERO_START,
                zeroStarts,
                "These cumulatives are 0 and then move, so they have no link ratio. A volume average counts"
                        + " them in the factor but not in σ, so its errors may be too low. The other averages leave them out.");
        warnings.addCells(
                PatternCode.RATIOS_NOT_POSITIVE,
                withoutLogarithm,
                "These link ratios are 0 or negative, so the geometric average leaves them out.");
        warnings.addNames(
                PatternCode.NO_VOLUME,
                withoutVolume,
                "There is no volume to estimate the factor from ages {}, so it is taken as 1"
                        + " with no estimation error. Give factors to choose another.");
    }

    /** The variance of the weighted average, over σ². */
    private double unitFactorVariance(int age, DevelopmentStep step) {
        double sum = 0;
        for (int k = 0; k < step.origins().length; k++) {
            sum += step.recencies()[k]
                    * step.recencies()[k]
                    * Math.abs(step.average().weight(amounts.cumulative(step.origins()[k], age)));
        }
        return step.volume() == 0 ? 0 : sum / (step.volume() * step.volume());
    }

    /** An old ratio counts for less, but is taken to vary no more than a new one. So the divisor is n − 1 only without recency. */
    private double sigmaSquared(int age, DevelopmentStep step) {
        Double given = rules.get(age).sigma();
        if (given != null) {
            return given * given;
        }
        double squares = 0;
        double recencies = 0;
        double weights = 0;
        double recentWeights = 0;
        for (int k = 0; k < step.origins().length; k++) {
            double ratio = LinkPairs.ratio(triangle, step.origins()[k], age);
            if (!Double.isNaN(ratio)) {
                double deviation = Vectors.withoutRounding(ratio - step.factor(), Math.abs(step.factor()));
                double weight = step.recencies()[k]
                        * Math.abs(step.average().weight(amounts.cumulative(step.origins()[k], age)));
                squares += weight * deviation * deviation;
                recencies += step.recencies()[k];
                weights += weight;
                recentWeights += step.recencies()[k] * weight;
            }
        }
        double freedom = Vectors.withoutRounding(recencies - recentWeights / weights, recencies);
        return freedom > 0 ? squares / freedom : Double.NaN;
    }

    /** Where gaps hide every pair of a column that is known to move, a factor of 1 would be plainly wrong. */
    private void requireNoLostMovement(int age) {
        if (IntStream.range(0, triangle.origins()).anyMatch(origin -> LinkPairs.isPair(triangle, origin, age))) {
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

    private double[] fillSigmas(double[] estimated, List<DevelopmentStep> steps) {
        double[] filled = spec.lastSigma().fill(estimated);
        boolean none = filled.length > 0 && Double.isNaN(filled[0]);
        if (none && steps.stream().anyMatch(step -> step.origins().length > 1)) {
            warnings.add(
                    ErrorCode.SIGMA_ASSUMED,
                    "No column has two link ratios, because the other amounts are 0. Every σ is taken as"
                            + " 0, so the standard errors of 0 say nothing of the real risk.");
            return new double[filled.length];
        }
        List<String> extrapolated = new ArrayList<>();
        List<String> assumedZero = new ArrayList<>();
        boolean settled = true;
        for (int age = 0; age < filled.length; age++) {
            if (Double.isNaN(estimated[age]) && filled[age] == 0) {
                assumedZero.add(triangle.developmentLabels().get(age));
                settled &= isSettled(age, steps.get(age));
            } else if (Double.isNaN(estimated[age]) && age < filled.length - 1) {
                extrapolated.add(triangle.developmentLabels().get(age));
            }
        }
        if (!none && spec.lastSigma().isShortOfData(estimated)) {
            warnings.add(
                    ErrorCode.SIGMA_ASSUMED,
                    "Too few columns have a σ of their own to extrapolate by the rule "
                            + spec.lastSigma().label() + ", so the missing ones follow the nearest that there are.");
        } else if (!assumedZero.isEmpty()) {
            warnings.notesIf(settled)
                    .addNames(
                            ErrorCode.SIGMA_ASSUMED,
                            assumedZero,
                            "Ages {} have fewer than two link ratios, and the σ extrapolated for them is 0, because an earlier column did not vary."
                                    + " The errors allow for no risk there: if there is some, give those steps a sigma.");
        } else if (!none) {
            warnings.addNames(
                    ErrorCode.SIGMA_EXTRAPOLATED,
                    extrapolated,
                    "Ages {} have fewer than two link ratios, so their σ is"
                            + " extrapolated like that of the last column.");
        }
        return filled;
    }

    /** Whether the step moves nothing, and the origins that stand at it or beyond it have no case reserve left. */
    private boolean isSettled(int age, DevelopmentStep step) {
        if (step.factor() != 1 || !triangle.hasCounterpart()) {
            return false;
        }
        Layer other = triangle.counterpart("the case reserve").amounts();
        return IntStream.range(0, triangle.origins())
                .filter(origin -> amounts.lastKnown(origin) >= age)
                .allMatch(origin -> other.latest(origin) == amounts.latest(origin));
    }
}
