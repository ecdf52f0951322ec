package dev.runoff.model.chainladder;

import dev.runoff.problem.Kebab;

/**
 * How a column's link ratios are averaged: with weights Cᵃ, for the cumulative C at which each starts. The geometric
 * average gives their logarithms equal weights.
 */
public enum Average implements Kebab {
    VOLUME,
    SIMPLE,
    REGRESSION,
    GEOMETRIC;

    /** Cᵃ. */
    public double weight(double start) {
        return switch (this) {
            case VOLUME -> start;
            case SIMPLE, GEOMETRIC -> 1;
            case REGRESSION -> start * start;
        };
    }

    /** Whether a pair has a ratio that this average can use. */
    public boolean takes(double start, double end) {
        return this == VOLUME || (this == GEOMETRIC ? start * end > 0 : start != 0);
    }

    /** A pair's weight times its ratio, or for the geometric average the ratio's logarithm. */
    public double term(double start, double end) {
        return switch (this) {
            case VOLUME -> end;
            case SIMPLE -> end / start;
            case REGRESSION -> start * end;
            case GEOMETRIC -> Math.log(end / start);
        };
    }

    /** The factor for a sum of terms over a sum of weights. */
    public double factor(double meanTerm) {
        return this == GEOMETRIC ? Math.exp(meanTerm) : meanTerm;
    }

    /** The factor's derivative with respect to the end of a pair, times the sum of the weights. */
    public double endSlope(double start, double end, double factor) {
        return switch (this) {
            case VOLUME -> 1;
            case SIMPLE -> 1 / start;
            case REGRESSION -> start;
            case GEOMETRIC -> factor / end;
        };
    }

    /** The same with respect to its start. */
    public double startSlope(double start, double end, double factor) {
        return switch (this) {
            case VOLUME -> -factor;
            case SIMPLE -> -end / (start * start);
            case REGRESSION -> end - 2 * factor * start;
            case GEOMETRIC -> -factor / start;
        };
    }

    /** |C|²⁻ᵃ: the variance of the next cumulative, over σ². */
    double unitVariance(double start) {
        return switch (this) {
            case VOLUME -> Math.abs(start);
            case SIMPLE, GEOMETRIC -> start * start;
            case REGRESSION -> 1;
        };
    }
}
