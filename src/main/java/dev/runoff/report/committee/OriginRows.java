package dev.runoff.report.committee;

import dev.runoff.report.html.Clip;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Table;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The rows of a table by origin that must fit a page: the newest origins, and all earlier ones together. */
record OriginRows(List<String> origins, int most) {
    private static final int LONGEST_LABEL = 24;

    Table table() {
        return Table.alone(
                "Origin",
                IntStream.range(0, Math.min(most, origins.size()))
                        .mapToObj(row -> (row == 0 && merged() > 0 ? "Up to " : "")
                                + Clip.to(origins.get(row + merged()), LONGEST_LABEL))
                        .toList(),
                true);
    }

    /** Each row's sum of a figure, which is empty if any of its origins lacks it. */
    IntFunction<Entry> sums(IntToDoubleFunction figure) {
        return row -> Entry.fixed(IntStream.rangeClosed(row == 0 ? 0 : row + merged(), row + merged())
                .mapToDouble(figure)
                .sum());
    }

    private int merged() {
        return Math.max(0, origins.size() - most);
    }
}
