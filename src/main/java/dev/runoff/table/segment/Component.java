package dev.runoff.table.segment;

import dev.runoff.problem.Kebab;

/** The parts of a segment that is split, in the order of the answer. */
public enum Component implements Kebab {
    ATTRITIONAL,
    LARGE,
    EVENTS
}
