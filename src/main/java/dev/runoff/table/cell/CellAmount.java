package dev.runoff.table.cell;

import dev.runoff.problem.Refusal;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a cell says of an amount: a number, that it is unknown, or a dash, which may mean either.
 *
 * @param error for a spreadsheet's error value, which is harmless in the future: its refusal in the past
 */
public record CellAmount(
        @Nullable BigDecimal number, boolean dash, @Nullable Refusal error) {
    public static final CellAmount UNKNOWN = new CellAmount(null, false, null);
    static final CellAmount DASH = new CellAmount(null, true, null);

    public static CellAmount of(BigDecimal number) {
        return new CellAmount(number, false, null);
    }

    static CellAmount error(Refusal refusal) {
        return new CellAmount(null, false, refusal);
    }
}
