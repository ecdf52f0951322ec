package dev.runoff.model.credibility;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Warnings;
import dev.runoff.model.chainladder.SigmaRule;
import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Moments;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The caller's checked priors, and their update by data (Taylor, sections 5 and 8). */
final class ColumnPriors {
    private final Credibility spec;
    private final int columns;
    private final double[][] curvePrecision;

    private ColumnPriors(Credibility spec, int columns, double[][] curvePrecision) {
        this.spec = spec;
        this.columns = columns;
        this.curvePrecision = curvePrecision;
    }

    static ColumnPriors of(Credibility spec, int columns) {
        return new ColumnPriors(spec, columns, PriorChecks.check(spec, columns));
    }

    ColumnPosterior update(Moments[] data) {
        double[] varianceWeights = new double[columns];
        double[] variances = variances(data, varianceWeights);
        Credibility.Curve curve = spec.curve();
        return curve == null
                ? byColumn(data, variances, varianceWeights)
                : onCurve(curve, data, variances, varianceWeights);
    }

    /** Refuses a posterior that lacks a mean, and says what stood in for priors that were not given. */
    void explain(ColumnObservations observed, ColumnPosterior posterior, Warnings warnings) {
        Violations violations = new Violations(ProblemCode.NOT_IDENTIFIED);
        List<String> unreached = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            boolean empty = posterior.data()[column].count() == 0;
            if (empty) {
                unreached.add(observed.label(column));
            }
            if (Double.isNaN(posterior.means()[column])) {
                if (spec.priorSd() == null
                        && Double.isNaN(posterior.variances()[column])
                        && (spec.priorMean() != null || spec.curve() != null)) {
                    throw Refusal.of(
                            ProblemCode.NOT_IDENTIFIED,
                            "/model/priorSd",
                            "no column has two observations, so the data cannot be weighed: give priorSd");
                }
                if (spec.curve() != null) {
                    throw Refusal.of(
                            ProblemCode.NOT_IDENTIFIED,
                            "/model/curve/basis",
                            "the columns with data cannot tell the curve's coefficients apart: use fewer"
                                    + " of them, or give the curve a priorMean and priorCovariance");
                }
                violations.add(
                        "/model/priorMean",
                        "age " + observed.label(column)
                                + " has no observation and no prior: give priorMean and"
                                + " priorMeanSd, or leave the column out");
            }
        }
        violations.refuseIfAny();
        warnings.notes()
                .addNames(
                        "forecast-from-prior",
                        unreached,
                        "Ages {} have no observation yet, so their forecast rests on the prior or the curve alone.");
        if (spec.priorMean() == null && spec.curve() == null) {
            warnings.notes()
                    .add(
                            "no-prior-mean",
                            "With no priorMean, each column's mean is the plain average of its observations.");
        }
        if (spec.priorSd() == null) {
            warnings.notes()
                    .add(
                            "no-prior-sd",
                            "With no priorSd, each column's variance is that of its observations,"
                                    + " extrapolated like Mack's σ where it has fewer than two.");
        }
    }

    private double[] variances(Moments[] data, double[] weights) {
        List<Double> priorSd = spec.priorSd();
        if (priorSd == null) {
            Arrays.setAll(weights, column -> data[column].count() < 2 ? 0 : 1);
            return SigmaRule.MACK.fill(Vectors.of(columns, column -> data[column].variance()));
        }
        double[] priors = Vectors.of(columns, column -> priorSd.get(column) * priorSd.get(column));
        if (spec.pooledVariance()) {
            double freedom = Vectors.sum(Vectors.of(columns, column -> Math.max(0, data[column].count() - 1)));
            if (freedom == 0) {
                return priors;
            }
            double ratio =
                    Vectors.sum(Vectors.of(columns, column -> data[column].squares() / priors[column])) / freedom;
            double weight = (freedom + 1) / (freedom + 1 + spec.varianceInertia());
            Arrays.fill(weights, weight);
            return Vectors.scaled(priors, 1 + weight * (ratio - 1));
        }
        Arrays.setAll(
                weights,
                column -> data[column].count() < 2
                        ? 0
                        : data[column].count() / (data[column].count() + spec.varianceInertia()));
        return Vectors.of(
                columns,
                column -> weights[column] == 0
                        ? priors[column]
                        : priors[column] + weights[column] * (data[column].variance() - priors[column]));
    }

    private ColumnPosterior byColumn(Moments[] data, double[] variances, double[] varianceWeights) {
        double[] means = new double[columns];
        double[] weights = new double[columns];
        double[] errors = new double[columns];
        for (int column = 0; column < columns; column++) {
            double count = (double) data[column].count();
            if (spec.priorMean() == null) {
                weights[column] = 1;
                means[column] = data[column].mean();
                errors[column] = variances[column] / count;
                continue;
            }
            double prior = spec.priorMean().get(column);
            double spread = Math.pow(requireNonNull(spec.priorMeanSd()).get(column), 2);
            double weight = count == 0 || spread == 0 ? 0 : count / (count + variances[column] / spread);
            weights[column] = weight;
            means[column] = weight == 0 ? prior : prior + weight * (data[column].mean() - prior);
            errors[column] = spread
                    * (spec.predictionError() == Credibility.PredictionError.PUBLISHED
                            ? 1 + weight * (1 - weight)
                            : 1 - weight);
        }
        return new ColumnPosterior(
                data, means, variances, weights, varianceWeights, means, new MeanErrors.Independent(errors), spec);
    }

    /** The Bayesian regression of the columns' averages on the basis. */
    private ColumnPosterior onCurve(
            Credibility.Curve curve, Moments[] data, double[] variances, double[] varianceWeights) {
        double[][] basis = curve.basis().rows();
        int size = curvePrecision.length;
        double[][] precision = Matrices.copy(curvePrecision);
        double[] evidence = curve.priorMean() == null
                ? new double[size]
                : Matrices.times(curvePrecision, Vectors.of(curve.priorMean()));
        // A column that never moves would otherwise have an infinite weight.
        double least = Math.max(1e-8 * Vectors.largestSize(variances), 1e-100);
        double[] weights = Vectors.of(
                columns,
                column -> data[column].count() == 0 ? 0 : data[column].count() / Math.max(least, variances[column]));
        for (int column = 0; column < columns; column++) {
            for (int k = 0; weights[column] != 0 && k < size; k++) {
                Vectors.addScaled(precision[k], weights[column] * basis[column][k], basis[column]);
                evidence[k] += weights[column] * basis[column][k] * data[column].mean();
            }
        }
        double[][] covariance = Cholesky.of(precision)
                .filter(factor -> IntStream.range(0, size).allMatch(k -> factor.pivot(k) > 1e-13 * precision[k][k]))
                .map(Cholesky::inverse)
                .orElseGet(() -> Matrices.filled(size, size, Double.NaN));
        double[] coefficients = Matrices.times(covariance, evidence);
        MeanErrors errors = new MeanErrors.OnCurve(basis, covariance);
        return new ColumnPosterior(
                data,
                Matrices.times(basis, coefficients),
                variances,
                Vectors.of(columns, column -> weights[column] * errors.covariance(column, column)),
                varianceWeights,
                coefficients,
                errors,
                spec);
    }
}
