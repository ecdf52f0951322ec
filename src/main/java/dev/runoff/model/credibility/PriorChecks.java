package dev.runoff.model.credibility;

import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.Matrices;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.triangle.Grid;

/** Finds everything that keeps a spec's priors from fitting the triangle or each other. */
final class PriorChecks {
    private PriorChecks() {}

    /** Checks the spec, and returns the inverse of the curve's prior covariance: zeros where it has no prior. */
    static double[][] check(Credibility spec, int columns) {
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
            checkCurve(curve, columns, each, violations);
        }
        violations.refuseIfAny();
        if (curve == null) {
            return new double[0][];
        }
        Grid covariance = curve.priorCovariance();
        if (covariance == null) {
            return new double[curve.basis().width()][curve.basis().width()];
        }
        return Cholesky.of(covariance.rows())
                .filter(factor -> Matrices.isSymmetric(covariance.rows()))
                .map(Cholesky::inverse)
                .orElseThrow(() -> Refusal.invalid(
                        "/model/curve/priorCovariance",
                        "is not symmetric and positive definite; give positive variances on the"
                                + " diagonal, with every correlation strictly between -1 and 1"));
    }

    private static void checkCurve(Credibility.Curve curve, int columns, String each, Violations violations) {
        int size = curve.basis().width();
        if (size == 0 || !curve.basis().isFull(columns, size)) {
            violations.add(
                    "/model/curve/basis",
                    "needs " + columns + " rows, one for each " + each + ", each with a number for every coefficient");
        }
        violations.requireSize("/model/curve/priorMean", curve.priorMean(), size, "coefficient of the basis");
        Grid covariance = curve.priorCovariance();
        if ((curve.priorMean() == null) != (covariance == null)) {
            violations.add(
                    covariance == null ? "/model/curve/priorCovariance" : "/model/curve/priorMean",
                    "the curve's priorMean and priorCovariance go together: give both, or neither");
        }
        if (covariance != null && !covariance.isFull(size, size)) {
            violations.add(
                    "/model/curve/priorCovariance",
                    "needs " + size + " rows of " + size + " numbers, one for each coefficient of the basis");
        }
    }
}
