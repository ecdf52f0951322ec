package dev.runoff.model.regression;

import dev.runoff.problem.Kebab;

/** How the effects combine into a rate. */
public enum Structure implements Kebab {
    MULTIPLICATIVE,
    ADDITIVE
}
