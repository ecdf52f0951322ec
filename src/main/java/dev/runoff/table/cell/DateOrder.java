package dev.runoff.table.cell;

import dev.runoff.problem.Kebab;

public enum DateOrder implements Kebab {
    DMY,
    MDY,
    YMD
}
