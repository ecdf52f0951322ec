package dev.runoff.model.regression;

import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.work.Deadline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The power of the variance that maximises the compound Poisson likelihood, with the means and the dispersion fitted
 * again at each power. The likelihood is adjusted for the fitted means (Cox and Reid 1987): they follow the largest
 * cells most closely, which would bias the power.
 *
 * @param variance from the curvature of that profile; NaN at an end of the range
 */
public record TweediePower(double power, double variance) {
    /** Nearer to 1 the density has a peak at each multiple of the dispersion, and whole amounts would decide the power. */
    public static final double LOWEST = 1.05;

    public static final double HIGHEST = 1.95;

    private static final List<Double> UPWARD = List.of(1.75, HIGHEST);
    private static final List<Double> DOWNWARD = List.of(1.25, 1.1, LOWEST);
    private static final double STEP = 1e-3;
    /** Cells that scatter less than this, as a squared coefficient of variation, leave only rounding in the density. */
    private static final double EXACT = 1e-8;

    /** {@code fitAt} gives the fit for a power. */
    public static TweediePower of(DoubleFunction<RegressionFit> fitAt, RegressionNames names) {
        Map<Double, Double> known = new HashMap<>();
        DoubleUnaryOperator slope =
                power -> known.computeIfAbsent(power, at -> profileSlope(fitAt.apply(at), at, names));
        // The search climbs from the middle, so that it stops at the smooth peak and not at a ripple next to 1.
        double from = (LOWEST + HIGHEST) / 2;
        boolean rises = slope.applyAsDouble(from) > 0;
        for (double to : rises ? UPWARD : DOWNWARD) {
            if ((slope.applyAsDouble(to) > 0) != rises) {
                return peak(slope, Math.min(from, to), Math.max(from, to));
            }
            from = to;
        }
        return new TweediePower(from, Double.NaN);
    }

    private static TweediePower peak(DoubleUnaryOperator slope, double low, double high) {
        double power = new BrentSolver(0, 1e-7, 0).findRoot(slope, low, high);
        double curvature = (slope.applyAsDouble(power - STEP) - slope.applyAsDouble(power + STEP)) / (2 * STEP);
        return new TweediePower(power, curvature > 0 ? 1 / curvature : Double.NaN);
    }

    public boolean isAtAnEnd() {
        return power == LOWEST || power == HIGHEST;
    }

    /** The means and the dispersion are at their best, so the profile's slope is the likelihood's with them held. */
    private static double profileSlope(RegressionFit fit, double power, RegressionNames names) {
        requireNoNegativeAmount(fit, names);
        int[] moving = IntStream.range(0, fit.observations().size())
                .filter(k -> fit.observations().get(k).mean() > 0)
                .toArray();
        List<RegressionFit.Fitted> cells =
                Arrays.stream(moving).mapToObj(fit.observations()::get).toList();
        // Rates are in units of their typical size, so that the dispersion hardly moves with the power.
        double unit = Math.exp(cells.stream()
                .mapToDouble(cell -> Math.log(cell.mean() / cell.exposure()))
                .average()
                .orElse(0));
        double scatter = cells.stream()
                .mapToDouble(cell -> Math.pow(cell.amount() / cell.mean() - 1, 2))
                .average()
                .orElse(0);
        if (cells.size() <= fit.parameterCount() || !(scatter > EXACT)) {
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED,
                    "/model/estimatePower",
                    "the effects explain the amounts exactly, so no scatter is left to estimate a power from: give power");
        }
        double[] leverages = Vectors.of(
                cells.size(),
                k -> fit.variance(fit.meanDerivative(moving[k]))
                        / (fit.dispersion() * cells.get(k).variance()));
        DoubleUnaryOperator score =
                log -> sum(cells, unit, Math.exp(log), power, CompoundPoisson::slope) + Vectors.sum(leverages) / 2;
        double guess = Math.log(fit.pearson() / cells.size()) + (power - 2) * Math.log(unit);
        double step = score.applyAsDouble(guess) > 0 ? 0.5 : -0.5;
        while (score.applyAsDouble(guess + step) * step > 0) {
            guess += step;
        }
        double dispersion = Math.exp(new BrentSolver(0, 1e-9, 0)
                .findRoot(score, Math.min(guess, guess + step), Math.max(guess, guess + step)));
        return (sum(cells, unit, dispersion, power + STEP / 10, CompoundPoisson::logDensity)
                                - sum(cells, unit, dispersion, power - STEP / 10, CompoundPoisson::logDensity))
                        / (STEP / 5)
                + Vectors.dot(
                                leverages,
                                Vectors.of(
                                        cells.size(),
                                        k -> Math.log(cells.get(k).mean()
                                                / cells.get(k).exposure()
                                                / unit)))
                        / 2;
    }

    private static double sum(
            List<RegressionFit.Fitted> cells,
            double unit,
            double dispersion,
            double power,
            ToDoubleFunction<CompoundPoisson> figure) {
        Deadline.check();
        double sum = 0;
        for (RegressionFit.Fitted cell : cells) {
            double size = cell.exposure() * unit;
            sum += figure.applyAsDouble(
                    CompoundPoisson.at(cell.amount() / size, cell.mean() / size, dispersion / cell.exposure(), power));
        }
        return sum;
    }

    private static void requireNoNegativeAmount(RegressionFit fit, RegressionNames names) {
        Violations violations = new Violations(ProblemCode.NEGATIVE_CELLS);
        for (RegressionFit.Fitted cell : fit.observations()) {
            if (cell.amount() < 0) {
                violations.add(
                        names.cellPointer(cell.cell()),
                        "estimatePower needs amounts of 0 or more; " + names.cell(cell.cell()) + " is "
                                + Words.number(cell.amount()) + ": " + names.leaveOutAdvice() + ", or give power");
            }
        }
        violations.refuseIfAny();
    }
}
