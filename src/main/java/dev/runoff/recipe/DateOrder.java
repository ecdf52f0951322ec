package dev.runoff.recipe;

import dev.runoff.problem.Kebab;

public enum DateOrder implements Kebab {
    DMY,
    MDY,
    YMD
}
