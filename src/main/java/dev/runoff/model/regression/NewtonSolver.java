package dev.runoff.model.regression;

import dev.runoff.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * NewtonSolver steps with a line search. Where the curvature is not positive definite the step uses the expected information.
 * A pool has no loss of its own, so within a step it counts as a weighted square with its variance held.
 */
final class NewtonSolver {
    private static final int MOST_STEPS = 400;
    private static final double TOLERANCE = 1e-10;
    /** Below this a step that no longer shrinks is rounding error, not a lack of convergence. */
    private static final double ROUNDING = 1e-7;
    /** No multiplicative effect changes by more than exp of this in one step. */
    private static final double LONGEST_STEP = 4;

    private final RegressionDesign design;
    private final ObservedCells data;
    private final FittingMethod method;
    private final FreeParameters freedom;
    private final List<EffectPenalty> penalties;
    private CellLoss loss;
    private RateParameters rates;
    private double[] singleRates;

    NewtonSolver(
            ObservedCells data,
            FittingMethod method,
            CellLoss loss,
            FreeParameters freedom,
            RateParameters start,
            List<EffectPenalty> penalties) {
        this.design = start.design();
        this.data = data;
        this.method = method;
        this.freedom = freedom;
        this.penalties = penalties;
        this.loss = loss;
        this.rates = start;
        this.singleRates = singleRates(start);
    }

    RateParameters rates() {
        return rates;
    }

    CellLoss loss() {
        return loss;
    }

    boolean converge() {
        double previous = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_STEPS; count++) {
            refreshDispersion();
            List<PooledMean> pooled = data.pools().stream()
                    .map(pool -> PooledMean.of(pool, data.exposures(), rates, method))
                    .toList();
            Optional<double[]> step = step(pooled, true).or(() -> step(pooled, false));
            if (step.isEmpty()) {
                return false;
            }
            double size = size(step.get());
            if (!Double.isFinite(size) || !search(step.get(), pooled)) {
                return size < ROUNDING;
            }
            if (size < TOLERANCE || (size < ROUNDING && size >= previous)) {
                return true;
            }
            previous = size;
        }
        return false;
    }

    private void refreshDispersion() {
        if (loss instanceof CellLoss.InverseGaussian) {
            double deviance = 0;
            for (int k = 0; k < singleRates.length; k++) {
                int cell = data.singles()[k];
                deviance += loss.deviance(data.amounts()[cell], data.exposures()[cell], singleRates[k]);
            }
            loss = new CellLoss.InverseGaussian(deviance / singleRates.length);
        }
    }

    private Optional<double[]> step(List<PooledMean> pooled, boolean observedCurvature) {
        NormalEquations equations = new NormalEquations(design, freedom);
        double[] descent = new double[design.parameters()];
        for (int k = 0; k < singleRates.length; k++) {
            int cell = data.singles()[k];
            double amount = data.amounts()[cell];
            double exposure = data.exposures()[cell];
            double rate = singleRates[k];
            double link = rates.slope(rate);
            double slope = loss.slope(amount, exposure, rate) * link;
            design.addDerivative(descent, cell, -slope);
            equations.addCell(
                    cell,
                    observedCurvature
                            ? loss.curvature(amount, exposure, rate) * link * link
                                    + (rates.multiplicative() ? slope : 0)
                            : loss.information(exposure, rate) * link * link);
        }
        for (int k = 0; k < pooled.size(); k++) {
            PooledMean pool = pooled.get(k);
            Vectors.addScaled(
                    descent, (data.pools().get(k).amount() - pool.mean()) / pool.variance(), pool.derivative());
            equations.addPool(pool.derivative(), 1 / pool.variance());
        }
        for (EffectPenalty penalty : penalties) {
            penalty.addDescent(descent, rates.coefficients());
            penalty.addCurvature(equations);
        }
        return equations.solve(descent);
    }

    /** The step's largest relative effect on a rate. */
    private double size(double[] step) {
        if (rates.multiplicative()) {
            return Vectors.largestSize(step);
        }
        double typical = method.isNormal() ? Vectors.largestSize(singleRates) : 0;
        return data.cells()
                .mapToDouble(cell -> Math.abs(design.predictor(step, cell))
                        / Math.max(Double.MIN_NORMAL, Math.max(typical, Math.abs(rates.at(cell)))))
                .max()
                .orElse(0);
    }

    private boolean search(double[] step, List<PooledMean> pooled) {
        double[] before = losses(rates, singleRates, pooled);
        double ceiling = Vectors.sum(before)
                + 1e-13 * Arrays.stream(before).map(Math::abs).sum();
        double length = rates.multiplicative() ? Math.min(1, LONGEST_STEP / Vectors.largestSize(step)) : 1;
        for (int halving = 0; halving < 40; halving++, length /= 2) {
            RateParameters trial = rates.moved(step, length);
            double[] trialRates = singleRates(trial);
            if (isFeasible(trial) && Vectors.sum(losses(trial, trialRates, pooled)) <= ceiling) {
                rates = trial;
                singleRates = trialRates;
                return true;
            }
        }
        return false;
    }

    private boolean isFeasible(RateParameters trial) {
        return trial.multiplicative() || method.isNormal() || data.cells().allMatch(cell -> trial.at(cell) > 0);
    }

    private double[] losses(RateParameters point, double[] atSingles, List<PooledMean> held) {
        double[] losses = new double[data.count() + penalties.size()];
        for (int k = 0; k < atSingles.length; k++) {
            int cell = data.singles()[k];
            losses[k] = loss.value(data.amounts()[cell], data.exposures()[cell], atSingles[k]);
        }
        for (int k = 0; k < held.size(); k++) {
            ObservedCells.Pool pool = data.pools().get(k);
            double error = pool.amount()
                    - PooledMean.of(pool, data.exposures(), point, method).mean();
            losses[atSingles.length + k] = error * error / (2 * held.get(k).variance());
        }
        for (int k = 0; k < penalties.size(); k++) {
            losses[data.count() + k] = penalties.get(k).value(point.coefficients());
        }
        return losses;
    }

    private double[] singleRates(RateParameters point) {
        return Vectors.of(data.singles().length, k -> point.at(data.singles()[k]));
    }
}
