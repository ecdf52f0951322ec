package dev.runoff.forecast;

import java.util.List;

/** The predictive distribution of a sum. */
public interface Distribution {

    /** The name that answers give it. */
    String name();

    /** The quantile at each level; NaN where there is none. */
    double[] quantiles(List<Double> levels);

    /** The chance of an outcome below {@code amount}, counting half the chance of that amount itself. */
    double percentile(double amount);
}
