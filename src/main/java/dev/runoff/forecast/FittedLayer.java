package dev.runoff.forecast;

import dev.runoff.problem.Kebab;

/** The amounts to which a model is fitted. */
public enum FittedLayer implements Kebab {
    VALUES,
    INCURRED;

    /** The description of the setting, which is the same under every model. */
    public static final String DESCRIPTION = "The amounts to fit: values, the default, or incurred. Either way the"
            + " answer is in paid terms, so the reserve is all that is unpaid.";
}
