package dev.runoff.report.html;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table as it is printed. */
public record PrintedTable(String corner, List<Cell> headers, List<Row> rows) implements Part {
    /** The characters of figures that fit beside the labels at the usual size of type, and at the next smaller. */
    private static final int ROOMY = 92;

    private static final int TIGHT = 108;
    /** A longer word of a header may be broken. */
    private static final int LONGEST_WORD = 12;

    public record Row(String label, List<Cell> cells, boolean isStrong) {}

    /** Its look is words, result, or nothing for a plain figure. */
    public record Cell(String text, String look) {}

    /** The table's values. Its total, and the rows with these numbers, stand out. */
    public static PrintedTable of(Table table, Numbers numbers, Integer... strongRows) {
        Set<Integer> strong = Set.of(strongRows);
        List<Table.Column> columns = table.columns();
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < table.labels.size(); row++) {
            int index = row;
            rows.add(new Row(
                    table.labels.get(row),
                    columns.stream()
                            .map(column -> cell(column, column.entries().apply(index), numbers))
                            .toList(),
                    strong.contains(row)));
        }
        if (table.totalLabel != null) {
            rows.add(new Row(
                    table.totalLabel,
                    columns.stream()
                            .map(column -> cell(column, column.total(), numbers))
                            .toList(),
                    true));
        }
        return new PrintedTable(
                table.corner,
                columns.stream()
                        .map(column -> new Cell(
                                column.header(),
                                (look(column) + (longestWord(column.header()) > LONGEST_WORD ? " breaks" : ""))
                                        .strip()))
                        .toList(),
                rows);
    }

    private static Cell cell(Table.Column column, Entry entry, Numbers numbers) {
        return new Cell(
                entry.words() == null
                        ? numbers.of(entry.value(), column.unit())
                        : entry.words().toString(),
                look(column));
    }

    private static String look(Table.Column column) {
        return column.unit() == Unit.WORDS ? "words" : column.isResult() ? "result" : "";
    }

    private static int longestWord(String text) {
        return Pattern.compile(" ")
                .splitAsStream(text)
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }

    /** Wide tables get smaller type, since a figure must not wrap. */
    public String density() {
        int characters = IntStream.range(0, headers.size())
                .filter(column -> !headers.get(column).look.startsWith("words"))
                .map(column -> 2
                        + Math.max(
                                Math.min(LONGEST_WORD, longestWord(headers.get(column).text)),
                                rows.stream()
                                        .mapToInt(row ->
                                                row.cells.get(column).text.length())
                                        .max()
                                        .orElse(0)))
                .sum();
        return characters <= ROOMY ? "" : characters <= TIGHT ? "tight" : "tiny";
    }

    @Override
    public int lines() {
        return 1
                + rows.stream()
                        .mapToInt(row -> 1
                                + (row.label.length()
                                                + row.cells.stream()
                                                        .mapToInt(cell -> cell.text.length())
                                                        .sum())
                                        / TIGHT)
                        .sum();
    }
}
