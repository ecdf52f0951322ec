package dev.runoff.table.layout;

import dev.runoff.problem.Kebab;

public enum AmountKind implements Kebab {
    MONEY,
    LOSS_RATIOS
}
