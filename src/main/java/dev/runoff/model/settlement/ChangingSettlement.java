package dev.runoff.model.settlement;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Sections;
import dev.runoff.forecast.DataNeed;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.SimulatedForecast;
import dev.runoff.forecast.SimulationSummary;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.triangle.Exposure;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@JsonTypeName("changing-settlement")
@Sections({SimulationSummary.class, SettlementResult.class})
@Schema(
        description = "Meyers' Bayesian model of cumulative paid amounts whose speed of settlement"
                + " changes from origin to origin. It needs the premium as exposure.")
public record ChangingSettlement(
        @Schema(description = "The number of simulated outcomes.", defaultValue = "10000") @Min(2)
        Integer simulations,

        @Schema(description = "The same seed gives the same answer, on any number of threads.", defaultValue = "1")
        Long seed,

        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer)
        implements ModelSpec {

    public ChangingSettlement {
        simulations = requireNonNullElse(simulations, 10_000);
        seed = requireNonNullElse(seed, RandomDraws.DEFAULT_SEED);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        Findings findings = new Findings(triangle);
        LogRatios data = LogRatios.of(triangle, Exposure.premiums(triangle, type()), findings.warnings());
        PosteriorChains chains =
                PosteriorChains.run(data, PosteriorChains.length(triangle.extent(), simulations), seed);
        findings.addSection(SettlementResult.of(chains, findings.warnings()));
        return new Fit(
                new SimulatedForecast(
                        triangle,
                        new PredictiveSimulator(data, chains, simulations, seed, findings),
                        simulations,
                        seed,
                        options,
                        findings),
                findings);
    }

    @Override
    public Set<DataNeed> needs() {
        return Set.of(DataNeed.POSITIVE_EXPOSURE);
    }

    @Override
    public boolean absorbsExposure() {
        return true;
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        return PosteriorChains.cost(extent, simulations).plus(SimulatedForecast.cost(extent, simulations, 30));
    }

    @Override
    public int runs() {
        return simulations;
    }
}
