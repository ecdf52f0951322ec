package dev.runoff.table.layout;

import dev.runoff.problem.Refusal;
import dev.runoff.table.cell.Amount;
import dev.runoff.table.cell.CellAmount;
import java.util.Arrays;

/** What one row has for one cell of a triangle, in each layer. It is reused from row to row. */
public final class Entry {
    public final Amount[] amounts;

    /** Each layer's column in the file. */
    final int[] columns;

    int row;
    boolean transposed;

    public Entry(int... columns) {
        this.columns = columns;
        this.amounts = new Amount[columns.length];
        Arrays.setAll(amounts, layer -> new Amount());
    }

    CellTally tally() {
        return new CellTally(
                row,
                transposed,
                columns,
                Arrays.stream(amounts).map(Amount::exact).toArray(CellAmount[]::new));
    }

    void refuseError() {
        for (Amount amount : amounts) {
            Refusal error = amount.error();
            if (error != null) {
                throw error;
            }
        }
    }
}
