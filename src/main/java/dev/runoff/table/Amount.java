package dev.runoff.table;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a cell says of an amount: a number, that it is unknown, or a dash, which may mean either. */
record Amount(@Nullable BigDecimal number, boolean dash) {
    static final Amount UNKNOWN = new Amount(null, false);
    static final Amount DASH = new Amount(null, true);

    static Amount of(BigDecimal number) {
        return new Amount(number, false);
    }
}
