package dev.runoff.recipe;

import dev.runoff.problem.Kebab;

/** What a dash or a missing cell stands for. */
public enum Meaning implements Kebab {
    ZERO,
    UNKNOWN
}
