package dev.runoff.web;

import dev.runoff.analysis.PowerSweepRequest;
import dev.runoff.analysis.backtest.Backtest;
import dev.runoff.analysis.backtest.BacktestRequest;
import dev.runoff.analysis.granularity.Aggregation;
import dev.runoff.analysis.granularity.AggregationRequest;
import dev.runoff.analysis.granularity.GranularityCheck;
import dev.runoff.analysis.granularity.GranularityCheckRequest;
import dev.runoff.analysis.portfolio.Portfolio;
import dev.runoff.analysis.portfolio.PortfolioRequest;
import dev.runoff.analysis.tariff.Tariff;
import dev.runoff.analysis.tariff.TariffRequest;
import dev.runoff.report.BacktestExport;
import dev.runoff.report.PortfolioExport;
import dev.runoff.web.answers.Answers;
import dev.runoff.web.answers.AnswersWith;
import dev.runoff.web.answers.Format;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/v1", consumes = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Analyses")
class AnalysisController {
    private final Answers answers;

    AnalysisController(Answers answers) {
        this.answers = answers;
    }

    @PostMapping(path = "/power-sweeps", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Sweep the Tweedie power", description = "Shows how far the reserve depends on the criterion.")
    @AnswersWith(PowerSweepRequest.PowerSweep.class)
    void sweepPower(@RequestBody PowerSweepRequest request, HttpServletResponse response) {
        answers.sendJson(request, response);
    }

    @PostMapping("/backtests")
    @Operation(
            summary = "Test models on history",
            description = "Fits each model without the last diagonals, and reports where"
                    + " the outcomes fell in its distributions.")
    @AnswersWith(value = Backtest.class, rows = "Each model on each triangle: the forecast beside the outcome.")
    void backtest(@RequestBody BacktestRequest request, HttpServletRequest http, HttpServletResponse response) {
        answers.send(
                Format.ofReport(http),
                request,
                new Answers.Download<>("backtest", answer -> new BacktestExport(request, answer)),
                response);
    }

    @PostMapping("/portfolios")
    @Operation(
            summary = "Combine correlated lines",
            description = "Fits each line alone, estimates or takes their correlation, and"
                    + " gives the total risk with each line's share.")
    @AnswersWith(value = Portfolio.class, rows = "Each line and the total, with the warnings.")
    void combineLines(@RequestBody PortfolioRequest request, HttpServletRequest http, HttpServletResponse response) {
        answers.send(
                Format.ofReport(http),
                request,
                new Answers.Download<>("portfolio", answer -> new PortfolioExport(request, answer)),
                response);
    }

    @PostMapping(path = "/aggregations", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Add a triangle up to longer periods",
            description = "Months to quarters to years, preserving calendar or development periods.")
    @AnswersWith(Aggregation.class)
    void aggregate(@RequestBody AggregationRequest request, HttpServletResponse response) {
        answers.sendJson(request, response);
    }

    @PostMapping(path = "/granularity-checks", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Check a change of mesh",
            description = "Says whether the chain ladder's assumptions survive it, and"
                    + " gives both reserves over the same cells.")
    @AnswersWith(GranularityCheck.class)
    void checkGranularity(@RequestBody GranularityCheckRequest request, HttpServletResponse response) {
        answers.sendJson(request, response);
    }

    @PostMapping(path = "/tariffs", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Fit a tariff",
            description =
                    "Gives a base rate, relativities and the rate of each cell, for any number of rating factors.")
    @AnswersWith(Tariff.class)
    void fitTariff(@RequestBody TariffRequest request, HttpServletResponse response) {
        answers.sendJson(request, response);
    }
}
