package dev.runoff.model.regression;

import dev.runoff.problem.Kebab;

/** How forecasts are corrected for the bias of a criterion. */
public enum Correction implements Kebab {
    NONE,
    CALIBRATION,
    LOGNORMAL
}
