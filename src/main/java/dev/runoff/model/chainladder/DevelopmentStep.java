package dev.runoff.model.chainladder;

import dev.runoff.findings.Figures;
import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * The development from one column to the next, or from the last to ultimate.
 *
 * @param origins those whose pairs were used
 * @param recencies the weight for its age of each of those pairs; 1 for the newest
 * @param volume the sum of the pairs' whole weights; 0 where the factor could not be estimated
 * @param estimate the average of their link ratios
 * @param factor the one that is applied: the estimate, the caller's, or the tail curve's
 */
@RecordBuilder
public record DevelopmentStep(
        Average average,
        int[] origins,
        double[] recencies,
        double volume,
        double estimate,
        double factor,
        double sigmaSquared,
        double factorVariance)
        implements DevelopmentStepBuilder.With {
    /** A step that rests on no pair, as the tail. */
    static DevelopmentStep withoutPairs(Average average, double factor, double sigmaSquared, double factorVariance) {
        return new DevelopmentStep(average, new int[0], new double[0], 0, factor, factor, sigmaSquared, factorVariance);
    }

    DevelopmentStep withVariances(double newSigmaSquared, double newFactorVariance) {
        return withSigmaSquared(newSigmaSquared).withFactorVariance(newFactorVariance);
    }

    /** The variance of the next cumulative of an origin that starts here. */
    double variance(double start) {
        return Figures.scaled(sigmaSquared, average.unitVariance(start));
    }
}
