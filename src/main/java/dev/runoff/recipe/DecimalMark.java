package dev.runoff.recipe;

import dev.runoff.problem.Kebab;

public enum DecimalMark implements Kebab {
    POINT,
    COMMA
}
