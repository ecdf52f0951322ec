package dev.runoff.recipe;

import dev.runoff.problem.Kebab;

public enum AmountKind implements Kebab {
    MONEY,
    LOSS_RATIOS
}
