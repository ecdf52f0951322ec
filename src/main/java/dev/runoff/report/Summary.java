package dev.runoff.report;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.estimate.Discounted;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Warning;
import dev.runoff.forecast.Quantile;
import dev.runoff.problem.Problem;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table that both formats share: each origin and the total of each result, or its problem. */
final class Summary {
    private final Report report;
    private final List<Double> levels;
    private final boolean discounted;

    Summary(Report report) {
        this.report = report;
        this.levels = report.estimates()
                .flatMap(estimate -> Stream.concat(Stream.of(estimate.total()), estimate.origins().stream()))
                .flatMap(reserve -> quantiles(reserve).stream())
                .map(Quantile::level)
                .distinct()
                .toList();
        this.discounted = report.estimates().anyMatch(estimate -> estimate.discounted() != null);
    }

    /** Takes the rows of the table, and whether each is a total. */
    interface Sink {
        void accept(List<@Nullable Object> row, boolean isTotal);
    }

    List<@Nullable Object> header() {
        List<@Nullable Object> header = report.row(
                report.keyHeader(),
                "origin",
                "latest",
                "reconstructed",
                "reserve",
                "ultimate",
                "standardError",
                "processError",
                "parameterError");
        levels.forEach(
                level -> header.add("quantile " + BigDecimal.valueOf(level).toPlainString()));
        if (discounted) {
            header.addAll(List.of("discountedReserve", "discountedStandardError"));
        }
        header.add("warnings");
        if (report.keyHeader() != null) {
            header.add("problem");
        }
        return header;
    }

    /** {@code wording} gives what the row of a total says of each warning. */
    void rows(Function<Warning, String> wording, Sink sink) {
        int width = header().size();
        for (Report.Entry entry : report.entries()) {
            Estimate estimate = entry.estimate();
            Problem problem = entry.problem();
            if (estimate != null) {
                for (Reserve origin : estimate.origins()) {
                    sink.accept(padded(figures(entry, origin), width), false);
                }
                sink.accept(padded(total(entry, estimate, wording), width), true);
            } else if (problem != null) {
                List<@Nullable Object> row = padded(report.row(entry.key(), "Total"), width - 1);
                row.add(problem.code() + ": " + problem.detail());
                sink.accept(row, true);
            }
        }
    }

    private List<@Nullable Object> total(Report.Entry entry, Estimate estimate, Function<Warning, String> wording) {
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

    private List<@Nullable Object> figures(Report.Entry entry, Reserve reserve) {
        List<@Nullable Object> row = report.row(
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
            row.add(quantiles(reserve).stream()
                    .filter(quantile -> level.equals(quantile.level()))
                    .map(Quantile::reserve)
                    .findFirst()
                    .orElse(null));
        }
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
