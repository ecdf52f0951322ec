package dev.runoff.model.bootstrap;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Sections;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.forecast.SimulatedForecast;
import dev.runoff.forecast.SimulationSummary;
import dev.runoff.forecast.move.Move;
import dev.runoff.model.chainladder.AsPattern;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.LinkRatios;
import dev.runoff.model.chainladder.OneYear;
import dev.runoff.model.chainladder.Patterned;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import org.jspecify.annotations.Nullable;

@JsonTypeName("bootstrap")
@Sections({SimulationSummary.class, OneYear.class, LinkRatios.class})
@Schema(
        description = "Resamples the chain ladder's residuals, refits it and adds gamma"
                + " noise, for the whole distribution of the reserve.")
@RecordBuilder
public record Bootstrap(
        @Schema(description = "The number of runs.", defaultValue = "10000") @Min(2)
        Integer simulations,

        @Schema(description = "The same seed gives the same answer, on any number of threads.", defaultValue = "1")
        Long seed,

        @Schema(description = "The selections and tail. Default the plain chain ladder.") @AsPattern @Valid
        ChainLadder pattern,

        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer)
        implements Patterned, BootstrapBuilder.With {

    public Bootstrap {
        simulations = requireNonNullElse(simulations, 10_000);
        seed = requireNonNullElse(seed, RandomDraws.DEFAULT_SEED);
        pattern = requireNonNullElse(pattern, ChainLadder.PLAIN);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        Findings findings = new Findings(triangle);
        DevelopmentPattern development = DevelopmentPattern.forPoisson(triangle, pattern, options, findings);
        Resampling resampling = new Resampling(development, options, findings);
        return new Fit(new SimulatedForecast(triangle, resampling, simulations, seed, options, findings), findings);
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        double tailCells = pattern.tail() == null
                ? 0
                : (double) extent.origins() * ReserveSums.TAIL_MONTHS / extent.developmentMonths();
        return pattern.cost(extent, options)
                .plus(SimulatedForecast.cost(extent, simulations, 30 + 2 * tailCells / Math.max(1, extent.cells())));
    }

    @Override
    public int runs() {
        return simulations;
    }

    @Override
    public Bootstrap following(ChainLadder selected) {
        return withPattern(selected);
    }

    @Override
    public ModelSpec movedBy(Move move) {
        return withPattern(movedPattern(move, Use.LATEST_AMOUNTS));
    }
}
