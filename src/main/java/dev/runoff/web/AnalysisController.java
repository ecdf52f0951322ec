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
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/v1", consumes = MediaType.APPLICATION_JSON_VALUE, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Analyses")
class AnalysisController {
    private final Computations computations;

    AnalysisController(Computations computations) {
        this.computations = computations;
    }

    @PostMapping("/power-sweeps")
    @Operation(summary = "Sweep the Tweedie power", description = "Shows how far the reserve depends on the criterion.")
    PowerSweepRequest.PowerSweep sweepPower(@RequestBody PowerSweepRequest request) {
        return computations.run(request);
    }

    @PostMapping("/backtests")
    @Operation(
            summary = "Test models on history",
            description = "Fits each model without the last diagonals, and reports where"
                    + " the outcomes fell in its distributions.")
    Backtest backtest(@RequestBody BacktestRequest request) {
        return computations.run(request);
    }

    @PostMapping("/portfolios")
    @Operation(
            summary = "Combine correlated lines",
            description = "Fits each line alone, estimates or takes their correlation, and"
                    + " gives the total risk with each line's share.")
    Portfolio combineLines(@RequestBody PortfolioRequest request) {
        return computations.run(request);
    }

    @PostMapping("/aggregations")
    @Operation(
            summary = "Add a triangle up to longer periods",
            description = "Months to quarters to years, preserving calendar or development periods.")
    Aggregation aggregate(@RequestBody AggregationRequest request) {
        return computations.run(request);
    }

    @PostMapping("/granularity-checks")
    @Operation(
            summary = "Check a change of mesh",
            description = "Says whether the chain ladder's assumptions survive it, and"
                    + " gives both reserves over the same cells.")
    GranularityCheck checkGranularity(@RequestBody GranularityCheckRequest request) {
        return computations.run(request);
    }

    @PostMapping("/tariffs")
    @Operation(
            summary = "Fit a tariff",
            description =
                    "Gives a base rate, relativities and the rate of each cell, for any number of rating factors.")
    Tariff fitTariff(@RequestBody TariffRequest request) {
        return computations.run(request);
    }
}
