package dev.runoff.model.regression;

import dev.runoff.problem.Kebab;

/** What a fit minimises. */
public enum Criterion implements Kebab {
    POISSON,
    GAMMA,
    INVERSE_GAUSSIAN,
    LEAST_SQUARES,
    LOG_LEAST_SQUARES,
    BAILEY_SIMON,
    TWEEDIE,
    UNWEIGHTED_LEAST_SQUARES
}
