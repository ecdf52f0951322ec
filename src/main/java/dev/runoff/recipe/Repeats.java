package dev.runoff.recipe;

import dev.runoff.problem.Kebab;

/** What becomes of several amounts for one cell. */
public enum Repeats implements Kebab {
    SUM,
    REFUSE
}
