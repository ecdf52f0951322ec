package dev.runoff.table.reading;

import dev.runoff.problem.Words;
import dev.runoff.recipe.Conversion;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.layout.ListingRecord;
import dev.runoff.table.layout.RecordColumns;
import dev.runoff.table.source.CellMemo;
import dev.runoff.table.source.MemoryBudget;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The exchange rate of each record of a listing. */
final class Rates {
    final int column;
    private final Map<String, Double> byCode = new HashMap<>();
    private final CellMemo<Double> memo;
    private final Set<String> refused = new HashSet<>();

    Rates(@Nullable Conversion currency, RecordColumns.Lookup lookup, MemoryBudget budget) {
        this.column = currency == null ? -1 : lookup.column("currency/column", currency.column());
        this.memo = new CellMemo<>(budget, column);
        (currency == null ? Map.of("", 1.0) : currency.rates())
                .forEach((code, rate) -> byCode.put(column < 0 ? "" : LabelText.folded(code), rate));
    }

    /** Refuses the first record of each currency without a rate, and gives the others NaN. */
    double of(ListingRecord record) {
        if (column < 0) {
            return byCode.getOrDefault("", 1.0);
        }
        double rate =
                memo.get(record.cells, row -> byCode.getOrDefault(LabelText.folded(row.cell(column)), Double.NaN));
        if (Double.isNaN(rate) && refused.add(record.cells.cell(column).text())) {
            String code = record.cells.cell(column).text();
            throw record.place(column)
                    .refusal((code.isEmpty()
                                    ? "the record has no currency; give it one, or give \"\" a rate"
                                    : "the currency " + Words.quote(code) + " has no rate; add it")
                            + " in currency.rates");
        }
        return rate;
    }
}
