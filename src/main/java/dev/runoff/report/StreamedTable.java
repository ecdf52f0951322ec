package dev.runoff.report;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.forecast.Quantile;
import dev.runoff.problem.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A flat table with a row for each of some records, and columns that read them. */
final class StreamedTable<R> implements FlatTable {
    private final Supplier<Stream<R>> records;
    private final List<String> header = new ArrayList<>();
    private final List<Function<R, @Nullable Object>> cells = new ArrayList<>();
    private final List<Function<R, String>> labels = new ArrayList<>();

    StreamedTable(Supplier<Stream<R>> records) {
        this.records = records;
    }

    /** Adds a column of the caller's own names. */
    StreamedTable<R> label(String name, Function<R, String> label) {
        labels.add(label);
        return column(name, label::apply);
    }

    StreamedTable<R> column(String name, Function<R, @Nullable Object> cell) {
        header.add(name);
        cells.add(cell);
        return this;
    }

    StreamedTable<R> quantiles(List<Double> levels, Function<R, @Nullable List<Quantile>> quantiles) {
        levels.forEach(level -> column(quantileHeader(level), row -> at(level, quantiles.apply(row))));
        return this;
    }

    static String quantileHeader(double level) {
        return "quantile " + BigDecimal.valueOf(level).toPlainString();
    }

    static @Nullable Double at(Double level, @Nullable List<Quantile> quantiles) {
        for (Quantile quantile : requireNonNullElse(quantiles, List.<Quantile>of())) {
            if (level.equals(quantile.level())) {
                return quantile.reserve();
            }
        }
        return null;
    }

    static @Nullable String worded(@Nullable Problem problem) {
        return problem == null ? null : problem.code() + ": " + problem.detail();
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public void rows(Consumer<List<@Nullable Object>> sink) {
        records.get().forEachOrdered(record -> {
            List<@Nullable Object> row = new ArrayList<>(cells.size());
            cells.forEach(cell -> row.add(cell.apply(record)));
            sink.accept(row);
        });
    }

    @Override
    public Stream<String> labels() {
        return records.get().flatMap(record -> labels.stream().map(label -> label.apply(record)));
    }
}
