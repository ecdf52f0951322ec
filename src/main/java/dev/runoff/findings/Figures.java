package dev.runoff.findings;

import org.jspecify.annotations.Nullable;

/** Inside the service NaN means that a figure cannot be had; in an answer such a figure is absent. */
public final class Figures {
    private Figures() {}

    public static @Nullable Double orAbsent(double value) {
        // Adding 0 turns -0.0 into 0.0.
        return Double.isFinite(value) ? value + 0.0 : null;
    }

    /** The standard error for a variance, which rounding may have left just below 0. */
    public static @Nullable Double error(double variance) {
        return orAbsent(Math.sqrt(Math.max(variance, 0)));
    }

    /** A dispersion times a unit variance. What cannot vary has no variance, even if the dispersion is unknown. */
    public static double scaled(double dispersion, double unitVariance) {
        return unitVariance == 0 ? 0 : dispersion * unitVariance;
    }

    /** An amount over an exposure, if that is positive. */
    public static @Nullable Double ratio(double amount, double exposure) {
        return exposure > 0 ? orAbsent(amount / exposure) : null;
    }
}
