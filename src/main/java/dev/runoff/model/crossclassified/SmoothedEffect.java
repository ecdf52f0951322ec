package dev.runoff.model.crossclassified;

import dev.runoff.problem.Kebab;

/** A set of effects that can be tied to its neighbours in time. */
public enum SmoothedEffect implements Kebab {
    ORIGIN,
    DEVELOPMENT
}
