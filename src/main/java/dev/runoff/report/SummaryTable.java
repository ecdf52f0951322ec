package dev.runoff.report;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.estimate.Discounted;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Warning;
import dev.runoff.forecast.Quantile;
import dev.runoff.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table that both formats share: each origin and the total of each result, or its problem. */
final class SummaryTable implements FlatTable {
    /** These stand last, and only where there are such figures, so that the columns before them keep their places. */
    private static final List<LaterColumn> LATER_COLUMNS = List.of(
            new LaterColumn("caseReserve", Reserve::caseReserve),
            new LaterColumn("ibnr", Reserve::ibnr),
            new LaterColumn("exposure", Reserve::exposure),
            new LaterColumn("lossRatio", Reserve::lossRatio));

    private record LaterColumn(String header, Function<Reserve, @Nullable Double> figure) {}

    private final List<LaterColumn> laterColumns;
    private final ResultList results;
    private final List<Double> levels;
    private final boolean discounted;

    SummaryTable(ResultList results) {
        this.results = results;
        this.levels = results.estimates()
                .flatMap(estimate -> Stream.concat(Stream.of(estimate.total()), estimate.origins().stream()))
                .flatMap(reserve -> quantiles(reserve).stream())
                .map(Quantile::level)
                .distinct()
                .toList();
        this.laterColumns = LATER_COLUMNS.stream()
                .filter(column ->
                        results.estimates().anyMatch(estimate -> column.figure.apply(estimate.total()) != null))
                .toList();
        this.discounted = results.estimates().anyMatch(estimate -> estimate.discounted() != null);
    }

    /** Takes the rows of the table, and whether each is a total. */
    interface Sink {
        void accept(List<@Nullable Object> row, boolean isTotal);
    }

    @Override
    public List<String> header() {
        List<String> header =
                new ArrayList<>(Stream.ofNullable(results.keyHeader()).toList());
        Collections.addAll(
                header,
                "origin",
                "latest",
                "reconstructed",
                "reserve",
                "ultimate",
                "standardError",
                "processError",
                "parameterError");
        levels.forEach(level -> header.add(StreamedTable.quantileHeader(level)));
        if (discounted) {
            header.addAll(List.of("discountedReserve", "discountedStandardError"));
        }
        header.add("warnings");
        if (results.keyHeader() != null) {
            header.add("problem");
        }
        laterColumns.forEach(column -> header.add(column.header));
        return header;
    }

    @Override
    public void rows(Consumer<List<@Nullable Object>> sink) {
        rows(warning -> warning.code() + ": " + warning.message(), (row, isTotal) -> sink.accept(row));
    }

    @Override
    public Stream<String> labels() {
        return Stream.concat(
                results.entries().stream().map(ResultList.Entry::key),
                results.estimates()
                        .flatMap(estimate -> estimate.origins().stream())
                        .map(origin -> requireNonNullElse(origin.origin(), "")));
    }

    /** {@code wording} gives what the row of a total says of each warning. */
    void rows(Function<Warning, String> wording, Sink sink) {
        int width = header().size() - laterColumns.size();
        for (ResultList.Entry entry : results.entries()) {
            Estimate estimate = entry.estimate();
            Problem problem = entry.problem();
            if (estimate != null) {
                for (Reserve origin : estimate.origins()) {
                    sink.accept(ended(padded(figures(entry, origin), width), origin), false);
                }
                sink.accept(ended(padded(total(entry, estimate, wording), width), estimate.total()), true);
            } else if (problem != null) {
                List<@Nullable Object> row = padded(results.row(entry.key(), "Total"), width - 1);
                row.add(StreamedTable.worded(problem));
                sink.accept(padded(row, width + laterColumns.size()), true);
            }
        }
    }

    private List<@Nullable Object> total(ResultList.Entry entry, Estimate estimate, Function<Warning, String> wording) {
        List<@Nullable Object> row = figures(entry, estimate.total());
        Discounted presentValue = estimate.discounted();
        if (discounted) {
            row.add(presentValue == null ? null : presentValue.reserve());
            row.add(presentValue == null ? null : presentValue.standardError());
        }
        row.add(
                estimate.warnings().isEmpty()
                        ? null
                        : estimate.warnings().stream().map(wording).collect(Collectors.joining(" | ")));
        return row;
    }

    private List<@Nullable Object> figures(ResultList.Entry entry, Reserve reserve) {
        List<@Nullable Object> row = results.row(
                entry.key(),
                requireNonNullElse(reserve.origin(), "Total"),
                reserve.latest(),
                reserve.reconstructed(),
                reserve.reserve(),
                reserve.ultimate(),
                reserve.standardError(),
                reserve.processError(),
                reserve.parameterError());
        for (Double level : levels) {
            row.add(StreamedTable.at(level, reserve.quantiles()));
        }
        return row;
    }

    private List<@Nullable Object> ended(List<@Nullable Object> row, Reserve reserve) {
        laterColumns.forEach(column -> row.add(column.figure.apply(reserve)));
        return row;
    }

    private static List<Quantile> quantiles(Reserve reserve) {
        return requireNonNullElse(reserve.quantiles(), List.of());
    }

    private static List<@Nullable Object> padded(List<@Nullable Object> row, int width) {
        row.addAll(Collections.nCopies(width - row.size(), null));
        return row;
    }
}
