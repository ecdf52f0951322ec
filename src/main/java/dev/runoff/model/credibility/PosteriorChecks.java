package dev.runoff.model.credibility;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Refuses a posterior that lacks a mean, and says what stood in for priors that were not given. */
record PosteriorChecks(ColumnObservations observed, ColumnPosterior posterior) {

    void check(Warnings warnings) {
        requireMeans();
        Credibility spec = posterior.spec();
        warnings.addNames(
                ModelCode.FORECAST_FROM_PRIOR,
                ages(column -> posterior.data()[column].count() == 0),
                "Ages {} have no observation yet, so their forecast rests on the prior or the curve alone.");
        if (spec.priorMean() == null && spec.curve() == null) {
            warnings.add(
                    ModelCode.NO_PRIOR_MEAN,
                    "With no priorMean, each column's mean is the average of its observations.");
        }
        if (!spec.hasPriorVariance()) {
            warnings.add(
                    ModelCode.NO_PRIOR_SD,
                    "With no priorSd, each column's variance is that of its observations,"
                            + " extrapolated like Mack's σ where it has fewer than two.");
            // An extrapolated 0 is right for columns that have stopped moving, but not for one that still moves.
            warnings.addNames(
                    ErrorCode.SIGMA_ASSUMED,
                    ages(column -> posterior.data()[column].count() < 2
                            && posterior.variances()[column] == 0
                            && posterior.means()[column] != 0),
                    "Ages {} have too few observations for a variance, and the earlier ages extrapolate to 0, so"
                            + " their forecast has no error: give priorSd.");
        }
        warnings.addNames(
                ModelCode.VARIANCE_FLOORED,
                ages(posterior.spread().floored()::get),
                "The estimated variance at ages {} came out near or below 0, and is held at 1% of its prior, so the"
                        + " errors may be too low: give "
                        + (spec.varianceCurve() == null
                                ? "a meanVarianceCorrelation nearer to 0."
                                : "varianceCurve fewer coefficients or a smaller priorCovariance."));
    }

    private void requireMeans() {
        Credibility spec = posterior.spec();
        Violations violations = new Violations(ProblemCode.NOT_IDENTIFIED);
        for (int column = 0; column < observed.count(); column++) {
            if (!Double.isNaN(posterior.means()[column])) {
                continue;
            }
            if (!spec.hasPriorVariance()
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
                    "age " + observed.label(column) + " has no observation and no prior: give priorMean and"
                            + " priorMeanSd, or leave the column out");
        }
        violations.refuseIfAny();
    }

    private List<String> ages(IntPredicate test) {
        return IntStream.range(0, observed.count())
                .filter(test)
                .mapToObj(observed::label)
                .toList();
    }
}
