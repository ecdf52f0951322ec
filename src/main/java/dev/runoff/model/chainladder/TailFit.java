package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.findings.codes.PatternCode;
import dev.runoff.numeric.RegressionLine;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The development beyond the last column (Mack 1999).
 *
 * @param timing the share paid in each further period
 */
record TailFit(DevelopmentStep step, double[] timing) {
    static final TailFit NONE = new TailFit(DevelopmentStep.withoutPairs(Average.VOLUME, 1, 0, 0), new double[0]);

    /** A curve that leaves less than a thousandth of the ultimate inside the triangle has not decayed. */
    private static final double LARGEST_FITTED = 1000;

    private static final int ENDLESS_PERIODS = 10_000;
    private static final int CENTURY_MONTHS = 1200;
    /** A curve is cut short if a century of it would raise the ultimates by more than this. */
    private static final double MATERIAL = 0.01;

    /** Refuses settings that do not belong together. */
    static void check(TailSpec spec, String pointer) {
        if ((spec.factor() == null) == (spec.curve() == null)) {
            throw Refusal.invalid(
                    pointer,
                    "give either factor, such as 1.05, or curve: exponential, inverse-power, weibull, bondy, growth-weibull or growth-loglogistic");
        }
        String stray = spec.periods() != null
                ? "periods"
                : spec.fitFrom() != null
                        ? "fitFrom"
                        : spec.fitTo() != null ? "fitTo" : spec.attachAt() != null ? "attachAt" : null;
        if (spec.curve() == null && stray != null) {
            throw Refusal.invalid(pointer + "/" + stray, stray + " applies only to a curve, not to a fixed factor");
        }
        if (spec.curve() != null && spec.curve().isGrowthCurve() && (spec.fitFrom() != null || spec.fitTo() != null)) {
            throw Refusal.invalid(
                    pointer + (spec.fitFrom() == null ? "/fitTo" : "/fitFrom"),
                    "a growth curve is fitted to every column: leave this out, or choose another curve");
        }
        if (spec.curve() != null && spec.decay() != null) {
            throw Refusal.invalid(
                    pointer + "/decay", "decay applies only to a fixed factor; a curve times its own payments");
        }
    }

    /** Refuses a tail that names a step which the triangle does not have. */
    static void checkLabels(Triangle triangle, TailSpec spec, String pointer) {
        Violations violations = Violations.invalidRequest();
        Optional.ofNullable(spec.fitFrom())
                .ifPresent(label -> StepRule.find(triangle, label, pointer + "/fitFrom", violations));
        Optional.ofNullable(spec.fitTo())
                .ifPresent(label -> StepRule.find(triangle, label, pointer + "/fitTo", violations));
        Optional.ofNullable(spec.attachAt())
                .ifPresent(label -> StepRule.find(triangle, label, pointer + "/attachAt", violations));
        violations.refuseIfAny();
    }

    static TailFit of(
            Triangle triangle,
            ChainLadder model,
            @Nullable TailCurve curve,
            List<DevelopmentStep> steps,
            String pointer,
            Warnings warnings) {
        TailSpec spec = requireNonNull(model.tail());
        double[] factors = Vectors.of(steps.size(), age -> steps.get(age).factor());
        int first = TailCurve.firstStep(triangle, factors, factors.length - 1);
        double[] excesses =
                Vectors.of(factors.length, age -> age < first ? 0 : Vectors.withoutRounding(factors[age] - 1, 1));
        Optional<RegressionLine> exponential = SigmaRule.logLine(excesses).filter(line -> line.slope() < 0);
        double factor;
        double[] timing;
        if (curve != null) {
            int periods = requireNonNullElse(spec.periods(), ENDLESS_PERIODS);
            double[] payments = payments(further(curve, steps.size(), periods, spec.periods() == null));
            factor = 1 + Vectors.sum(payments);
            timing = shares(payments);
            if (!(factor <= LARGEST_FITTED)) {
                throw Refusal.of(
                        ProblemCode.TAIL_NOT_FITTED,
                        pointer + "/curve",
                        "the curve decays so slowly that the tail factor is " + Words.rough(factor)
                                + ": give fewer periods, or a fixed factor");
            }
            warnIfCutShort(triangle, curve, periods, factor, warnings);
        } else {
            factor = requireNonNull(spec.factor());
            timing = TailDecay.timing(triangle, spec, factors, warnings);
        }
        if (factor == 1 && spec.sigma() == null && spec.standardError() == null) {
            return NONE;
        }
        if (factor > 2) {
            warnings.add(
                    PatternCode.HEAVY_TAIL,
                    "The tail factor is " + Words.rough(factor)
                            + ", so more than half of each ultimate lies beyond the data.");
        }
        // The tail's σ is read from the steps, whose units depend on their average.
        double[] variances = variances(
                spec,
                factor,
                IntStream.range(0, steps.size())
                        .mapToObj(age -> steps.get(age)
                                .withVariances(
                                        age >= first && steps.get(age).average() == model.average()
                                                ? steps.get(age).sigmaSquared()
                                                : Double.NaN,
                                        age >= first ? steps.get(age).factorVariance() : Double.NaN))
                        .toList(),
                exponential,
                warnings);
        return new TailFit(DevelopmentStep.withoutPairs(model.average(), factor, variances[0], variances[1]), timing);
    }

    /** The factor less 1 of each further period. An endless curve stops where it no longer changes a number. */
    private static double[] further(TailCurve curve, int first, int periods, boolean endless) {
        int count = 1;
        while (count < periods && !(endless && Math.abs(curve.excess(first + count)) < 1e-16)) {
            count++;
        }
        return Vectors.of(count, step -> curve.excess(first + step));
    }

    private static void warnIfCutShort(
            Triangle triangle, TailCurve curve, int periods, double factor, Warnings warnings) {
        int century = CENTURY_MONTHS / triangle.developmentMonths();
        double whole = periods >= century
                ? factor
                : 1 + Vectors.sum(payments(further(curve, triangle.ages() - 1, century, false)));
        if (Math.abs(whole / factor - 1) > MATERIAL) {
            warnings.notesIf(periods != TailSpec.DEFAULT_PERIODS)
                    .add(
                            PatternCode.TAIL_CUT_SHORT,
                            "The tail ends after " + periods + " periods, which is "
                                    + Words.rough(periods * triangle.developmentMonths() / 12.0)
                                    + " years, with a factor of " + Words.rough(factor)
                                    + ". Over 100 years the curve gives "
                                    + Words.rough(whole) + ". Set periods to the time that claims take to settle.");
        }
    }

    private static double[] payments(double[] excesses) {
        double[] payments = new double[excesses.length];
        double cumulative = 1;
        for (int step = 0; step < payments.length; step++) {
            payments[step] = cumulative * excesses[step];
            cumulative += payments[step];
        }
        return payments;
    }

    private static double[] shares(double[] payments) {
        double total = Vectors.sum(payments);
        return total != 0 ? Vectors.scaled(payments, 1 / total) : new double[] {1};
    }

    /** Reads σ² and the factor's variance at the age where the exponential line of the factors equals the tail factor. */
    private static double[] variances(
            TailSpec spec,
            double factor,
            List<DevelopmentStep> steps,
            Optional<RegressionLine> exponential,
            Warnings warnings) {
        double age = exponential
                .map(line -> (Math.log(factor - 1) - line.intercept()) / line.slope())
                .orElse(Double.NaN);
        double[] sigmas = Vectors.of(steps.size(), k -> steps.get(k).sigmaSquared());
        double[] errors = Vectors.of(steps.size(), k -> steps.get(k).factorVariance());
        double sigmaSquared = readAt(sigmas, age);
        double factorVariance = readAt(errors, age);
        boolean needed = spec.sigma() == null || spec.standardError() == null;
        int first = IntStream.range(0, errors.length)
                .filter(k -> !Double.isNaN(errors[k]))
                .findFirst()
                .orElse(0);
        boolean inside = age >= first + 1 && age <= steps.size();
        boolean absurd = !inside
                && (sigmaSquared
                                > Arrays.stream(sigmas)
                                        .filter(Double::isFinite)
                                        .max()
                                        .orElse(Double.NaN)
                        || factorVariance > Vectors.largestSize(Arrays.copyOfRange(errors, first, errors.length)));
        if (absurd || !Double.isFinite(sigmaSquared + factorVariance)) {
            int nearest = age < first + 1 ? first : steps.size() - 1;
            double[] known = Arrays.stream(sigmas).filter(Double::isFinite).toArray();
            sigmaSquared = known.length == 0 ? Double.NaN : known[age < first + 1 ? 0 : known.length - 1];
            factorVariance = steps.isEmpty() ? Double.NaN : errors[nearest];
            if (needed) {
                warnings.add(
                        ErrorCode.TAIL_ERROR_ASSUMED,
                        "The other columns give no sensible error for the tail, so it takes that of the "
                                + (age < first + 1 ? "first" : "last")
                                + " factor. Give the tail's sigma and standardError to choose them.");
            }
        } else if (!inside && needed) {
            warnings.add(
                    ErrorCode.TAIL_ERROR_EXTRAPOLATED,
                    "The tail's error is read at age " + Words.rough(age) + ", outside the fitted ages " + (first + 1)
                            + " to " + steps.size() + ". Give the tail's sigma and standardError to choose them.");
        }
        return new double[] {squareOr(spec.sigma(), sigmaSquared), squareOr(spec.standardError(), factorVariance)};
    }

    private static double readAt(double[] variances, double age) {
        return SigmaRule.logLine(variances).map(line -> Math.exp(line.at(age))).orElse(Double.NaN);
    }

    private static double squareOr(@Nullable Double given, double otherwise) {
        return given == null ? otherwise : given * given;
    }
}
