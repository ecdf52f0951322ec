package dev.runoff.model.credibility;

import dev.runoff.model.chainladder.SigmaRule;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The estimated variance of one observation in each column (Taylor, sections 5.1 and 8).
 *
 * @param weights z₂, the weight of the data in each
 * @param floored the columns in which a linear estimate came out near or below 0, and was raised
 * @param curve the regression, under varianceCurve
 */
record ColumnVariances(
        double[] values,
        double[] weights,
        BitSet floored,
        @Nullable CurveRegression curve) {
    /** A linear estimate is kept at this share of its prior or more. */
    static final double LEAST_SHARE = 0.01;

    private ColumnVariances(double[] values, double[] weights) {
        this(values, weights, new BitSet(), null);
    }

    static ColumnVariances of(Credibility spec, double[][] curvePrecision, ColumnSample[] data) {
        Credibility.VarianceCurve curve = spec.varianceCurve();
        if (curve != null) {
            return onCurve(curve, curvePrecision, data);
        }
        List<Double> priorSd = spec.priorSd();
        if (priorSd == null) {
            return new ColumnVariances(
                    SigmaRule.MACK.fill(Vectors.of(data.length, column -> data[column].variance())),
                    Vectors.of(data.length, column -> data[column].count() < 2 ? 0 : 1));
        }
        double[] priors = Vectors.of(data.length, column -> priorSd.get(column) * priorSd.get(column));
        return spec.pooledVariance()
                ? pooled(priors, spec.varianceInertia(), data)
                : byColumn(priors, spec.varianceInertia(), data);
    }

    /** Replaces one column's variance by a linear estimate, which unlike a variance can be negative. */
    void setLinear(int column, double estimate, double prior) {
        floored.set(column, estimate < LEAST_SHARE * prior);
        values[column] = Math.max(estimate, LEAST_SHARE * prior);
    }

    private static ColumnVariances byColumn(double[] priors, double inertia, ColumnSample[] data) {
        double[] weights = Vectors.of(
                data.length,
                column -> data[column].count() < 2 ? 0 : data[column].count() / (data[column].count() + inertia));
        return new ColumnVariances(
                Vectors.of(
                        data.length,
                        column -> weights[column] == 0
                                ? priors[column]
                                : priors[column] + weights[column] * (data[column].variance() - priors[column])),
                weights);
    }

    private static ColumnVariances pooled(double[] priors, double inertia, ColumnSample[] data) {
        int freedom = Arrays.stream(data)
                .mapToInt(column -> Math.max(0, column.count() - 1))
                .sum();
        if (freedom == 0) {
            return new ColumnVariances(priors, new double[data.length]);
        }
        double ratio =
                Vectors.sum(Vectors.of(data.length, column -> data[column].squares() / priors[column])) / freedom;
        double weight = (freedom + 1) / (freedom + 1 + inertia);
        return new ColumnVariances(
                Vectors.scaled(priors, 1 + weight * (ratio - 1)), Vectors.filled(data.length, weight));
    }

    /** The sample variance of n normal observations varies by 2v²/(n − 1), of which the prior gives the mean. */
    private static ColumnVariances onCurve(Credibility.VarianceCurve curve, double[][] precision, ColumnSample[] data) {
        double[][] basis = curve.basis().rows();
        double[] priors = Matrices.times(basis, Vectors.of(curve.priorMean()));
        CurveRegression regression = CurveRegression.of(
                basis,
                curve.priorMean(),
                precision,
                Vectors.of(data.length, column -> data[column].variance()),
                Vectors.of(data.length, column -> {
                    double meanSquare = priors[column] * priors[column]
                            + Matrices.quadratic(curve.priorCovariance().rows(), basis[column]);
                    return Math.max(0, data[column].count() - 1) / (2 * meanSquare);
                }));
        ColumnVariances variances =
                new ColumnVariances(new double[data.length], regression.dataWeights(), new BitSet(), regression);
        for (int column = 0; column < data.length; column++) {
            variances.setLinear(column, regression.fitted()[column], priors[column]);
        }
        return variances;
    }
}
