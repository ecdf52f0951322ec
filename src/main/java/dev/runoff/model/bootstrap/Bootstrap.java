package dev.runoff.model.bootstrap;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Sections;
import dev.runoff.forecast.DataNeed;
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
import dev.runoff.model.expectedloss.BornhuetterFerguson;
import dev.runoff.model.expectedloss.CapeCod;
import dev.runoff.model.expectedloss.Reestimation;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.problem.Kebab;
import dev.runoff.problem.Violations;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@JsonTypeName("bootstrap")
@Sections({SimulationSummary.class, OneYear.class, LinkRatios.class})
@Schema(
        description =
                "Resamples the chain ladder's residuals, refits it or a method that rests on its pattern, and adds"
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
        FittedLayer layer,

        @Schema(
                description =
                        "How the residuals are widened for the fitted parameters: all alike by degrees-of-freedom, the default, or each by its leverage in the hat-matrix.")
        @Nullable
        Widening widening,

        @Schema(description = "The distribution of a future increment about its mean. Default gamma.") @Nullable
        ProcessNoise process,

        @Schema(description = "What each run refits. Default chain-ladder; the others need the premium as exposure.")
        @Nullable
        Refitted method,

        @Schema(description = "For bornhuetter-ferguson: one loss ratio for all origins, such as 0.65.")
        @PositiveOrZero
        @Nullable
        Double expectedLossRatio,

        @Schema(description = "For bornhuetter-ferguson: one loss ratio for each origin.") @Nullable
        List<@PositiveOrZero Double> expectedLossRatios,

        @Schema(
                description =
                        "For bornhuetter-ferguson: the loss ratios' coefficient of variation. Each run draws one gamma multiple of them all.")
        @PositiveOrZero
        @Nullable
        Double expectedLossRatioCv,

        @Schema(description = "For bornhuetter-ferguson: 2 is Benktander. Default 1.") @Min(1) @Max(10000) @Nullable
        Integer iterations,

        @Schema(
                description =
                        "For cape-cod: the weight of an origin falls by this factor for each origin period of distance. Default 1.")
        @DecimalMin("0")
        @DecimalMax("1")
        @Nullable
        Double decay,

        @Schema(description = "For cape-cod: the yearly growth of the loss ratio, with 0.03 for 3%. Default 0.")
        @DecimalMin(value = "-1", inclusive = false)
        @DecimalMax("10")
        @Nullable
        Double trend)
        implements Patterned, BootstrapBuilder.With {

    /** The method that forecasts each run's future. */
    public enum Refitted implements Kebab {
        CHAIN_LADDER,
        BORNHUETTER_FERGUSON,
        CAPE_COD
    }

    public Bootstrap {
        simulations = requireNonNullElse(simulations, 10_000);
        seed = requireNonNullElse(seed, RandomDraws.DEFAULT_SEED);
        pattern = requireNonNullElse(pattern, ChainLadder.PLAIN);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        Findings findings = new Findings(triangle);
        checkSettings();
        Reestimation.Method byPremium = byPremium();
        Reestimation reestimation = byPremium == null ? null : byPremium.reestimation(triangle, options, findings);
        DevelopmentPattern development = reestimation == null
                ? DevelopmentPattern.forPoisson(triangle, pattern, options, findings)
                : reestimation.pattern();
        Resampling resampling = new Resampling(
                development,
                reestimation,
                requireNonNullElse(widening, Widening.DEGREES_OF_FREEDOM),
                requireNonNullElse(process, ProcessNoise.GAMMA),
                options,
                findings);
        return new Fit(new SimulatedForecast(triangle, resampling, simulations, seed, options, findings), findings);
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        double tailCells = pattern.tail() == null
                ? 0
                : (double) extent.origins() * ReserveSums.TAIL_MONTHS / extent.developmentMonths();
        double perCell = process == ProcessNoise.OVER_DISPERSED_POISSON ? 120 : 30;
        double perOrigin =
                byPremium() == null ? 0 : 200 + 10.0 * extent.origins() + 5.0 * requireNonNullElse(iterations, 1);
        return pattern.cost(extent, options)
                .plus(SimulatedForecast.cost(
                        extent,
                        simulations,
                        perCell + (2 * tailCells + perOrigin * extent.origins()) / Math.max(1, extent.cells())));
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
        Reestimation.Method byPremium = byPremium();
        ModelSpec moved = byPremium == null ? null : byPremium.movedBy(move);
        if (moved instanceof BornhuetterFerguson prior) {
            return with(copy -> copy.pattern(prior.pattern())
                    .expectedLossRatio(prior.expectedLossRatio())
                    .expectedLossRatios(prior.expectedLossRatios()));
        }
        return withPattern(moved instanceof CapeCod pooled ? pooled.pattern() : movedPattern(move, Use.LATEST_AMOUNTS));
    }

    @Override
    public Set<DataNeed> needs() {
        return byPremium() == null ? Set.of() : Set.of(DataNeed.POSITIVE_EXPOSURE);
    }

    /** The method that is refitted, with its settings; null for the chain ladder. */
    public Reestimation.@Nullable Method byPremium() {
        return switch (requireNonNullElse(method, Refitted.CHAIN_LADDER)) {
            case CHAIN_LADDER -> null;
            case BORNHUETTER_FERGUSON ->
                new BornhuetterFerguson(
                        expectedLossRatio,
                        expectedLossRatios,
                        expectedLossRatioCv,
                        requireNonNullElse(iterations, 1),
                        pattern,
                        layer);
            case CAPE_COD ->
                new CapeCod(requireNonNullElse(decay, 1.0), requireNonNullElse(trend, 0.0), pattern, layer);
        };
    }

    private void checkSettings() {
        Violations violations = Violations.invalidRequest();
        allowOnly(Refitted.BORNHUETTER_FERGUSON, "expectedLossRatio", expectedLossRatio, violations);
        allowOnly(Refitted.BORNHUETTER_FERGUSON, "expectedLossRatios", expectedLossRatios, violations);
        allowOnly(Refitted.BORNHUETTER_FERGUSON, "expectedLossRatioCv", expectedLossRatioCv, violations);
        allowOnly(Refitted.BORNHUETTER_FERGUSON, "iterations", iterations, violations);
        allowOnly(Refitted.CAPE_COD, "decay", decay, violations);
        allowOnly(Refitted.CAPE_COD, "trend", trend, violations);
        violations.refuseIfAny();
    }

    private void allowOnly(Refitted owner, String setting, @Nullable Object value, Violations violations) {
        if (value != null && method != owner) {
            violations.add("/model/" + setting, setting + " applies only with the method " + owner.label());
        }
    }
}
