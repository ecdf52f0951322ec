package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.PatternCode;
import dev.runoff.model.growthcurve.CurveFamily;
import dev.runoff.model.growthcurve.GrowthFactors;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.RegressionLine;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.jspecify.annotations.Nullable;

/** A curve through the development factors, which gives a factor for any step, within the triangle or beyond it. */
final class TailCurve {
    /** The Weibull transform of a factor nearer to 1 than this is all rounding. */
    private static final double LEAST_WEIBULL_EXCESS = 1e-5;

    private static final int BONDY_GRID = 200;

    private final Triangle triangle;
    private final double[] factors;
    private final String pointer;
    private final int from;
    private final int to;
    private final int attachment;
    private final IntToDoubleFunction excess;

    TailCurve(Triangle triangle, TailSpec spec, double[] factors, String pointer, Warnings warnings) {
        this.triangle = triangle;
        this.factors = factors;
        this.pointer = pointer;
        this.to = step(spec.fitTo(), factors.length - 1);
        this.from = step(spec.fitFrom(), firstStep(triangle, factors, to));
        this.attachment = step(spec.attachAt(), factors.length);
        if (spec.fitTo() != null && to < from) {
            throw Refusal.invalid(pointer + "/fitTo", "lies before fitFrom; give the same column or a later one");
        }
        this.excess = switch (requireNonNull(spec.curve())) {
            case EXPONENTIAL -> exponential(warnings);
            case INVERSE_POWER -> inversePower(warnings);
            case WEIBULL -> weibull(warnings);
            case BONDY -> bondy();
            case GROWTH_WEIBULL -> growth(CurveFamily.WEIBULL, warnings);
            case GROWTH_LOGLOGISTIC -> growth(CurveFamily.LOGLOGISTIC, warnings);
        };
    }

    /** The steps before the origins have ended say nothing of a tail, and count only if too few others rise. */
    static int firstStep(Triangle triangle, double[] factors, int last) {
        int first = Math.max(0, Math.min(triangle.firstEndedColumn(), last));
        while (first > 0
                && Arrays.stream(factors, first, last + 1)
                                .filter(factor -> factor > 1 + LEAST_WEIBULL_EXCESS)
                                .count()
                        < 2) {
            first--;
        }
        return first;
    }

    /** The curve's factor for the step from this column, less 1. */
    double excess(int age) {
        return excess.applyAsDouble(age);
    }

    /** The first step whose factor the curve replaces. */
    int attachment() {
        return attachment;
    }

    private int step(@Nullable String label, int otherwise) {
        return label == null ? otherwise : triangle.developmentLabels().indexOf(label);
    }

    /** Ages count from 1 at a whole first period, and a short first age moves them all back. */
    private double position(int age) {
        return (double) triangle.ageMonths(age) / triangle.developmentMonths();
    }

    private IntToDoubleFunction exponential(Warnings warnings) {
        RegressionLine line = line(this::position, 0, Math::log, -1, warnings);
        return age -> Math.exp(line.at(position(age)));
    }

    private IntToDoubleFunction inversePower(Warnings warnings) {
        RegressionLine line = line(age -> Math.log(position(age)), 0, Math::log, -1, warnings);
        if (line.slope() >= -1) {
            warnings.add(
                    PatternCode.TAIL_DIVERGES,
                    "The inverse power is " + Words.rough(-line.slope())
                            + ". At or below 1 the tail grows without bound, so its size is set by periods.");
        }
        return age -> Math.exp(line.at(Math.log(position(age))));
    }

    private IntToDoubleFunction weibull(Warnings warnings) {
        RegressionLine line = line(
                age -> Math.log(position(age)),
                LEAST_WEIBULL_EXCESS,
                excess -> Math.log(Math.log1p(1 / excess)),
                1,
                warnings);
        return age -> 1 / Math.expm1(Math.exp(line.at(Math.log(position(age)))));
    }

    /** The line through the transformed excesses above {@code least}. It decays if its slope has the sign {@code decaying}. */
    private RegressionLine line(
            IntToDoubleFunction x, double least, DoubleUnaryOperator transform, int decaying, Warnings warnings) {
        IntPredicate counts = age -> Vectors.withoutRounding(factors[age] - 1, 1) > least;
        RegressionLine line = RegressionLine.fit(
                        Vectors.of(factors.length, x),
                        Vectors.of(
                                factors.length,
                                age -> age >= from && age <= to && counts.test(age)
                                        ? transform.applyAsDouble(factors[age] - 1)
                                        : Double.NaN))
                .orElseThrow(() -> notFitted("a curve needs at least two factors above 1 in its fitting range"));
        if (!(decaying * line.slope() > 0)) {
            throw notFitted("the factors above 1 do not fall with age, so the curve does not decay");
        }
        warnings.addNames(
                PatternCode.TAIL_IGNORES_FACTORS,
                IntStream.rangeClosed(from, to)
                        .filter(counts.negate())
                        .mapToObj(triangle.developmentLabels()::get)
                        .toList(),
                "The factors from ages {} are at or below 1, so the tail curve leaves them out and may be too high.");
        return line;
    }

    /** Each factor is the one before to the power b. Given b the best level is linear, which leaves one root to find. */
    private IntToDoubleFunction bondy() {
        double[] logs = Vectors.of(to - from + 1, k -> Math.log(factors[from + k]));
        if (logs.length == 0 || !Double.isFinite(Vectors.sum(logs))) {
            throw notFitted("bondy needs at least one factor, and only positive ones, in its fitting range");
        }
        double power = logs.length == 1 ? 0.5 : bestPower(logs);
        double level = level(logs, power);
        return age -> Math.expm1(level * Math.pow(power, age - from));
    }

    private double bestPower(double[] logs) {
        double[] fits = Vectors.of(BONDY_GRID + 1, k -> explained(logs, (double) k / BONDY_GRID));
        int best = IntStream.rangeClosed(0, BONDY_GRID)
                .reduce((first, other) -> fits[other] > fits[first] ? other : first)
                .orElseThrow();
        double low = Math.max(0, best - 1.0) / BONDY_GRID;
        double high = Math.min(BONDY_GRID, best + 1.0) / BONDY_GRID;
        if (descent(logs, low) > 0 && descent(logs, high) < 0) {
            return new BrentSolver(1e-14, 1e-14, 0).findRoot(power -> descent(logs, power), low, high);
        }
        if (best == BONDY_GRID) {
            throw notFitted("the factors do not fall with age, so the curve does not decay");
        }
        return Math.max(1e-6, (double) best / BONDY_GRID);
    }

    private static double level(double[] logs, double power) {
        double[] shape = Vectors.of(logs.length, k -> Math.pow(power, k));
        return Vectors.dot(logs, shape) / Vectors.dot(shape, shape);
    }

    private static double explained(double[] logs, double power) {
        return level(logs, power) * Vectors.dot(logs, Vectors.of(logs.length, k -> Math.pow(power, k)));
    }

    /** Half the rate at which the sum of squares falls as the power rises. */
    private static double descent(double[] logs, double power) {
        double level = level(logs, power);
        return Vectors.sum(Vectors.of(
                logs.length,
                k -> k == 0 ? 0 : (logs[k] - level * Math.pow(power, k)) * level * k * Math.pow(power, k - 1.0)));
    }

    /**
     * Clark's likelihood depends on the totals of the rows and columns alone, which the plain chain ladder reproduces. So
     * a fit to the amounts that the factors imply is his own, and follows the selections where there are any.
     */
    private IntToDoubleFunction growth(CurveFamily family, Warnings warnings) {
        double[][] implied = Matrices.filled(triangle.origins(), triangle.ages(), Double.NaN);
        for (int origin = 0; origin < implied.length; origin++) {
            double cumulative = triangle.amounts().latest(origin);
            for (int age = Math.max(0, triangle.amounts().lastKnown(origin)); age >= 0; age--) {
                implied[origin][age] = cumulative;
                cumulative = age > 0 && factors[age - 1] > 0 ? cumulative / factors[age - 1] : 0;
            }
        }
        try {
            return GrowthFactors.fit(triangle, implied, family, warnings)::excess;
        } catch (Refusal refusal) {
            throw refusal.endsRequest()
                    ? refusal
                    : Refusal.of(
                            ProblemCode.TAIL_NOT_FITTED,
                            pointer + "/curve",
                            "no growth curve settles on this pattern, which must rise over three or more columns and level off: choose another curve, a fixed factor, or no tail");
        }
    }

    private Refusal notFitted(String reason) {
        return Refusal.of(
                ProblemCode.TAIL_NOT_FITTED,
                pointer + "/curve",
                reason + ": choose another fitFrom and fitTo, give a fixed factor, or no tail");
    }
}
