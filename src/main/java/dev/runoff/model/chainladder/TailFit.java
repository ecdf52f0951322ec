package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Warnings;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.numeric.Line;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The development beyond the last column (Mack 1999).
 *
 * @param timing the share paid in each further period
 */
record TailFit(Step step, double[] timing) {
    static final TailFit NONE = new TailFit(new Step(new int[0], 0, 1, 1, 0, 0), new double[0]);

    /** A curve that leaves less than a thousandth of the ultimate inside the triangle has not decayed. */
    private static final double LARGEST_FITTED = 1000;

    static TailFit of(Triangle triangle, TailSpec spec, List<Step> steps, String pointer, Warnings warnings) {
        if ((spec.factor() == null) == (spec.curve() == null)) {
            throw Refusal.invalid(pointer, "give either factor, such as 1.05, or curve: exponential or inverse-power");
        }
        if (spec.curve() == null && spec.periods() != null) {
            throw Refusal.invalid(pointer + "/periods", "periods applies only to a curve, not to a fixed factor");
        }
        double[] excesses = Vectors.of(
                steps.size(), age -> Vectors.withoutRounding(steps.get(age).factor() - 1, 1));
        Optional<Line> exponential = SigmaRule.logLine(excesses).filter(line -> line.slope() < 0);
        double factor;
        double[] timing;
        if (spec.curve() != null) {
            double[] further =
                    curve(triangle, spec.curve(), requireNonNull(spec.periods()), excesses, pointer, warnings);
            double[] payments = payments(further);
            factor = 1 + Vectors.sum(payments);
            timing = shares(payments);
            if (!(factor <= LARGEST_FITTED)) {
                throw Refusal.of(
                        ProblemCode.TAIL_NOT_FITTED,
                        pointer + "/curve",
                        "the curve decays so slowly that the tail factor is " + Words.rough(factor)
                                + ": give fewer periods, or a fixed factor");
            }
        } else {
            factor = requireNonNull(spec.factor());
            timing = fixedTiming(triangle, factor, exponential, warnings);
        }
        if (factor == 1 && spec.sigma() == null && spec.standardError() == null) {
            return NONE;
        }
        if (factor > 2) {
            warnings.add(
                    "heavy-tail",
                    "The tail factor is " + Words.rough(factor)
                            + ", so more than half of each ultimate lies beyond the data.");
        }
        return new TailFit(withErrors(spec, factor, steps, exponential, warnings), timing);
    }

    /** The factor less 1 of each further period. */
    private static double[] curve(
            Triangle triangle,
            TailSpec.Curve curve,
            int periods,
            double[] excesses,
            String pointer,
            Warnings warnings) {
        // Ages count from 1 at a whole first period, and a short first age moves them all back.
        double firstAge = (double) triangle.ageMonths(0) / triangle.developmentMonths();
        IntToDoubleFunction position =
                age -> curve == TailSpec.Curve.EXPONENTIAL ? firstAge + age : Math.log(firstAge + age);
        Line line = Line.fit(
                        Vectors.of(excesses.length, position),
                        Vectors.of(excesses.length, age -> Math.log(excesses[age])))
                .orElseThrow(() -> Refusal.of(
                        ProblemCode.TAIL_NOT_FITTED,
                        pointer + "/curve",
                        "a curve needs at least two factors above 1: give a fixed factor, or no tail"));
        if (!(line.slope() < 0)) {
            throw Refusal.of(
                    ProblemCode.TAIL_NOT_FITTED,
                    pointer + "/curve",
                    "the factors above 1 do not fall with age, so the curve does not"
                            + " decay: give a fixed factor, or no tail");
        }
        warnings.addNames(
                "tail-ignores-factors",
                IntStream.range(0, excesses.length)
                        .filter(age -> excesses[age] <= 0)
                        .mapToObj(triangle.developmentLabels()::get)
                        .toList(),
                "The factors from ages {} are at or below 1, so the tail curve leaves them out and may be too high.");
        if (curve == TailSpec.Curve.INVERSE_POWER && line.slope() >= -1) {
            warnings.add(
                    "tail-diverges",
                    "The inverse power is " + Words.rough(-line.slope())
                            + ". At or below 1 the tail grows without bound, so its size is set by periods.");
        }
        return Vectors.of(periods, step -> Math.exp(line.at(position.applyAsDouble(excesses.length + step))));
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
        return total > 0 ? Vectors.scaled(payments, 1 / total) : new double[] {1};
    }

    private static double[] fixedTiming(
            Triangle triangle, double factor, Optional<Line> exponential, Warnings warnings) {
        if (exponential.isEmpty()) {
            if (factor != 1) {
                warnings.notes()
                        .add(
                                "tail-timing-assumed",
                                "The factors show no decay to spread the tail by, so it is all"
                                        + " paid in the period after the last column.");
            }
            return new double[] {1};
        }
        double decay = Math.exp(exponential.get().slope());
        int last = ReserveSums.tailPeriods(triangle) - 1;
        return Vectors.of(last + 1, step -> Math.pow(decay, step) * (step < last ? 1 - decay : 1));
    }

    /** Reads σ and the factor's error at the age where the exponential line of the factors equals the tail factor. */
    private static Step withErrors(
            TailSpec spec, double factor, List<Step> steps, Optional<Line> exponential, Warnings warnings) {
        double age = exponential
                .map(line -> (Math.log(factor - 1) - line.intercept()) / line.slope())
                .orElse(Double.NaN);
        double[] sigmas = Vectors.of(steps.size(), k -> steps.get(k).sigmaSquared());
        double[] errors = Vectors.of(steps.size(), k -> steps.get(k).factorVariance());
        double sigmaSquared = readAt(sigmas, age);
        double factorVariance = readAt(errors, age);
        boolean needed = spec.sigma() == null || spec.standardError() == null;
        boolean inside = age >= 1 && age <= steps.size();
        boolean absurd =
                !inside && (sigmaSquared > Vectors.largestSize(sigmas) || factorVariance > Vectors.largestSize(errors));
        if (absurd || !Double.isFinite(sigmaSquared + factorVariance)) {
            int nearest = age < 1 ? 0 : steps.size() - 1;
            sigmaSquared = steps.isEmpty() ? Double.NaN : sigmas[nearest];
            factorVariance = steps.isEmpty() ? Double.NaN : errors[nearest];
            if (needed) {
                warnings.add(
                        "tail-error-assumed",
                        "The other columns give no sensible error for the tail, so it takes that of the "
                                + (age < 1 ? "first" : "last")
                                + " factor. Give the tail's sigma and standardError to choose them.");
            }
        } else if (!inside && needed) {
            warnings.notes()
                    .add(
                            "tail-error-extrapolated",
                            "The tail's error is read at age " + Words.rough(age) + ", outside the fitted ages 1 to "
                                    + steps.size() + ". Give the tail's sigma and standardError to choose them.");
        }
        return new Step(
                new int[0],
                0,
                factor,
                factor,
                squareOr(spec.sigma(), sigmaSquared),
                squareOr(spec.standardError(), factorVariance));
    }

    private static double readAt(double[] variances, double age) {
        return SigmaRule.logLine(variances).map(line -> Math.exp(line.at(age))).orElse(Double.NaN);
    }

    private static double squareOr(@Nullable Double given, double otherwise) {
        return given == null ? otherwise : given * given;
    }
}
