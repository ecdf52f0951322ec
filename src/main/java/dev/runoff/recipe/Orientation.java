package dev.runoff.recipe;

import dev.runoff.problem.Kebab;

public enum Orientation implements Kebab {
    ORIGINS_DOWN,
    ORIGINS_ACROSS
}
