package dev.runoff.report;

import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Completion;
import dev.runoff.findings.Figures;
import dev.runoff.findings.Warning;
import dev.runoff.problem.Problem;
import dev.runoff.report.TableSheet.Column;
import dev.runoff.report.xlsx.CellStyle;
import dev.runoff.report.xlsx.CellStyle.Alignment;
import dev.runoff.report.xlsx.XlsxWriter;
import dev.runoff.triangle.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** The tables that programs read. Where there are several results, each row starts with the key of its own. */
final class EstimateSheets {
    private static final String FORECAST_FILL = "FFF2CC";
    private static final String RECONSTRUCTED_FILL = "DDEBDA";
    private static final int LABEL_WIDTH = 14;

    private final ResultList results;
    private final XlsxWriter workbook;
    private final JsonMapper mapper;
    private final int keyColumns;
    private final int keyWidth;
    private final CellStyle amounts;

    EstimateSheets(ResultList results, XlsxWriter workbook, JsonMapper mapper) {
        this.results = results;
        this.workbook = workbook;
        this.mapper = mapper;
        this.keyColumns = results.keyHeader() == null ? 0 : 1;
        this.keyWidth = Math.min(
                50,
                3
                        + results.entries().stream()
                                .mapToInt(entry -> entry.key().length())
                                .reduce(6, Math::max));
        // Whole units, unless the amounts are so small that they would hide the figures.
        this.amounts = CellStyle.PLAIN.formatted(
                results.estimates()
                                .anyMatch(estimate -> Math.abs(estimate.total().ultimate()) >= 10_000)
                        ? "#,##0"
                        : "#,##0.00");
    }

    void write() {
        summary();
        completion("Cumulative", Completion::cumulative);
        completion("Incremental", Completion::incremental);
        parameters();
        cashFlows();
        warnings();
        fields("Spec", estimate -> new TreeMap<>(Map.of("model", estimate.model(), "version", estimate.version())));
        fields("Details", Estimate::sections);
    }

    private void summary() {
        SummaryTable summary = new SummaryTable(results);
        List<String> header = summary.header();
        List<Column> columns = new ArrayList<>(List.of(Column.text("origin", LABEL_WIDTH)));
        for (String name : header.subList(keyColumns + 1, header.size())) {
            columns.add(isProse(name) ? Column.text(name, 40) : Column.figures(name));
        }
        TableSheet sheet = sheet("Summary", columns, 1, keyColumns + 1);
        summary.rows(
                Warning::code,
                (row, isTotal) -> sheet.add(row, column -> {
                    String name = header.get(column);
                    CellStyle style = name.equals("lossRatio") ? amounts.formatted("0.0%") : amounts;
                    return isProse(name) ? style.aligned(Alignment.INDENTED) : isTotal ? style.bold() : style;
                }));
        sheet.finish();
    }

    private static boolean isProse(String header) {
        return header.equals("warnings") || header.equals("problem");
    }

    private void completion(String name, Function<Completion, Grid> basis) {
        List<List<String>> headers = results.estimates()
                .map(Estimate::completion)
                .filter(Objects::nonNull)
                .map(Completion::developments)
                .distinct()
                .toList();
        if (headers.isEmpty()) {
            return;
        }
        List<Column> legend = new ArrayList<>(List.of(Column.text(
                name + " amounts. Italics are estimates: forecasts on yellow, reconstructed gaps on green.",
                LABEL_WIDTH)));
        legend.addAll(
                Collections.nCopies(headers.stream().mapToInt(List::size).reduce(6, Math::max), Column.figures("")));
        // The first header, in the third row, stays in view if it holds for every square.
        TableSheet sheet = sheet(name, legend, headers.size() == 1 ? 3 : 1, keyColumns + 1);
        CellStyle forecast = amounts.italic().filled(FORECAST_FILL);
        CellStyle reconstructed = amounts.italic().filled(RECONSTRUCTED_FILL);
        each((key, estimate) -> {
            Completion square = estimate.completion();
            if (square == null) {
                return;
            }
            List<@Nullable Object> ages = results.row(key, "origin");
            ages.addAll(square.developments());
            sheet.add(List.of());
            sheet.addHeader(ages);
            for (int origin = 0; origin < square.kinds().size(); origin++) {
                String kinds = " ".repeat(keyColumns + 1) + square.kinds().get(origin);
                List<@Nullable Object> row =
                        results.row(key, estimate.origins().get(origin).origin());
                Arrays.stream(basis.apply(square).rows()[origin]).forEach(amount -> row.add(Figures.orAbsent(amount)));
                sheet.add(row, column -> switch (kinds.charAt(column)) {
                    case 'f' -> forecast;
                    case 'r' -> reconstructed;
                    default -> amounts;
                });
            }
        });
        sheet.finish();
    }

    private void parameters() {
        TableSheet sheet = sheet(
                "Parameters",
                List.of(
                        Column.text("group", 18),
                        Column.text("label", 18),
                        Column.figures("estimate"),
                        Column.figures("standardError")));
        each((key, estimate) -> estimate.parameters()
                .forEach(parameter -> sheet.add(results.row(
                        key, parameter.group(), parameter.label(), parameter.estimate(), parameter.standardError()))));
        sheet.finish();
    }

    private void cashFlows() {
        TableSheet sheet = sheet(
                "Cash flows",
                Stream.of("period", "months", "date", "amount", "standardError")
                        .map(Column::figures)
                        .toList());
        each((key, estimate) -> estimate.calendar().forEach(flow -> {
            List<@Nullable Object> row =
                    results.row(key, flow.period(), flow.months(), flow.date(), flow.amount(), flow.standardError());
            sheet.add(row, column -> row.get(column) instanceof Double ? amounts : CellStyle.PLAIN);
        }));
        sheet.finish();
    }

    private void warnings() {
        TableSheet sheet = sheet(
                "Warnings",
                List.of(
                        Column.text("kind", 10),
                        Column.text("code", 28),
                        Column.text("message", 90),
                        Column.text("where", 45),
                        Column.text("severity", 10)));
        CellStyle wrapped = CellStyle.PLAIN.aligned(Alignment.PARAGRAPH);
        for (ResultList.Entry entry : results.entries()) {
            Estimate estimate = entry.estimate();
            Problem problem = entry.problem();
            if (estimate != null) {
                for (Warning warning : estimate.warnings()) {
                    sheet.add(
                            results.row(
                                    entry.key(),
                                    "warning",
                                    warning.code(),
                                    warning.message(),
                                    WarningSheet.worded(warning.cells()),
                                    warning.severity().label()),
                            column -> wrapped);
                }
            } else if (problem != null) {
                problem.errors()
                        .forEach(error -> sheet.add(
                                results.row(entry.key(), "problem", problem.code(), error.message(), error.pointer()),
                                column -> wrapped));
            }
        }
        sheet.finish();
    }

    private void fields(String name, Function<Estimate, Map<String, ?>> parts) {
        if (results.estimates().allMatch(estimate -> parts.apply(estimate).isEmpty())) {
            return;
        }
        TableSheet sheet = sheet(name, List.of(Column.text("field", 40), Column.text("value", 20)));
        CellStyle left = CellStyle.PLAIN.aligned(Alignment.LEFT);
        each((key, estimate) -> parts.apply(estimate).forEach(new FieldRows(mapper, (field, values) -> {
            List<@Nullable Object> row = results.row(key, field);
            row.addAll(values);
            sheet.add(row, column -> left);
        })::add));
        sheet.finish();
    }

    private TableSheet sheet(String name, List<Column> afterKey) {
        return sheet(name, afterKey, 1, 0);
    }

    private TableSheet sheet(String name, List<Column> afterKey, int frozenRows, int frozenColumns) {
        List<Column> columns = new ArrayList<>(afterKey);
        String keyHeader = results.keyHeader();
        if (keyHeader != null) {
            columns.add(0, Column.text(keyHeader, keyWidth));
        }
        return new TableSheet(workbook, workbook.tab(name), columns, frozenRows, frozenColumns);
    }

    private void each(BiConsumer<String, Estimate> use) {
        for (ResultList.Entry entry : results.entries()) {
            Estimate estimate = entry.estimate();
            if (estimate != null) {
                use.accept(entry.key(), estimate);
            }
        }
    }
}
