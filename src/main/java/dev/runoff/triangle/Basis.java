package dev.runoff.triangle;

import dev.runoff.problem.Kebab;

/** What the amounts of a triangle stand for. */
public enum Basis implements Kebab {
    CUMULATIVE,
    INCREMENTAL
}
