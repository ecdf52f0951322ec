package dev.runoff.model.crossclassified;

import dev.runoff.problem.Kebab;

/** The sets of effects that explain a cell's rate. */
public enum Effects implements Kebab {
    ROW_COLUMN,
    ROW_COLUMN_DIAGONAL,
    COLUMN_DIAGONAL
}
