package dev.runoff.model.regression;

import dev.runoff.findings.Figures;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A solved regression: the rates of all cells, the dispersion, and the covariance of the parameters. */
public final class RegressionFit {
    private final RateRegression regression;
    private final RegressionDesign design;
    private final FittingMethod method;
    private final ObservedCells live;
    private final RateParameters point;
    private final CellLoss loss;
    private final FreeParameters freedom;
    private final List<EffectPenalty> penalties;
    private final @Nullable PenalisedMoments moments;
    private final double[] rates;
    private final List<Fitted> observations = new ArrayList<>();
    private final double pearsonDispersion;
    private final double calibrationFactor;
    private double dispersion;
    private double @Nullable [][] inverseInformation;
    private double @Nullable [][] unitCovariance;
    private double @Nullable [] unitScores;

    /**
     * One observation beside its fit.
     *
     * @param cell its cell, or the last cell of its pool
     * @param variance before the dispersion
     * @param residual Pearson's, or in logs for a fit in logs; before the dispersion
     */
    public record Fitted(int cell, double amount, double exposure, double mean, double variance, double residual) {}

    RegressionFit(
            RateRegression regression,
            ObservedCells live,
            RateParameters point,
            CellLoss loss,
            FreeParameters freedom,
            List<EffectPenalty> penalties,
            @Nullable PenalisedMoments moments) {
        this.regression = regression;
        this.design = regression.design();
        this.method = regression.method();
        this.live = live;
        this.point = point;
        this.loss = loss;
        this.freedom = freedom;
        this.penalties = penalties;
        this.moments = moments;
        this.unitCovariance = moments == null ? null : moments.unitCovariance();
        this.rates = Vectors.of(live.amounts().length, point::at);
        for (int cell : live.singles()) {
            double exposure = live.exposures()[cell];
            observe(cell, live.amounts()[cell], exposure, exposure * rates[cell], unitVariance(cell, exposure));
        }
        for (ObservedCells.Pool pool : live.pools()) {
            PooledMean sum = PooledMean.of(pool, live.exposures(), point, method);
            // A sum of gamma cells is close to one gamma cell with the same mean and variance.
            observe(
                    pool.last(),
                    pool.amount(),
                    method.isGamma() ? sum.mean() * sum.mean() / sum.variance() : sum.exposure(),
                    sum.mean(),
                    sum.variance());
        }
        this.pearsonDispersion = moments != null
                ? moments.dispersion()
                : degreesOfFreedom() > 0 ? pearson() / degreesOfFreedom() : Double.NaN;
        this.dispersion = pearsonDispersion;
        ObservedCells all = regression.data();
        double observed = Arrays.stream(all.singles())
                        .mapToDouble(cell -> all.amounts()[cell])
                        .sum()
                + all.pools().stream().mapToDouble(ObservedCells.Pool::amount).sum();
        double fitted = total(Fitted::mean);
        this.calibrationFactor = observed == fitted ? 1 : observed / fitted;
    }

    public RateRegression regression() {
        return regression;
    }

    /** The observations that count in N, which leaves out those whose mean is 0. */
    public List<Fitted> observations() {
        return Collections.unmodifiableList(observations);
    }

    /** Each parameter's exposure in the observations that count. */
    public double[] exposureByParameter() {
        return live.exposureByParameter(design);
    }

    /** The free parameters; under penalties their effective number, rounded. */
    public int parameterCount() {
        return moments == null ? freedom.count() : (int) Math.round(moments.effectiveParameters());
    }

    /** The standard deviation of a term's contrasts; absent for fixed effects. */
    public Optional<EffectSpread> spread(int term) {
        return Optional.ofNullable(moments).map(penalised -> penalised.spreads().get(term));
    }

    public int degreesOfFreedom() {
        return observations.size() - parameterCount();
    }

    public double dispersion() {
        return dispersion;
    }

    /** Lets another estimate than Pearson's drive the errors. */
    public void useDispersion(double chosen) {
        dispersion = chosen;
    }

    /** The standardised residual of every cell; NaN outside the fit. */
    public double[] residuals() {
        double[] residuals = Vectors.filled(rates.length, Double.NaN);
        observations.forEach(fitted -> residuals[fitted.cell()] = fitted.residual() / Math.sqrt(dispersion));
        return residuals;
    }

    public double pearson() {
        return total(fitted -> fitted.residual() * fitted.residual());
    }

    public double deviance() {
        if (method.isUnweighted()) {
            return pearson();
        }
        return total(fitted -> loss.deviance(fitted.amount(), fitted.exposure(), fitted.mean() / fitted.exposure()));
    }

    /** The observed total over the fitted total. */
    public double calibrationFactor() {
        return calibrationFactor;
    }

    public double total(ToDoubleFunction<Fitted> figure) {
        double sum = 0;
        for (Fitted fitted : observations) {
            sum += figure.applyAsDouble(fitted);
        }
        return sum;
    }

    /** The rate before any correction. */
    public double rate(int cell) {
        return rates[cell];
    }

    /** What the method's correction multiplies the forecast of a cell with this exposure by. */
    public double correction(double exposure) {
        return switch (method.correction()) {
            case NONE -> 1;
            case CALIBRATION -> calibrationFactor;
            case LOGNORMAL -> meanOverMedian(exposure);
        };
    }

    /** For a fit in logs: the mean of a cell with this exposure over its median. */
    public double meanOverMedian(double exposure) {
        return exposure == 0 ? 1 : Math.exp(pearsonDispersion / (2 * exposure));
    }

    /** The variance of the amount of a cell with this exposure. */
    public double processVariance(int cell, double exposure) {
        if (exposure == 0 || (point.multiplicative() && rates[cell] == 0)) {
            return 0;
        }
        if (method.criterion() == Criterion.LOG_LEAST_SQUARES) {
            double median = exposure * rates[cell];
            return median * median * Math.exp(dispersion / exposure) * Math.expm1(dispersion / exposure);
        }
        double correction = correction(exposure);
        return Figures.scaled(dispersion, unitVariance(cell, exposure) * correction * correction);
    }

    public double[] newGradient() {
        return new double[design.parameters()];
    }

    /** Adds {@code weight} times the derivative of the cell's rate with respect to the parameters. */
    public void addRateDerivative(double[] gradient, int cell, double weight) {
        design.addDerivative(gradient, cell, weight * point.slope(rates[cell]));
    }

    /** The derivative of an observation's mean with respect to the parameters. */
    public double[] meanDerivative(int observation) {
        int singles = live.singles().length;
        if (observation >= singles) {
            return PooledMean.of(live.pools().get(observation - singles), live.exposures(), point, method)
                    .derivative();
        }
        double[] gradient = newGradient();
        addRateDerivative(
                gradient,
                live.singles()[observation],
                observations.get(observation).exposure());
        return gradient;
    }

    public RandomParts randomParts() {
        return new RandomParts(penalties, dispersion, point.coefficients());
    }

    /** The variance of a function of the parameters that has this gradient. */
    public double variance(double[] gradient) {
        return Figures.scaled(dispersion, Matrices.quadratic(unitCovariance(), gradient));
    }

    public double covariance(int parameter, int other) {
        return Figures.scaled(dispersion, unitCovariance()[parameter][other]);
    }

    /** The variance of the cell's rate, to first order. */
    public double rateVariance(int cell) {
        double sum = 0;
        for (int term = 0; term < design.terms(); term++) {
            int row = design.parameterOfCell(term, cell);
            for (int other = 0; row >= 0 && other < design.terms(); other++) {
                int column = design.parameterOfCell(other, cell);
                sum += column < 0
                        ? 0
                        : unitCovariance()[row][column]
                                * design.term(term).value(cell)
                                * design.term(other).value(cell);
            }
        }
        return Figures.scaled(dispersion, sum * point.slope(rates[cell]) * point.slope(rates[cell]));
    }

    /** For each observation, how far one unit of its amount moves a function of the parameters with this gradient. */
    public double[] sensitivities(double[] gradient) {
        double[] response = Matrices.times(inverseInformation(), gradient);
        int[] singles = live.singles();
        double[] scores = unitScores();
        double[] sensitivities = new double[observations.size()];
        for (int k = 0; k < singles.length; k++) {
            sensitivities[k] = design.predictor(response, singles[k]) * scores[k];
        }
        for (int k = singles.length; k < sensitivities.length; k++) {
            PooledMean sum = PooledMean.of(live.pools().get(k - singles.length), live.exposures(), point, method);
            sensitivities[k] = Vectors.dot(response, sum.derivative()) / (sum.variance() * pooledSign(sum));
        }
        return sensitivities;
    }

    /** The parameter's value: a logarithm of its size in a multiplicative model. */
    public double coefficient(int parameter) {
        return point.coefficients()[parameter];
    }

    /** 0 for a level whose mean is 0, -1 for one whose mean is negative, and otherwise 1. */
    public double sign(int parameter) {
        return point.signs()[parameter];
    }

    /** The names of the levels that have data and this sign. */
    public List<String> levelsWithSign(double sign) {
        if (Arrays.stream(point.signs()).noneMatch(value -> value == sign)) {
            return List.of();
        }
        double[] exposures = regression.data().exposureByParameter(design);
        return IntStream.range(0, exposures.length)
                .filter(k -> exposures[k] > 0 && sign(k) == sign)
                .mapToObj(k -> regression.naming().parameter(design, k))
                .toList();
    }

    /** How far one unit of each single cell's amount moves the score of its linear predictor. */
    private double[] unitScores() {
        if (unitScores == null) {
            unitScores = Arrays.stream(live.singles())
                    .mapToDouble(cell -> point.slope(rates[cell])
                            * loss.information(live.exposures()[cell], rates[cell])
                            / live.exposures()[cell])
                    .toArray();
        }
        return unitScores;
    }

    private double unitVariance(int cell, double exposure) {
        return method.unitVariance(exposure, rates[cell]);
    }

    private void observe(int cell, double amount, double exposure, double mean, double variance) {
        double residual = method.criterion() == Criterion.LOG_LEAST_SQUARES
                ? Math.sqrt(exposure) * Math.log(amount / mean)
                : Vectors.withoutRounding(amount - mean, Math.abs(amount)) / Math.sqrt(variance);
        observations.add(new Fitted(cell, amount, exposure, mean, variance, residual));
    }

    double[][] unitCovariance() {
        if (unitCovariance == null) {
            double[][] bread = inverseInformation();
            // With negative means the marginal totals are no likelihood, so the covariance is a sandwich.
            boolean sandwich = matchesMarginalTotals() && point.hasNegativeLevel();
            unitCovariance = sandwich
                    ? Matrices.times(Matrices.times(bread, information(false).toMatrix()), bread)
                    : bread;
        }
        return unitCovariance;
    }

    private double[][] inverseInformation() {
        if (inverseInformation == null) {
            inverseInformation = information(true).inverse().orElseThrow(regression::notConverged);
        }
        return inverseInformation;
    }

    private NormalEquations information(boolean signed) {
        NormalEquations equations = new NormalEquations(design, freedom);
        for (int cell : live.singles()) {
            double link = point.slope(rates[cell]);
            double weight = loss.information(live.exposures()[cell], rates[cell]) * link * link;
            equations.addCell(cell, signed ? weight : Math.abs(weight));
        }
        for (ObservedCells.Pool pool : live.pools()) {
            PooledMean sum = PooledMean.of(pool, live.exposures(), point, method);
            equations.addPool(sum.derivative(), (signed ? pooledSign(sum) : 1) / sum.variance());
        }
        penalties.forEach(penalty -> penalty.addCurvature(equations));
        return equations;
    }

    private double pooledSign(PooledMean sum) {
        return matchesMarginalTotals() && sum.mean() < 0 ? -1 : 1;
    }

    private boolean matchesMarginalTotals() {
        return method.isPoisson() && !(loss instanceof CellLoss.Mirrored);
    }
}
