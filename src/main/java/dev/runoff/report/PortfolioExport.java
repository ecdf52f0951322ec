package dev.runoff.report;

import dev.runoff.analysis.portfolio.Portfolio;
import dev.runoff.analysis.portfolio.PortfolioRequest;
import dev.runoff.estimate.Discounted;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Warning;
import dev.runoff.forecast.Quantile;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.xlsx.XlsxWriter;
import dev.runoff.triangle.Grid;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A portfolio's lines, their total and what holding them together saves. */
public record PortfolioExport(PortfolioRequest request, Portfolio portfolio) implements Export {

    /** @param line null in the total */
    private record Row(String name, Reserve figures, Portfolio.@Nullable Line line, List<Warning> warnings) {}

    @Override
    public FlatTable table() {
        Discounted discounted = portfolio.discounted();
        return new StreamedTable<>(() -> Stream.concat(
                        portfolio.lines().stream()
                                .map(line -> new Row(line.name(), line.total(), line, line.warnings())),
                        Stream.of(new Row("Total", portfolio.total(), null, portfolio.warnings()))))
                .label("line", Row::name)
                .column("latest", row -> row.figures.latest())
                .column("reconstructed", row -> row.figures.reconstructed())
                .column("reserve", row -> row.figures.reserve())
                .column("ultimate", row -> row.figures.ultimate())
                .column("standardError", row -> row.figures.standardError())
                .column("processError", row -> row.figures.processError())
                .column("parameterError", row -> row.figures.parameterError())
                .quantiles(levels(), row -> row.figures.quantiles())
                .column("share", row -> row.line == null ? null : row.line.share())
                .column("allocatedError", row -> row.line == null ? null : row.line.allocatedError())
                .column(
                        "discountedReserve",
                        row -> row.line != null || discounted == null ? null : discounted.reserve())
                .column(
                        "discountedStandardError",
                        row -> row.line != null || discounted == null ? null : discounted.standardError())
                .column(
                        "warnings",
                        row -> row.warnings.stream()
                                .map(warning -> warning.code() + ": " + warning.message())
                                .collect(Collectors.joining(" | ")));
    }

    @Override
    public void addSheets(XlsxWriter workbook, JsonMapper mapper) {
        RequestSheet saved = new RequestSheet(workbook);
        ReportSheet summary = new ReportSheet(
                workbook.tab("Summary"),
                ReportSheet.Role.RESULTS,
                Math.abs(portfolio.total().ultimate()),
                "Portfolio of " + names().size() + " lines",
                ReportSheet.LEGEND);
        addLines(summary);
        addDiversification(summary);
        addMatrix(
                summary,
                "Correlation between the lines' cells",
                portfolio.correlation().estimate());
        addMatrix(
                summary,
                "Standard error of each correlation",
                portfolio.correlation().standardError());
        workbook.write(summary);

        WarningSheet warnings = new WarningSheet(workbook, workbook.tab("Warnings"), "Line");
        addWarnings(warnings, null, portfolio.warnings());
        portfolio.lines().forEach(line -> addWarnings(warnings, line.name(), line.warnings()));
        warnings.finish();
        saved.write("/v1/portfolios", request, List.of(), mapper);
    }

    private void addLines(ReportSheet sheet) {
        List<Portfolio.Line> lines = portfolio.lines();
        sheet.heading("Reserve and risk by line");
        Table table = sheet.tableWithTotal("Line", names());
        table.addSummed("Paid to date", k -> Entry.fixed(lines.get(k).total().latest()));
        table.addResult("Reserve", k -> Entry.fixed(lines.get(k).total().reserve()));
        table.addSummed("Ultimate", k -> Entry.fixed(lines.get(k).total().ultimate()));
        addUnsummed(table, "Standard error", Reserve::standardError);
        table.add(
                "Share of the risk", Unit.PERCENT, k -> Entry.fixed(lines.get(k).share()));
        table.addSummed("Allocated error", k -> Entry.fixed(lines.get(k).allocatedError()));
        for (Double level : levels()) {
            addUnsummed(
                    table, Unit.percent(level) + " quantile", figures -> StreamedTable.at(level, figures.quantiles()));
        }
        Discounted discounted = portfolio.discounted();
        if (discounted != null) {
            sheet.heading("Present value");
            sheet.item("Discounted reserve", Unit.MONEY, Entry.fixed(discounted.reserve()));
            sheet.item("Its standard error", Unit.MONEY, Entry.fixed(discounted.standardError()));
        }
    }

    private void addUnsummed(Table table, String header, Function<Reserve, @Nullable Double> figure) {
        table.add(
                header,
                Unit.MONEY,
                k -> Entry.fixed(figure.apply(portfolio.lines().get(k).total())),
                Entry.fixed(figure.apply(portfolio.total())));
    }

    private void addDiversification(ReportSheet sheet) {
        Portfolio.Diversification saving = portfolio.diversification();
        sheet.heading("Diversification");
        sheet.item("Sum of the lines' errors", Unit.MONEY, Entry.fixed(saving.sumOfErrors()));
        sheet.item(
                "Error of the total", Unit.MONEY, Entry.fixed(portfolio.total().standardError()));
        sheet.item("Benefit", Unit.MONEY, Entry.fixed(saving.benefit()));
        sheet.item("Error if independent", Unit.MONEY, Entry.fixed(saving.independent()));
        sheet.item("Error if fully dependent", Unit.MONEY, Entry.fixed(saving.fullyDependent()));
    }

    private void addMatrix(ReportSheet sheet, String heading, @Nullable Grid matrix) {
        if (matrix == null) {
            return;
        }
        sheet.heading(heading);
        Table table = sheet.table("Line", names());
        for (int k = 0; k < names().size(); k++) {
            int column = k;
            table.add(names().get(k), Unit.FACTOR, row -> Entry.fixed(matrix.at(row, column)));
        }
    }

    private static void addWarnings(WarningSheet sheet, @Nullable String line, List<Warning> warnings) {
        warnings.forEach(
                warning -> sheet.add(line, warning.severity(), warning.code(), warning.message(), warning.cells()));
    }

    private List<String> names() {
        return portfolio.lines().stream().map(Portfolio.Line::name).toList();
    }

    private List<Double> levels() {
        return Stream.ofNullable(portfolio.total().quantiles())
                .flatMap(List::stream)
                .map(Quantile::level)
                .distinct()
                .toList();
    }
}
