package dev.runoff.table.cell;

import dev.runoff.problem.Kebab;

public enum DecimalMark implements Kebab {
    POINT,
    COMMA
}
