package dev.runoff.model.chainladder;

/**
 * The development from one column to the next, or from the last to ultimate.
 *
 * @param origins those whose pairs were used
 * @param volume Σ Cᵃ over those pairs; 0 where the factor could not be estimated
 * @param estimate the average of their link ratios
 * @param factor the one that is applied: the estimate, or the caller's
 */
public record Step(
        int[] origins, double volume, double estimate, double factor, double sigmaSquared, double factorVariance) {}
