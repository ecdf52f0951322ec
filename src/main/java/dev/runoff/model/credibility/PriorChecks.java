package dev.runoff.model.credibility;

import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Grid;

/** Finds everything that keeps a spec's priors from fitting the triangle or each other. */
final class PriorChecks {
    private PriorChecks() {}

    static void check(Credibility spec, int columns) {
        Violations violations = Violations.invalidRequest();
        String each =
                spec.observation() == Credibility.Observation.INCREMENTS ? "column" : "step from a column to the next";
        violations.requireSize("/model/priorSd", spec.priorSd(), columns, each);
        violations.requireSize("/model/priorMean", spec.priorMean(), columns, each);
        violations.requireSize("/model/priorMeanSd", spec.priorMeanSd(), columns, each);
        if ((spec.priorMean() == null) != (spec.priorMeanSd() == null)) {
            violations.add(
                    spec.priorMean() == null ? "/model/priorMean" : "/model/priorMeanSd",
                    "priorMean and priorMeanSd go together: give both, or neither");
        }
        if (spec.pooledVariance() && spec.priorSd() == null) {
            violations.add("/model/pooledVariance", "pooledVariance scales priorSd, so it needs priorSd");
        }
        if (spec.predictionError() == Credibility.PredictionError.PUBLISHED && spec.priorMean() == null) {
            violations.add(
                    "/model/predictionError", "published applies only with priorMean and priorMeanSd; use bayesian");
        }
        Credibility.Curve curve = spec.curve();
        if (curve != null) {
            if (spec.priorMean() != null) {
                violations.add("/model/curve", "give priorMean or curve, not both");
            }
            checkCurve("/model/curve", curve, columns, each, violations);
        }
        checkVarianceCurve(spec, columns, each, violations);
        checkCorrelation(spec, violations);
        violations.refuseIfAny();
    }

    /** The inverse of the prior covariance of the curve at this pointer. */
    static double[][] inverse(Grid covariance, String pointer) {
        return Cholesky.of(covariance.rows())
                .filter(factor -> Matrices.isSymmetric(covariance.rows()))
                .map(Cholesky::inverse)
                .orElseThrow(() -> Refusal.invalid(
                        pointer + "/priorCovariance",
                        "is not symmetric and positive definite; give positive variances on the"
                                + " diagonal, with every correlation strictly between -1 and 1"));
    }

    private static void checkVarianceCurve(Credibility spec, int columns, String each, Violations violations) {
        Credibility.VarianceCurve curve = spec.varianceCurve();
        if (curve == null) {
            return;
        }
        String pointer = "/model/varianceCurve";
        if (spec.priorSd() != null) {
            violations.add(pointer, "give priorSd or varianceCurve, not both");
        }
        if (spec.varianceInertia() != Credibility.DEFAULT_INERTIA) {
            violations.add(
                    "/model/varianceInertia",
                    "has no effect with varianceCurve, whose priorCovariance sets the weight of the data: leave it out");
        }
        checkCurve(
                pointer,
                new Credibility.Curve(curve.basis(), curve.priorMean(), curve.priorCovariance()),
                columns,
                each,
                violations);
        if (!curve.basis().isFull(columns, curve.priorMean().size())) {
            return;
        }
        double[] variances = Matrices.times(curve.basis().rows(), Vectors.of(curve.priorMean()));
        for (int column = 0; column < columns; column++) {
            if (!(variances[column] > 0)) {
                violations.add(
                        pointer + "/basis/" + column,
                        "times priorMean gives a prior variance of " + Words.number(variances[column])
                                + "; every row must give one above 0");
            }
        }
    }

    private static void checkCorrelation(Credibility spec, Violations violations) {
        if (spec.meanVarianceCorrelation() == 0) {
            return;
        }
        String pointer = "/model/meanVarianceCorrelation";
        if (spec.priorMean() == null || spec.priorSd() == null) {
            violations.add(pointer, "joins each column's prior mean and variance, so it needs priorMean and priorSd");
        } else if (spec.pooledVariance() || spec.varianceInertia() == 0) {
            violations.add(
                    pointer,
                    "needs a prior variance for each column: leave out pooledVariance, and keep varianceInertia above 0");
        } else if (spec.predictionError() == Credibility.PredictionError.PUBLISHED) {
            violations.add(pointer, "the published error is for uncorrelated priors: set predictionError to bayesian");
        }
    }

    private static void checkCurve(
            String pointer, Credibility.Curve curve, int columns, String each, Violations violations) {
        int size = curve.basis().width();
        if (size == 0 || !curve.basis().isFull(columns, size)) {
            violations.add(
                    pointer + "/basis",
                    "needs " + columns + " rows, one for each " + each + ", each with a number for every coefficient");
        }
        violations.requireSize(pointer + "/priorMean", curve.priorMean(), size, "coefficient of the basis");
        Grid covariance = curve.priorCovariance();
        if ((curve.priorMean() == null) != (covariance == null)) {
            violations.add(
                    covariance == null ? pointer + "/priorCovariance" : pointer + "/priorMean",
                    "the curve's priorMean and priorCovariance go together: give both, or neither");
        }
        if (covariance != null && !covariance.isFull(size, size)) {
            violations.add(
                    pointer + "/priorCovariance",
                    "needs " + size + " rows of " + size + " numbers, one for each coefficient of the basis");
        }
    }
}
