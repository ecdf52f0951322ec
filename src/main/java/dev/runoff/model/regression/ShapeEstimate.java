package dev.runoff.model.regression;

import dev.runoff.problem.Kebab;

/** The estimate of the gamma shape that drives the standard errors. */
public enum ShapeEstimate implements Kebab {
    PEARSON,
    MAXIMUM_LIKELIHOOD,
    MOMENTS,
    LARGEST_ACCEPTED
}
