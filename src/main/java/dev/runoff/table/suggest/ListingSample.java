package dev.runoff.table.suggest;

import dev.runoff.problem.Refusal;
import dev.runoff.recipe.DateOrder;
import dev.runoff.recipe.DecimalMark;
import dev.runoff.recipe.Delimiter;
import dev.runoff.table.catalog.NamedTable;
import dev.runoff.table.cell.AgeLabel;
import dev.runoff.table.cell.Amount;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.cell.WritingConvention;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.find.TradeWords;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.RowCursor;
import dev.runoff.table.source.SourceRow;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The first records of a listing, column by column. */
final class ListingSample {
    private static final int JUDGED_CELLS = 50;

    final NamedTable table;
    final List<SourceRow> rows;

    /** Whether the listing has no more records than these. */
    final boolean isWhole;

    /** Those that a recipe can name, since no other has their name. */
    final List<Integer> columns;

    private final SourceRow header;
    private final Limits limits;
    private final boolean commasPartCells;
    private final Map<Integer, double[]> amounts = new HashMap<>();
    private final Map<Integer, int[]> times = new HashMap<>();
    private final Map<Integer, List<String>> values = new HashMap<>();

    ListingSample(NamedTable table, @Nullable Delimiter delimiter, Limits limits) {
        ListingTable listing = (ListingTable) table.table();
        CellRange range = listing.range();
        this.table = table;
        this.header = listing.header();
        this.limits = limits;
        this.commasPartCells = delimiter == Delimiter.COMMA;
        // The head of a text file is in memory anyway.
        List<SourceRow> all = delimiter == null
                ? listing.sample()
                : table.sheet().head(1, 0).rows().stream()
                        .filter(row -> row.number() > range.firstRow() && range.hasRow(row.number()))
                        .toList();
        this.isWhole = range.lastRow() != CellRange.OPEN
                && (all.isEmpty()
                        || all.get(all.size() - 1).number() >= range.lastRow()
                        || all.size() < ListingTable.SAMPLE_ROWS);
        this.columns = header.filled(0, CellRange.OPEN)
                .filter(column -> listing.findColumn(header.cell(column)) == column
                        && header.cell(column).length() <= limits.labelLength())
                .boxed()
                .toList();
        this.rows = all.stream()
                .filter(row -> row.filled(range.firstColumn(), range.lastColumn())
                                .limit(2)
                                .count()
                        > 1)
                .toList();
    }

    SourceRow header() {
        return header;
    }

    String name(int column) {
        return header.cell(column);
    }

    List<String> names(List<Integer> several) {
        return several.stream().map(this::name).toList();
    }

    boolean says(int column, Pattern words) {
        return words.matcher(TradeWords.spaced(name(column))).find();
    }

    /** Whether most of the column's first filled cells pass the test. */
    boolean mostly(int column, BiPredicate<SourceRow, Integer> test) {
        List<SourceRow> filled = rows.stream()
                .filter(row -> !row.isBlank(column) && !AmountReader.isPlaceholder(row.cell(column)))
                .limit(JUDGED_CELLS)
                .toList();
        return 2 * filled.stream().filter(row -> test.test(row, column)).count() > filled.size();
    }

    boolean isNumeric(int column) {
        return mostly(column, (row, at) -> AmountReader.isNumeric(row.cell(at)));
    }

    /** The column's distinct texts, in their order. */
    List<String> values(int column) {
        return values.computeIfAbsent(
                column,
                first -> rows.stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> !cell.isEmpty())
                        .distinct()
                        .map(LabelText::composed)
                        .distinct()
                        .toList());
    }

    /** Each record's amount, or NaN. */
    double[] amounts(int column) {
        return amounts.computeIfAbsent(column, first -> {
            WritingConvention<DecimalMark> decimal = new WritingConvention<>("decimal", null);
            AmountReader reader = new AmountReader(decimal, true, limits);
            double[] read = read(reader, column);
            if (decimal.doubts() == 0 || (decimal.isInDoubt() && commasPartCells)) {
                return read;
            }
            return read(reader, column);
        });
    }

    /** Each record's period or age, as a number that grows with time, or -1. Dated ones are 32 times their month, plus their day. */
    int[] times(int column) {
        return times.computeIfAbsent(column, first -> {
            WritingConvention<DateOrder> order = new WritingConvention<>("dateFormat", null);
            PeriodReader reader = new PeriodReader(order, 0);
            int[] read =
                    rows.stream().mapToInt(row -> time(reader, row, column)).toArray();
            return order.doubts() == 0
                    ? read
                    : rows.stream().mapToInt(row -> time(reader, row, column)).toArray();
        });
    }

    /** Whether these columns leave just one value for the other. */
    boolean determine(List<Integer> keys, IntFunction<Object> other) {
        Map<List<String>, Object> seen = new HashMap<>();
        return IntStream.range(0, rows.size())
                .allMatch(row ->
                        other.apply(row).equals(seen.computeIfAbsent(key(row, keys), first -> other.apply(row))));
    }

    /** How many of the records differ in these columns. */
    int distinct(List<Integer> keys, int[] records) {
        Deadline.check();
        return (int) Arrays.stream(records)
                .mapToObj(row -> key(row, keys))
                .distinct()
                .count();
    }

    /** The records that agree in the keys, each run in the order of time. */
    List<int[]> runs(List<Integer> keys, int timeColumn, int[] records) {
        int[] time = times(timeColumn);
        return Arrays.stream(records)
                .boxed()
                .collect(Collectors.groupingBy(row -> key(row, keys), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(run -> run.stream()
                        .sorted(Comparator.comparingInt(row -> time[row]))
                        .mapToInt(row -> row)
                        .toArray())
                .toList();
    }

    private List<String> key(int row, List<Integer> keys) {
        return keys.stream().map(rows.get(row)::cell).toList();
    }

    private double[] read(AmountReader reader, int column) {
        Deadline.check();
        Amount amount = new Amount();
        return rows.stream()
                .mapToDouble(row -> {
                    try {
                        reader.read(RowCursor.of(row), column, amount);
                        return amount.value();
                    } catch (Refusal notAnAmount) {
                        return Double.NaN;
                    }
                })
                .toArray();
    }

    private static int time(PeriodReader reader, SourceRow row, int column) {
        try {
            NamedPeriod period = reader.find(row, column);
            if (period != null) {
                return period.isDated() ? 32 * period.month() + period.day() : 12 * period.month();
            }
            AgeLabel age = AgeLabel.find(row.cell(column));
            return age == null ? -1 : age.twelfths();
        } catch (Refusal otherOrder) {
            return -1;
        }
    }
}
