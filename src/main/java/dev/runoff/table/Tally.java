package dev.runoff.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The sums of the entries that a file has for one cell, one for each layer. */
final class Tally {
    static final int BYTES = 120;
    static final int BYTES_PER_LAYER = 45;

    private final @Nullable BigDecimal[] sums;
    private final int[] columns;
    private int row;
    private int dashes;

    /** {@code columns} has each layer's column in the file, and is shared between tallies. */
    Tally(int row, int[] columns, Amount[] amounts) {
        this.row = row;
        this.columns = columns;
        this.sums = new BigDecimal[amounts.length];
        for (int layer = 0; layer < amounts.length; layer++) {
            sums[layer] = amounts[layer].number();
            dashes |= amounts[layer].dash() ? 1 << layer : 0;
        }
    }

    /** Adds another entry for the same cell, or refuses it as a repeat. */
    Tally plus(Tally other, Reading reading) {
        if (!reading.settings.sumsRepeats()) {
            Tally later = other.row >= row ? other : this;
            throw later.place(0)
                    .refusal("this cell of the triangle already has an amount, from "
                            + (other.row >= row ? this : other).place(0).describe() + "; remove one, "
                            + (reading.settings.namesRecords()
                                    ? "name the columns that tell them apart as groupBy, "
                                    : "")
                            + "or set repeats=sum to add them up"
                            + (reading.settings.namesRecords() && reading.settings.cumulates()
                                    ? " (single payments need basis=incremental)"
                                    : ""));
        }
        if (isBlank() != other.isBlank()) {
            reading.notes.remark(Notes.Remark.RECORDS_WITHOUT_AMOUNT, isBlank() ? row : other.row);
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

    Place place(int layer) {
        return new Place(row, columns[layer]);
    }

    private boolean isBlank() {
        return !isKnown() && !isDash(0);
    }
}
