package dev.runoff.table;

import dev.runoff.problem.Words;
import dev.runoff.table.Notes.Remark;
import dev.runoff.table.Period.Kind;
import dev.runoff.table.source.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The rows of a grid that are origins, without its totals and notes. */
final class GridOrigins {
    private final Reading reading;
    private final GridHeader header;
    private final int column;
    private final List<Row> rows = new ArrayList<>();

    /** Whether the labels are periods or numbers, which have an order of their own. */
    private final boolean ordered;

    GridOrigins(Reading reading, GridHeader header, List<Row> body, int exposure) {
        this.reading = reading;
        this.header = header;
        String name = reading.settings.origin();
        this.column = name != null ? Labels.column(header.row(), "origin", name) : likeliestColumn(body, exposure);
        List<Row> labelled = body.stream()
                .filter(row ->
                        hasAmounts(row) && !isTotal(row) && !row.cell(column).isEmpty())
                .toList();
        this.ordered = 2
                        * labelled.stream()
                                .filter(row -> Periods.glance(row, column) != null)
                                .count()
                >= labelled.size();
        int lastWithAmounts =
                labelled.isEmpty() ? 0 : labelled.get(labelled.size() - 1).number();
        for (Row row : body) {
            boolean amongOrigins = !rows.isEmpty() && row.number() < lastWithAmounts;
            // A row below the origins that has no label, and reaches the last column, can only be their sum.
            boolean unlabelledSum = rows.size() > 1
                    && !amongOrigins
                    && row.cell(column).isEmpty()
                    && lastFilled(row) > 0
                    && lastFilled(row) == header.columns().size() - 1
                    && lastFilled(row)
                            > rows.stream().mapToInt(this::lastFilled).min().orElse(0);
            if (isTotal(row) || unlabelledSum) {
                reading.notes.remark(Remark.TOTALS_LEFT_OUT, row.number());
            } else if (ordered
                    ? Periods.glance(row, column) != null
                    : amongOrigins && !row.cell(column).isEmpty()) {
                rows.add(row);
            } else if (!hasAmounts(row)) {
                reading.notes.remark(Remark.ROWS_LEFT_OUT, row.number());
            } else if (ordered || row.cell(column).isEmpty()) {
                reading.faults.add(Place.of(row, column)
                        .refusal((row.cell(column).isEmpty()
                                        ? "the row has amounts but no origin"
                                        : Words.quote(row.cell(column)) + " is not an origin like the others")
                                + "; give it a period such as " + Periods.EXAMPLES
                                + ", label it Total, or remove the row"));
            } else {
                rows.add(row);
            }
        }
    }

    int column() {
        return column;
    }

    List<Row> rows() {
        return rows;
    }

    /** Hands each row to {@code use} with the key of its origin. */
    void forEach(Ledger ledger, BiConsumer<Row, Integer> use) {
        List<Row> oldestFirst = new ArrayList<>(rows);
        if (!ordered
                && rows.size() > 1
                && filled(rows.get(0)).count()
                        < filled(rows.get(rows.size() - 1)).count()) {
            Collections.reverse(oldestFirst);
            reading.notes.say("The last row is the longest, so it was taken as the oldest origin.");
        }
        for (Row row : oldestFirst) {
            reading.faults.attempt(() -> {
                Period origin = ordered ? reading.periods.read(row, column) : numbered(row, ledger.originNames);
                use.accept(row, ledger.origin(origin, Place.of(row, column)));
            });
        }
    }

    /** Whether the filled cells form the upper right half of a square, as they do under calendar periods. */
    boolean isRightAligned() {
        int size = header.columns().size();
        return size > 1
                && rows.size() == size
                && rows.stream().allMatch(row -> lastFilled(row) == size - 1)
                && rows.stream().mapToInt(this::firstFilled).distinct().count() == size;
    }

    /** The position of the row's first amount among the columns of the triangle. */
    int firstFilled(Row row) {
        return filled(row).findFirst().orElse(-1);
    }

    private int lastFilled(Row row) {
        return filled(row).max().orElse(-1);
    }

    private IntStream filled(Row row) {
        return IntStream.range(0, header.columns().size())
                .filter(k -> Amounts.resembles(row.cell(header.columns().get(k))));
    }

    private boolean hasAmounts(Row row) {
        return firstFilled(row) >= 0
                || header.columns().stream().anyMatch(at -> row.cell(at).startsWith("="));
    }

    private boolean isTotal(Row row) {
        return Labels.isTotal(row.cell(column))
                || (row.cell(column).isEmpty()
                        && IntStream.range(0, header.columns().get(0))
                                .mapToObj(row::cell)
                                .anyMatch(Labels::isTotal));
    }

    private Period numbered(Row row, List<String> names) {
        String name = reading.label(row.cell(column), Place.of(row, column));
        if (!names.contains(name)) {
            names.add(name);
        }
        return Period.numbered(names.indexOf(name));
    }

    /** Of the columns before the ages, the first with calendar periods, or else the first with anything. */
    private int likeliestColumn(List<Row> body, int exposure) {
        List<Integer> candidates = IntStream.range(0, header.columns().get(0))
                .filter(at -> at != exposure
                        && 2
                                        * body.stream()
                                                .filter(row -> !row.cell(at).isEmpty())
                                                .count()
                                >= body.stream().filter(this::hasAmounts).count())
                .boxed()
                .toList();
        return candidates.stream()
                .filter(at -> 2
                                * body.stream()
                                        .map(row -> Periods.glance(row, at))
                                        .filter(period -> period != null && period.kind() != Kind.NUMBER)
                                        .count()
                        > body.stream().filter(this::hasAmounts).count())
                .findFirst()
                .orElse(candidates.isEmpty() ? 0 : candidates.get(0));
    }
}
