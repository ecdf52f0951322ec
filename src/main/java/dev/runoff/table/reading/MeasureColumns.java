package dev.runoff.table.reading;

import dev.runoff.problem.Refusal;
import dev.runoff.recipe.Amounts;
import dev.runoff.recipe.Quantity;
import dev.runoff.table.cell.Amount;
import dev.runoff.table.cell.Decimals;
import dev.runoff.table.layout.Control;
import dev.runoff.table.layout.ControlTotals;
import dev.runoff.table.layout.ListingRecord;
import dev.runoff.table.layout.RecordColumns;
import dev.runoff.table.layout.TableReading;
import dev.runoff.table.source.MemoryBudget;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One measure of a listing: which records it takes, and what each adds up to. */
final class MeasureColumns {
    final Quantity quantity;
    final Amounts measure;
    final ControlTotals control;
    final int[] columns;
    final @Nullable Condition where;

    /** Whether it takes the present record, and that record's amount in its own currency, or NaN. */
    boolean takes;

    double amount;

    /** Whether some of the record's columns are blank beside others that are not. */
    boolean isPartial;

    /** Whether a cell says that its amount is unknown, as NA does. */
    boolean saysUnknown;

    private final TableReading reading;
    private final Amount cell = new Amount();

    MeasureColumns(
            Quantity quantity,
            Amounts measure,
            ControlTotals control,
            RecordColumns.Lookup lookup,
            TableReading reading,
            MemoryBudget budget) {
        this.quantity = quantity;
        this.measure = measure;
        this.control = control;
        this.reading = reading;
        List<String> terms = measure.terms();
        this.columns = IntStream.range(0, terms.size())
                .map(term -> lookup.column(
                        quantity.field + (measure.sign(term) > 0 ? "/add" : "/subtract"), terms.get(term)))
                .toArray();
        if (Arrays.stream(columns).allMatch(column -> column >= 0)
                && Arrays.stream(columns).distinct().count() < columns.length) {
            throw Refusal.invalid(
                    "/" + quantity.field + "/add", "two of its names are those of one column; give each column once");
        }
        Map<String, List<String>> values = measure.where();
        this.where = values == null ? null : new Condition(values, quantity.field + "/where", lookup, budget);
    }

    /** {@code isWanted} says that the record goes into a triangle, so that a cell which is no amount is refused. */
    void read(ListingRecord record, boolean isWanted) {
        takes = wouldTake(record);
        amount = Double.NaN;
        isPartial = false;
        saysUnknown = false;
        for (int term = 0; term < columns.length && takes; term++) {
            double part = isWanted ? strictly(record, term) : leniently(record, term);
            isPartial |= Double.isNaN(part);
            saysUnknown |=
                    Double.isNaN(part) && record.cells.cell(columns[term]).length() > 0;
            amount = Double.isNaN(part) ? amount : Double.isNaN(amount) ? part : Decimals.plus(amount, part);
        }
        isPartial &= !Double.isNaN(amount);
    }

    /** A term with its sign, or NaN whatever else its cell holds. */
    double leniently(ListingRecord record, int term) {
        try {
            reading.amounts.read(record.cells, columns[term], cell);
            return measure.sign(term) * cell.value();
        } catch (Refusal notAnAmount) {
            return Double.NaN;
        }
    }

    boolean wouldTake(ListingRecord record) {
        return where == null || where.holds(record.cells);
    }

    boolean lacksBalance() {
        return takes && quantity == Quantity.CASE_RESERVE && measure.cumulates() && Double.isNaN(amount);
    }

    boolean reads(int column) {
        for (int own : columns) {
            if (own == column) {
                return true;
            }
        }
        return false;
    }

    /** Counts the record's amount, and returns it in the currency of the review. */
    double counted(double rate) {
        double converted = quantity.isMoney ? Decimals.times(amount, rate) : amount;
        control.read(amount);
        control.leaveOut(Control.Cause.CONVERSION, amount - converted);
        return converted;
    }

    private double strictly(ListingRecord record, int term) {
        reading.amounts.read(record.cells, columns[term], cell);
        Refusal error = cell.error();
        if (error != null) {
            throw error;
        }
        return measure.sign(term) * (cell.isDash() ? reading.dash(record.place(columns[term])) : cell.value());
    }
}
