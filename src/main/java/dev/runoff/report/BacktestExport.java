package dev.runoff.report;

import dev.runoff.analysis.backtest.Backtest;
import dev.runoff.analysis.backtest.BacktestRequest;
import dev.runoff.report.TableSheet.Column;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.xlsx.CellStyle;
import dev.runoff.report.xlsx.CellStyle.Alignment;
import dev.runoff.report.xlsx.XlsxWriter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** A back-test's scores, and every forecast beside its outcome. */
public record BacktestExport(BacktestRequest request, Backtest backtest) implements Export {
    private static final CellStyle AMOUNT = CellStyle.PLAIN.formatted("#,##0.00");
    private static final CellStyle PROSE = CellStyle.PLAIN.aligned(Alignment.INDENTED);

    /** The columns of {@link #table}, as the workbook shows them. */
    private static final List<Shown> RESULTS = List.of(
            new Shown(Column.text("Model", 24), CellStyle.PLAIN),
            new Shown(Column.text("Triangle", 24), CellStyle.PLAIN),
            new Shown(Column.figures("Expected amount"), AMOUNT),
            new Shown(Column.figures("Standard error"), AMOUNT),
            new Shown(Column.figures("Amount then paid"), AMOUNT),
            new Shown(Column.figures("Percentile"), CellStyle.PLAIN.formatted("0.0%")),
            new Shown(Column.figures("Score"), CellStyle.PLAIN.formatted("0.000")),
            new Shown(Column.figures("Size of business"), AMOUNT),
            new Shown(Column.text("Skipped", 10), PROSE),
            new Shown(Column.text("Warnings", 40), PROSE),
            new Shown(Column.text("Problem", 40), PROSE));

    private record Shown(Column column, CellStyle style) {}

    private record Row(String model, Backtest.Trial trial) {}

    @Override
    public FlatTable table() {
        List<String> names = ResultList.namesOf(request.models());
        return new StreamedTable<>(() -> IntStream.range(0, names.size())
                        .boxed()
                        .flatMap(k ->
                                backtest.models().get(k).results().stream().map(trial -> new Row(names.get(k), trial))))
                .label("model", Row::model)
                .label("id", row -> row.trial.id())
                .column("forecast", row -> row.trial.forecast())
                .column("standardError", row -> row.trial.standardError())
                .column("outcome", row -> row.trial.outcome())
                .column("percentile", row -> row.trial.percentile())
                .column("score", row -> row.trial.score())
                .column("scale", row -> row.trial.scale())
                .column("skipped", row -> row.trial.skipped())
                .column(
                        "warnings",
                        row -> row.trial.warningCodes() == null ? null : String.join(" | ", row.trial.warningCodes()))
                .column("problem", row -> StreamedTable.worded(row.trial.problem()));
    }

    @Override
    public void addSheets(XlsxWriter workbook, JsonMapper mapper) {
        RequestSheet saved = new RequestSheet(workbook);
        ReportSheet summary = new ReportSheet(
                workbook.tab("Summary"),
                ReportSheet.Role.RESULTS,
                0,
                "Back-test",
                "Triangles: " + request.items().size() + ". Diagonals held out: " + request.holdOut() + ".");
        summary.heading("How each model's forecasts held");
        Table table = summary.table("Model", ResultList.namesOf(request.models()));
        add(table, "Tested", Unit.COUNT, Backtest.Score::tested);
        add(table, "Failed", Unit.COUNT, Backtest.Score::failed);
        add(table, "Skipped", Unit.COUNT, Backtest.Score::skipped);
        add(table, "Score", Unit.FACTOR, Backtest.Score::score);
        add(table, "Median error", Unit.PERCENT, Backtest.Score::medianAbsoluteError);
        add(table, "Inside the 90% interval", Unit.PERCENT, Backtest.Score::coverage90);
        add(table, "Above the 99.5% quantile", Unit.COUNT, Backtest.Score::aboveTail);
        add(table, "KS distance", Unit.FACTOR, Backtest.Score::ks);
        add(table, "KS limit at 5%", Unit.FACTOR, Backtest.Score::ksCritical);
        summary.gap();
        summary.paragraph("The score judges accuracy and intervals together, and lower is better. A Kolmogorov-Smirnov"
                + " (KS) distance above its limit says that the outcomes did not follow the model's distributions.");
        workbook.write(summary);

        TableSheet results = new TableSheet(
                workbook,
                workbook.tab("Results"),
                RESULTS.stream().map(Shown::column).toList(),
                1,
                2);
        table().rows(row -> results.add(row, column -> RESULTS.get(column).style));
        results.finish();
        saved.write("/v1/backtests", request, List.of(), mapper);
    }

    private void add(Table table, String header, Unit unit, Function<Backtest.Score, @Nullable Number> figure) {
        table.add(header, unit, model -> {
            Number value = figure.apply(backtest.models().get(model));
            return value == null ? Entry.BLANK : Entry.fixed(value.doubleValue());
        });
    }
}
