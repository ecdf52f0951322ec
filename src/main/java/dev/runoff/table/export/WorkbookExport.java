package dev.runoff.table.export;

import dev.runoff.forecast.Completion;
import dev.runoff.forecast.Estimate;
import dev.runoff.forecast.Figures;
import dev.runoff.forecast.Warning;
import dev.runoff.problem.Problem;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Grid;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Writes a report as an xlsx workbook. Every sheet is one table, so that it can be filtered and pivoted. */
public final class WorkbookExport {
    private static final String FORECAST_FILL = "FFF2CC";
    private static final String RECONSTRUCTED_FILL = "DDEBDA";
    private static final int FIGURE_WIDTH = 15;
    private static final int PROSE_WIDTH = 90;

    private final Report report;
    private final Workbook workbook;
    private final JsonMapper mapper;
    private final int keyColumns;
    private final int keyWidth;

    private WorkbookExport(Report report, Workbook workbook, JsonMapper mapper) {
        this.report = report;
        this.workbook = workbook;
        this.mapper = mapper;
        this.keyColumns = report.keyHeader() == null ? 0 : 1;
        this.keyWidth = Math.min(
                50,
                3
                        + report.entries().stream()
                                .mapToInt(entry -> entry.key().length())
                                .reduce(6, Math::max));
    }

    public static void write(Report report, JsonMapper mapper, OutputStream out) throws IOException {
        WorkbookExport export = new WorkbookExport(report, new Workbook(out, "Runoff", null), mapper);
        export.summary();
        export.completion("Cumulative", Completion::cumulative);
        export.completion("Incremental", Completion::incremental);
        export.parameters();
        export.cashFlows();
        export.warnings();
        export.fields("Spec", estimate -> Map.of("model", estimate.model()), true);
        export.fields("Details", Estimate::sections, false);
        export.workbook.finish();
    }

    private void summary() throws IOException {
        Summary summary = new Summary(report);
        List<@Nullable Object> header = summary.header();
        int warnings = header.indexOf("warnings");
        String format = amountFormat();
        try (SheetWriter sheet = sheet(
                "Summary",
                header,
                column -> column + keyColumns >= warnings
                        ? 40
                        : Math.max(
                                FIGURE_WIDTH,
                                String.valueOf(header.get(column + keyColumns)).length() + 2))) {
            summary.rows(
                    Warning::code,
                    (row, isTotal) -> sheet.add(row, (column, style) -> {
                        formatAmount(row.get(column), format, style);
                        if (isTotal && column < warnings) {
                            style.bold();
                        }
                    }));
        }
    }

    private void completion(String name, Function<Completion, Grid> basis) throws IOException {
        int width = report.estimates()
                .map(Estimate::completion)
                .filter(Objects::nonNull)
                .mapToInt(square -> square.developments().size())
                .max()
                .orElse(0);
        if (width == 0) {
            return;
        }
        List<@Nullable Object> legend = report.row(
                report.keyHeader(),
                name + " amounts. Forecasts are yellow and in italics; reconstructed gaps are green and in italics.");
        legend.addAll(Collections.nCopies(Math.max(width, 7), null));
        String format = amountFormat();
        try (SheetWriter sheet = sheet(name, legend, column -> 12)) {
            each((key, estimate) -> {
                Completion square = estimate.completion();
                if (square == null) {
                    return;
                }
                List<@Nullable Object> ages = report.row(key, "origin");
                ages.addAll(square.developments());
                sheet.add(List.of());
                sheet.addHeader(ages);
                for (int origin = 0; origin < square.kinds().size(); origin++) {
                    String kinds = " ".repeat(keyColumns + 1) + square.kinds().get(origin);
                    List<@Nullable Object> row =
                            report.row(key, estimate.origins().get(origin).origin());
                    Arrays.stream(basis.apply(square).rows()[origin])
                            .forEach(amount -> row.add(Figures.orAbsent(amount)));
                    sheet.add(row, (column, style) -> {
                        formatAmount(row.get(column), format, style);
                        if (kinds.charAt(column) == 'f' || kinds.charAt(column) == 'r') {
                            style.italic().fillColor(kinds.charAt(column) == 'f' ? FORECAST_FILL : RECONSTRUCTED_FILL);
                        }
                    });
                }
            });
        }
    }

    private void parameters() throws IOException {
        try (SheetWriter sheet =
                sheet("Parameters", header("group", "label", "estimate", "standardError"), column -> 18)) {
            each((key, estimate) -> estimate.parameters()
                    .forEach(parameter -> sheet.add(report.row(
                            key,
                            parameter.group(),
                            parameter.label(),
                            parameter.estimate(),
                            parameter.standardError()))));
        }
    }

    private void cashFlows() throws IOException {
        String format = amountFormat();
        try (SheetWriter sheet = sheet(
                "Cash flows", header("period", "months", "date", "amount", "standardError"), column -> FIGURE_WIDTH)) {
            each((key, estimate) -> estimate.calendar().forEach(flow -> {
                List<@Nullable Object> row =
                        report.row(key, flow.period(), flow.months(), flow.date(), flow.amount(), flow.standardError());
                sheet.add(row, (column, style) -> formatAmount(row.get(column), format, style));
            }));
        }
    }

    private void warnings() throws IOException {
        BiConsumer<Integer, StyleSetter> wrapped =
                (column, style) -> style.wrapText(true).verticalAlignment("top");
        try (SheetWriter sheet = sheet(
                "Warnings",
                header("kind", "code", "message", "where"),
                column -> new int[] {10, 28, PROSE_WIDTH, 45}[column])) {
            for (Report.Entry entry : report.entries()) {
                Estimate estimate = entry.estimate();
                Problem problem = entry.problem();
                if (estimate != null) {
                    estimate.warnings()
                            .forEach(warning -> sheet.add(
                                    report.row(
                                            entry.key(), "warning", warning.code(), warning.message(), cells(warning)),
                                    wrapped));
                } else if (problem != null) {
                    problem.errors()
                            .forEach(error -> sheet.add(
                                    report.row(
                                            entry.key(), "problem", problem.code(), error.message(), error.pointer()),
                                    wrapped));
                }
            }
        }
    }

    /** Lists records field by field, which serves models that are yet to be written. */
    private void fields(String name, Function<Estimate, Map<String, ?>> parts, boolean withVersion) throws IOException {
        if (report.estimates().allMatch(estimate -> parts.apply(estimate).isEmpty())) {
            return;
        }
        try (SheetWriter sheet = sheet(name, header("field", "value"), column -> column == 0 ? 45 : 25)) {
            each((key, estimate) -> {
                BiConsumer<String, Object> add = (field, value) ->
                        sheet.add(report.row(key, field, value), (column, style) -> style.horizontalAlignment("left"));
                parts.apply(estimate).forEach((field, part) -> flatten(field, mapper.valueToTree(part), add));
                if (withVersion) {
                    add.accept("version", estimate.version());
                }
            });
        }
    }

    private static void flatten(String field, JsonNode node, BiConsumer<String, Object> add) {
        if (node.isObject()) {
            node.forEachEntry((name, child) -> flatten(field + "." + name, child, add));
        } else if (node.isArray()) {
            IntStream.range(0, node.size()).forEach(k -> flatten(field + "[" + k + "]", node.get(k), add));
        } else if (!node.isNull()) {
            // A spreadsheet keeps 15 digits, and a seed may have more.
            boolean isNumber = node.isFloatingPointNumber() || (node.isNumber() && Math.abs(node.doubleValue()) < 1e15);
            add.accept(field, isNumber ? node.numberValue() : node.asString());
        }
    }

    private static @Nullable String cells(Warning warning) {
        List<CellLabel> cells = warning.cells();
        return cells == null
                ? null
                : cells.stream()
                        .map(cell -> cell.origin() + " at " + cell.development())
                        .collect(Collectors.joining("; "));
    }

    /** Whole units, unless the amounts are so small that they would hide the figures. */
    private String amountFormat() {
        return report.estimates().anyMatch(estimate -> Math.abs(estimate.total().ultimate()) >= 10_000)
                ? "#,##0"
                : "#,##0.00";
    }

    private static void formatAmount(@Nullable Object cell, String format, StyleSetter style) {
        if (cell instanceof Double) {
            style.format(format);
        }
    }

    private List<@Nullable Object> header(String... names) {
        return report.row(report.keyHeader(), Arrays.copyOf(names, names.length, Object[].class));
    }

    /** {@code widths} counts the columns after the key. */
    private SheetWriter sheet(String name, List<@Nullable Object> header, IntUnaryOperator widths) {
        return new SheetWriter(
                workbook,
                name,
                header,
                column -> column < keyColumns ? keyWidth : widths.applyAsInt(column - keyColumns));
    }

    private void each(BiConsumer<String, Estimate> use) {
        for (Report.Entry entry : report.entries()) {
            Estimate estimate = entry.estimate();
            if (estimate != null) {
                use.accept(entry.key(), estimate);
            }
        }
    }
}
