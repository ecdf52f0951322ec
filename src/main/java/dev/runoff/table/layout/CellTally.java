package dev.runoff.table.layout;

import dev.runoff.problem.Refusal;
import dev.runoff.table.cell.CellAmount;
import dev.runoff.table.layout.ReadingNotes.Remark;
import dev.runoff.table.source.CellAddress;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The sums of the entries that a file has for one cell, one for each layer. */
final class CellTally {
    static final int BYTES = 120;
    static final int BYTES_PER_LAYER = 45;

    private final @Nullable BigDecimal[] sums;
    private final int[] columns;
    private int row;
    private int dashes;
    private final boolean transposed;
    private @Nullable Refusal error;

    /** {@code columns} has each layer's column in the file, and is shared between tallies. */
    CellTally(int row, boolean transposed, int[] columns, CellAmount[] amounts) {
        this.row = row;
        this.transposed = transposed;
        this.columns = columns;
        this.sums = new BigDecimal[amounts.length];
        for (int layer = 0; layer < amounts.length; layer++) {
            sums[layer] = amounts[layer].number();
            dashes |= amounts[layer].dash() ? 1 << layer : 0;
            error = error == null ? amounts[layer].error() : error;
        }
    }

    /** Adds another entry for the same cell, or refuses it as a repeat. */
    CellTally plus(CellTally other, TableReading reading) {
        if (!reading.sumsRepeats) {
            CellTally later = other.row >= row ? other : this;
            throw later.place(0)
                    .refusal("this cell of the triangle already has an amount, from "
                            + (other.row >= row ? this : other).place(0).describe() + "; remove one"
                            + adviceOnRepeats(reading.settings));
        }
        error = error == null ? other.error : error;
        if (isBlank() != other.isBlank()) {
            CellTally blank = isBlank() ? this : other;
            reading.notes.remark(
                    Remark.RECORDS_WITHOUT_AMOUNT, () -> "row " + blank.place(0).row());
        }
        row = isNil() && !other.isNil() ? other.row : row;
        dashes |= other.dashes;
        for (int layer = 0; layer < sums.length; layer++) {
            BigDecimal sum = sums[layer];
            BigDecimal added = other.sums[layer];
            if (added != null) {
                sums[layer] = sum == null ? added : sum.add(added, MathContext.DECIMAL128);
            }
        }
        return this;
    }

    /** The layer's sum, or NaN. */
    double sum(int layer) {
        BigDecimal sum = sums[layer];
        return sum == null ? Double.NaN : sum.doubleValue();
    }

    int layers() {
        return sums.length;
    }

    boolean isKnown() {
        return sums[0] != null;
    }

    /** Whether no layer holds anything but 0. */
    boolean isNil() {
        for (BigDecimal sum : sums) {
            if (sum != null && sum.signum() != 0) {
                return false;
            }
        }
        return true;
    }

    boolean isDash(int layer) {
        return sums[layer] == null && (dashes & 1 << layer) != 0;
    }

    CellAddress place(int layer) {
        return CellAddress.of(row, columns[layer], transposed);
    }

    /** The refusal of an error value among the entries, which applies if the cell lies in the past. */
    @Nullable
    Refusal error() {
        return error;
    }

    private static String adviceOnRepeats(FileSettings settings) {
        if (!settings.namesRecords()) {
            return ", or check that the first column holds the origins. Only if the rows are parts of one origin, set repeats=sum";
        }
        return ", name the columns that tell them apart as groupBy, or set repeats=sum to add them up"
                + (settings.cumulates()
                        ? " (single payments need basis=incremental, and the balances of single claims a recipe with claim)"
                        : "");
    }

    private boolean isBlank() {
        return !isKnown() && !isDash(0);
    }
}
