package dev.runoff.model.credibility;

import static java.util.Objects.requireNonNull;

import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Grid;
import java.util.List;

/** The caller's checked priors, and their update by data (Taylor, sections 4, 5 and 8). */
final class ColumnPriors {
    private final Credibility spec;
    private final double[][] curvePrecision;
    private final double[][] varianceCurvePrecision;

    ColumnPriors(Credibility spec, int columns) {
        PriorChecks.check(spec, columns);
        this.spec = spec;
        Credibility.Curve curve = spec.curve();
        this.curvePrecision = curve == null ? new double[0][] : precision(curve);
        Credibility.VarianceCurve varianceCurve = spec.varianceCurve();
        this.varianceCurvePrecision = varianceCurve == null
                ? new double[0][]
                : PriorChecks.inverse(varianceCurve.priorCovariance(), "/model/varianceCurve");
    }

    ColumnPosterior update(ColumnSample[] data) {
        ColumnVariances variances = ColumnVariances.of(spec, varianceCurvePrecision, data);
        Credibility.Curve curve = spec.curve();
        if (curve != null) {
            return onCurve(curve, data, variances);
        }
        double[] means = new double[data.length];
        double[] weights = new double[data.length];
        double[] errors = new double[data.length];
        for (int column = 0; column < data.length; column++) {
            MeanEstimate estimate = mean(column, data[column], variances);
            means[column] = estimate.mean();
            weights[column] = estimate.weight();
            errors[column] = estimate.squaredError();
        }
        return new ColumnPosterior(data, means, variances, weights, means, new MeanErrors.Independent(errors), spec);
    }

    private record MeanEstimate(double mean, double weight, double squaredError) {}

    private MeanEstimate mean(int column, ColumnSample data, ColumnVariances variances) {
        double noise = variances.values()[column] / data.weight();
        List<Double> priorMean = spec.priorMean();
        if (priorMean == null) {
            return new MeanEstimate(data.average(), 1, noise);
        }
        double prior = priorMean.get(column);
        double spread = Math.pow(requireNonNull(spec.priorMeanSd()).get(column), 2);
        if (data.count() == 0 || spread == 0) {
            return new MeanEstimate(prior, 0, spread);
        }
        if (spec.meanVarianceCorrelation() != 0) {
            return jointly(column, prior, spread, data, variances);
        }
        double weight = spread / (spread + noise);
        boolean published = spec.predictionError() == Credibility.PredictionError.PUBLISHED;
        return new MeanEstimate(
                prior + weight * (data.average() - prior),
                weight,
                spread * (published ? 1 + weight * (1 - weight) : 1 - weight));
    }

    /**
     * Section 4.2 for a column whose mean and variance are correlated a priori, which also revises that variance. The
     * sample variance and the average have independent errors, so the prior is updated by one and then by the other.
     */
    private MeanEstimate jointly(
            int column, double prior, double spread, ColumnSample data, ColumnVariances variances) {
        double priorVariance = Math.pow(requireNonNull(spec.priorSd()).get(column), 2);
        // This prior spread of the variance is the one under which its weight z₂ is n/(n + varianceInertia).
        double varianceSpread = 2 * priorVariance * priorVariance / spec.varianceInertia();
        double covariance = spec.meanVarianceCorrelation() * Math.sqrt(spread * varianceSpread);
        double variance = variances.values()[column];
        double varianceWeight = variances.weights()[column];

        double mean = prior + covariance / varianceSpread * (variance - priorVariance);
        double spreadLeft = spread - varianceWeight * covariance * covariance / varianceSpread;
        double total = spreadLeft + variance / data.weight();
        double surprise = (data.average() - mean) / total;
        variances.setLinear(column, variance + (1 - varianceWeight) * covariance * surprise, priorVariance);
        return new MeanEstimate(
                mean + spreadLeft * surprise, spreadLeft / total, spreadLeft * (1 - spreadLeft / total));
    }

    private ColumnPosterior onCurve(Credibility.Curve curve, ColumnSample[] data, ColumnVariances variances) {
        // A column that never moves would otherwise have an infinite weight.
        double least = Math.max(1e-8 * Vectors.largestSize(variances.values()), 1e-100);
        CurveRegression regression = CurveRegression.of(
                curve.basis().rows(),
                curve.priorMean(),
                curvePrecision,
                Vectors.of(data.length, column -> data[column].average()),
                Vectors.of(
                        data.length,
                        column -> data[column].count() == 0
                                ? 0
                                : data[column].weight()
                                        / Math.max(least, variances.values()[column])));
        return new ColumnPosterior(
                data,
                regression.fitted(),
                variances,
                regression.dataWeights(),
                regression.coefficients(),
                regression.errors(),
                spec);
    }

    /** Zeros for a curve with no prior. */
    private static double[][] precision(Credibility.Curve curve) {
        Grid covariance = curve.priorCovariance();
        int size = curve.basis().width();
        return covariance == null ? new double[size][size] : PriorChecks.inverse(covariance, "/model/curve");
    }
}
