package dev.runoff.model.consensus;

import dev.runoff.problem.Kebab;

/** The methods that the consensus blends. */
public enum Member implements Kebab {
    PAID_CHAIN_LADDER,
    PAID_CAPE_COD,
    INCURRED_CHAIN_LADDER,
    INCURRED_CAPE_COD;

    boolean isPaid() {
        return this == PAID_CHAIN_LADDER || this == PAID_CAPE_COD;
    }
}
