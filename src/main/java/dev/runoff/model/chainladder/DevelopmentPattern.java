package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.findings.codes.PatternCode;
import dev.runoff.forecast.Options;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The factors of a triangle after selections, with their tail. Step j leads from column j to the next, and the last
 * step from the last column to ultimate; without a tail its factor is 1.
 */
public final class DevelopmentPattern {
    private final Triangle triangle;
    private final ChainLadder spec;
    private final DevelopmentStep[] steps;
    private final double[] tailTiming;
    private final double[] toUltimate;

    private DevelopmentPattern(Triangle triangle, ChainLadder spec, List<DevelopmentStep> inner, TailFit tail) {
        this.triangle = triangle;
        this.spec = spec;
        this.steps = Stream.concat(inner.stream(), Stream.of(tail.step())).toArray(DevelopmentStep[]::new);
        this.tailTiming = tail.timing();
        this.toUltimate = Vectors.filled(steps.length + 1, 1);
        for (int age = steps.length - 1; age >= 0; age--) {
            toUltimate[age] = toUltimate[age + 1] * steps[age].factor();
        }
    }

    /**
     * Estimates the pattern, and reports its factors and link ratios.
     *
     * @param pointer where the settings stand in the request
     */
    public static DevelopmentPattern of(
            Triangle triangle, ChainLadder spec, String pointer, Options options, Findings findings) {
        TailSpec tail = spec.tail();
        if (tail != null
                && tail.curve() != null
                && tail.fitFrom() == null
                && triangle.firstEndedColumn() > 0
                && triangle.ages() > 1) {
            try {
                fit(triangle, spec, pointer, Options.TOTALS, new Findings(triangle));
            } catch (Refusal refusal) {
                if (refusal.code() != ProblemCode.TAIL_NOT_FITTED) {
                    throw refusal;
                }
                findings.warn(
                        PatternCode.TAIL_FITTED_TO_GROWTH,
                        "No curve fits the steps after the origins have ended, so it was fitted to the earlier ones too."
                                + " Those are mostly growth in exposure, and make the tail too light: give a fixed factor.");
                return fit(
                        triangle,
                        spec.withTail(
                                tail.withFitFrom(triangle.developmentLabels().get(0))),
                        pointer,
                        options,
                        findings);
            }
        }
        return fit(triangle, spec, pointer, options, findings);
    }

    private static DevelopmentPattern fit(
            Triangle triangle, ChainLadder spec, String pointer, Options options, Findings findings) {
        Warnings warnings = findings.warnings();
        if (spec.layer() != null && !pointer.equals("/model")) {
            throw Refusal.invalid(
                    pointer + "/layer", "a pattern is fitted to its model's layer: give layer beside type");
        }
        List<StepRule> rules = StepRule.of(triangle, spec, pointer);
        LinkPairs pairs = new LinkPairs(triangle, spec, pointer);
        FactorBenchmark benchmark = spec.benchmark();
        List<StepRule> blended = benchmark == null
                ? rules
                : benchmark.blendedInto(rules, triangle, pairs, pointer + "/benchmark", findings);
        List<DevelopmentStep> inner = new StepEstimator(triangle, spec, pairs, blended, warnings).steps();
        TailCurve curve = null;
        TailFit tail = TailFit.NONE;
        TailSpec tailSpec = spec.tail();
        if (tailSpec != null) {
            TailFit.check(tailSpec, pointer + "/tail");
            TailFit.checkLabels(triangle, tailSpec, pointer + "/tail");
            if (tailSpec.curve() != null) {
                curve = new TailCurve(
                        triangle,
                        tailSpec,
                        Vectors.of(inner.size(), age -> inner.get(age).factor()),
                        pointer + "/tail",
                        warnings);
                for (int age = curve.attachment(); age < inner.size(); age++) {
                    inner.set(
                            age,
                            inner.get(age)
                                    .withFactor(
                                            requireNonNullElse(rules.get(age).factor(), 1 + curve.excess(age))));
                }
            }
            tail = TailFit.of(triangle, spec, curve, inner, pointer + "/tail", warnings);
        }
        DevelopmentPattern pattern = new DevelopmentPattern(triangle, spec, inner, tail);
        pattern.warnOfOddData(rules, warnings);
        if (options.wantsParts()) {
            pattern.addParameters(findings);
        }
        if (options.wantsMatrices()) {
            findings.addSection(LinkRatios.of(pattern, pairs, curve));
        }
        return pattern;
    }

    /** The pattern of a model whose process variance is over-dispersed Poisson, from its setting "pattern". */
    public static DevelopmentPattern forPoisson(
            Triangle triangle, ChainLadder spec, Options options, Findings findings) {
        if (spec.tail() != null && spec.tail().sigma() != null) {
            throw Refusal.invalid(
                    "/model/pattern/tail/sigma",
                    "sigma applies only to chain-ladder; this model takes the"
                            + " tail's process error from its dispersion");
        }
        List<StepSelection> steps = requireNonNullElse(spec.steps(), List.of());
        for (int k = 0; k < steps.size(); k++) {
            if (steps.get(k).sigma() != null) {
                throw Refusal.invalid(
                        "/model/pattern/steps/" + k + "/sigma",
                        "sigma applies only to chain-ladder; this model takes the process error from its dispersion");
            }
        }
        return of(triangle, spec, "/model/pattern", options, findings);
    }

    /** This pattern with other estimates of the steps inside the triangle. */
    public DevelopmentPattern withSteps(List<DevelopmentStep> inner) {
        return new DevelopmentPattern(triangle, spec, inner, new TailFit(steps[steps.length - 1], tailTiming));
    }

    public Triangle triangle() {
        return triangle;
    }

    public ChainLadder spec() {
        return spec;
    }

    public DevelopmentStep step(int age) {
        return steps[age];
    }

    public boolean hasTail() {
        return tailTiming.length > 0;
    }

    public double[] tailTiming() {
        return tailTiming;
    }

    /** The product of the factors from this column on. It is 1 for the column after the last. */
    public double toUltimate(int age) {
        return toUltimate[age];
    }

    private void warnOfOddData(List<StepRule> rules, Warnings warnings) {
        List<CellLabel> negative = new ArrayList<>();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = 0; age < triangle.firstFuture(origin); age++) {
                if (triangle.amounts().cumulative(origin, age) < 0) {
                    negative.add(triangle.label(origin, age));
                }
            }
        }
        warnings.addCells(
                DataCode.NEGATIVE_CUMULATIVES,
                negative,
                "These cumulative amounts are negative. They enter the variances by their size.");
        List<String> notPositive = new ArrayList<>();
        for (int age = 0; age < steps.length; age++) {
            if (steps[age].factor() <= 0) {
                notPositive.add(triangle.developmentLabels().get(age));
            }
        }
        warnings.addNames(
                PatternCode.NON_POSITIVE_FACTORS,
                notPositive,
                "The factors from ages {} are 0 or negative, which wipes out or reverses every younger"
                        + " origin. Exclude the link ratios that cause it, or give factors.");
        warnings.addUnfittedSpans(triangle, triangle.amounts());
        if (rules.stream().anyMatch(StepRule::drops)) {
            warnings.add(
                    ErrorCode.EXTREMES_DROPPED,
                    "The errors rest on the link ratios that remain. Dropping the extreme ones"
                            + " makes them too low, unless those were true outliers.");
        }
    }

    public void addParameters(Findings findings) {
        int last = steps.length - 1;
        List<String> labels = triangle.developmentLabels();
        for (int age = 0; age < last; age++) {
            findings.add(Parameter.of("factor", labels.get(age), steps[age].factor(), steps[age].factorVariance()));
        }
        for (int age = 0; age < last; age++) {
            findings.add(Parameter.of("sigma", labels.get(age), Math.sqrt(steps[age].sigmaSquared())));
        }
        if (hasTail()) {
            findings.add(Parameter.of("tail", "factor", steps[last].factor(), steps[last].factorVariance()));
            findings.add(Parameter.of("tail", "sigma", Math.sqrt(steps[last].sigmaSquared())));
        }
    }
}
