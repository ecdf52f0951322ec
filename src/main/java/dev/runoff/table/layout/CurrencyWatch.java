package dev.runoff.table.layout;

import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Words;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.find.TradeWords;
import dev.runoff.table.source.CellMemo;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.RowCursor;
import dev.runoff.table.source.SourceRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Notices a column of currencies that the settings neither convert nor group by. */
public final class CurrencyWatch {
    private static final int MOST_KEPT = 50;
    private static final Pattern NAME =
            Pattern.compile("currenc|\\b(ccy|curr?)\\b|w[äa]e?hrung|devise|moneda|divisa|valuta\\b");

    private final TableReading reading;
    private final List<Watched> watched = new ArrayList<>();

    private record Watched(String name, int column, CellMemo<String> memo, Set<String> codes) {}

    /** {@code settled} are the columns that need no watching. */
    public CurrencyWatch(ListingTable listing, List<Integer> settled, TableReading reading) {
        this.reading = reading;
        listing.header()
                .filled(0, CellRange.OPEN)
                .filter(column ->
                        !settled.contains(column) && holdsCurrencies(listing.header(), listing.sample(), column))
                .forEach(column -> watched.add(new Watched(
                        listing.header().cell(column),
                        column,
                        new CellMemo<>(reading.budget, column),
                        new TreeSet<>())));
    }

    public static boolean holdsCurrencies(SourceRow header, List<SourceRow> rows, int column) {
        Predicate<String> isCode =
                NAME.matcher(TradeWords.spaced(header.cell(column))).find()
                        ? cell -> !AmountReader.resembles(cell)
                        : cell -> AmountReader.isCurrencyCode(cell.toUpperCase(Locale.ROOT));
        return rows.stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> !cell.isEmpty())
                        .allMatch(isCode)
                && rows.stream().anyMatch(row -> !row.isBlank(column));
    }

    public void see(RowCursor cells) {
        for (Watched one : watched) {
            if (one.codes.size() < MOST_KEPT && one.memo.find(cells.cell(one.column)) == null) {
                String code = cells.cell(one.column).text().toUpperCase(Locale.ROOT);
                one.memo.put(cells.cell(one.column), code);
                if (!code.isEmpty()) {
                    one.codes.add(code);
                }
            }
        }
    }

    /** The currencies of each column that has several, by its name. */
    public Map<String, Set<String>> several() {
        Map<String, Set<String>> found = new LinkedHashMap<>();
        watched.stream().filter(one -> one.codes.size() > 1).forEach(one -> found.put(one.name, one.codes));
        return found;
    }

    public void warn() {
        several()
                .forEach((name, codes) -> reading.notes.warn(
                        FileCode.SEVERAL_CURRENCIES,
                        "The column " + Words.quote(name) + " names the currencies "
                                + Words.list(codes.stream().map(Words::quote).toList())
                                + ", and the amounts were taken as they stand. Unless they are converted already, give the rates"
                                + " as currency in a recipe, or add the column to groupBy."));
    }
}
