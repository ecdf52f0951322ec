package dev.runoff.model.crossclassified;

import dev.runoff.problem.Kebab;

/** How random calendar effects move from one period to the next. */
public enum RandomCalendar implements Kebab {
    /** A shock touches its own period alone. */
    INDEPENDENT,
    /** A shock stays in every later period. */
    RANDOM_WALK
}
