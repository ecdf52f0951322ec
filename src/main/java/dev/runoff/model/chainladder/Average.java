package dev.runoff.model.chainladder;

import dev.runoff.problem.Kebab;

/** How a column's link ratios are averaged: with weights Cᵃ, for the cumulative C at which each starts. */
public enum Average implements Kebab {
    VOLUME,
    SIMPLE,
    REGRESSION;

    /** Cᵃ. */
    public double weight(double start) {
        return switch (this) {
            case VOLUME -> start;
            case SIMPLE -> 1;
            case REGRESSION -> start * start;
        };
    }

    /** Cᵃ⁻¹: what the end of a pair is multiplied by in the sum of weighted ratios. */
    public double endWeight(double start) {
        return switch (this) {
            case VOLUME -> 1;
            case SIMPLE -> 1 / start;
            case REGRESSION -> start;
        };
    }

    /** The derivative of a pair's Cᵃ·(ratio − factor) with respect to its start C. */
    public double startSlope(double start, double end, double factor) {
        return switch (this) {
            case VOLUME -> -factor;
            case SIMPLE -> -end / (start * start);
            case REGRESSION -> end - 2 * factor * start;
        };
    }

    /** |C|²⁻ᵃ: the variance of the next cumulative, over σ². */
    double unitVariance(double start) {
        return switch (this) {
            case VOLUME -> Math.abs(start);
            case SIMPLE -> start * start;
            case REGRESSION -> 1;
        };
    }
}
