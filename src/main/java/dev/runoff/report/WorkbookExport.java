package dev.runoff.report;

import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Completion;
import dev.runoff.findings.Figures;
import dev.runoff.findings.Warning;
import dev.runoff.problem.Problem;
import dev.runoff.report.SheetWriter.Column;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Grid;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.UndatedWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Writes a report as an xlsx workbook.  Where there are several results, each row starts with the key of its own. */
public final class WorkbookExport {
    private static final String FORECAST_FILL = "FFF2CC";
    private static final String RECONSTRUCTED_FILL = "DDEBDA";
    private static final int LABEL_WIDTH = 14;

    /** A longer list goes down the sheet, and not across it. */
    private static final int LONGEST_LIST_IN_A_ROW = 1200;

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
        WorkbookExport export = new WorkbookExport(report, new UndatedWorkbook(out, "Runoff"), mapper);
        export.summary();
        export.completion("Cumulative", Completion::cumulative);
        export.completion("Incremental", Completion::incremental);
        export.parameters();
        export.cashFlows();
        export.warnings();
        export.fields(
                "Spec", estimate -> new TreeMap<>(Map.of("model", estimate.model(), "version", estimate.version())));
        export.fields("Details", Estimate::sections);
        export.workbook.finish();
    }

    private void summary() throws IOException {
        Summary summary = new Summary(report);
        List<@Nullable Object> header = summary.header();
        int warnings = header.indexOf("warnings");
        String format = amountFormat();
        List<Column> columns = new ArrayList<>(List.of(Column.text("origin", LABEL_WIDTH)));
        for (int column = keyColumns + 1; column < header.size(); column++) {
            String name = String.valueOf(header.get(column));
            columns.add(column < warnings ? Column.figures(name) : Column.text(name, 40));
        }
        try (SheetWriter sheet = sheet("Summary", columns)) {
            summary.rows(
                    Warning::code,
                    (row, isTotal) -> sheet.add(row, (column, style) -> {
                        formatAmount(row.get(column), format, style);
                        if (column >= warnings) {
                            style.horizontalAlignment("left").indent(1);
                        } else if (isTotal) {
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
        List<Column> legend = new ArrayList<>(List.of(Column.text(
                name + " amounts. Italics are estimates: forecasts on yellow, reconstructed gaps on green.",
                LABEL_WIDTH)));
        legend.addAll(Collections.nCopies(Math.max(width, 6), Column.figures("")));
        String format = amountFormat();
        try (SheetWriter sheet = sheet(name, legend)) {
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
        try (SheetWriter sheet = sheet(
                "Parameters",
                List.of(
                        Column.text("group", 18),
                        Column.text("label", 18),
                        Column.figures("estimate"),
                        Column.figures("standardError")))) {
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
                "Cash flows",
                Stream.of("period", "months", "date", "amount", "standardError")
                        .map(Column::figures)
                        .toList())) {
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
                List.of(
                        Column.text("kind", 10),
                        Column.text("code", 28),
                        Column.text("message", 90),
                        Column.text("where", 45)))) {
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
    private void fields(String name, Function<Estimate, Map<String, ?>> parts) throws IOException {
        if (report.estimates().allMatch(estimate -> parts.apply(estimate).isEmpty())) {
            return;
        }
        try (SheetWriter sheet = sheet(name, List.of(Column.text("field", 40), Column.text("value", 20)))) {
            each((key, estimate) -> {
                BiConsumer<String, Stream<JsonNode>> add = (field, values) -> {
                    List<@Nullable Object> row = report.row(key, field);
                    values.forEach(value -> row.add(scalar(value)));
                    sheet.add(row, (column, style) -> style.horizontalAlignment("left"));
                };
                parts.apply(estimate).forEach((field, part) -> flatten(field, mapper.valueToTree(part), add));
            });
        }
    }

    private static void flatten(String field, JsonNode node, BiConsumer<String, Stream<JsonNode>> add) {
        if (node.isObject()) {
            node.forEachEntry((name, child) -> flatten(field + "." + name, child, add));
        } else if (node.size() > LONGEST_LIST_IN_A_ROW || node.valueStream().anyMatch(JsonNode::isContainer)) {
            IntStream.range(0, node.size()).forEach(k -> flatten(field + "[" + k + "]", node.get(k), add));
        } else {
            add.accept(field, node.isArray() ? node.valueStream() : Stream.of(node));
        }
    }

    private static @Nullable Object scalar(JsonNode node) {
        // A spreadsheet keeps 15 digits, and a seed may have more.
        if (node.isNumber() && (node.isFloatingPointNumber() || Math.abs(node.doubleValue()) < 1e15)) {
            return Double.isFinite(node.doubleValue()) ? node.numberValue() : null;
        }
        return node.isNull() ? null : node.asString();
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

    private SheetWriter sheet(String name, List<Column> afterKey) {
        List<Column> columns = new ArrayList<>(afterKey);
        String keyHeader = report.keyHeader();
        if (keyHeader != null) {
            columns.add(0, Column.text(keyHeader, keyWidth));
        }
        return new SheetWriter(workbook, name, columns);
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
