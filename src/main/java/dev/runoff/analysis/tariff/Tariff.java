package dev.runoff.analysis.tariff;

import dev.runoff.findings.HypothesisTest;
import dev.runoff.findings.Warning;
import dev.runoff.model.regression.GammaCheck;
import dev.runoff.model.regression.GammaShape;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "A fitted tariff. A rate is an expected amount per unit of exposure.")
public record Tariff(
        @Schema(description = "The model with its defaults and base levels filled in.")
        TariffRequest.Model model,

        @Schema(description = "The rate at the base level of every factor.")
        Rate baseRate,

        @Schema(description = "Each rating factor with its relativities.")
        List<Factor> factors,

        @Schema(description = "The rate of each cell, in the request's order.")
        List<Rate> cells,

        @Schema(
                description =
                        "The fit of the amounts, or in the three-step form those of the frequency and the severity.")
        List<Step> steps,

        @Schema(description = "Every assumption that was made for the caller.")
        List<Warning> warnings) {

    @Schema(name = "TariffRate", description = "A fitted rate.")
    public record Rate(
            @Schema(description = "The level of each factor.")
            Map<String, String> levels,

            @Schema(description = "The expected amount per unit of exposure.")
            double rate,

            @Schema(description = "Its estimation error.") @Nullable
            Double standardError,

            @Schema(description = "In the three-step form: the expected claims per unit of exposure.") @Nullable
            Double frequency,

            @Schema(description = "In the three-step form: the expected amount of a claim.") @Nullable
            Double severity) {}

    @Schema(name = "TariffFactor", description = "One rating factor.")
    public record Factor(
            @Schema(description = "Its name.") String name,

            @Schema(description = "Its levels, in the order in which they first appear.")
            List<Level> levels) {}

    @Schema(
            name = "TariffLevel",
            description = "One level of a rating factor. The totals cover its cells that have an amount.")
    public record Level(
            @Schema(description = "Its label.") String level,

            @Schema(
                    description = "Its rate over, or when additive less, that of the base level,"
                            + " with the other factors at their bases.")
            @Nullable
            Double relativity,

            @Schema(description = "The relativity's estimation error.") @Nullable
            Double standardError,

            @Schema(description = "Its observed amount over its exposure.")
            double marginalAverage,

            @Schema(description = "The relativity that the marginal averages alone would give.") @Nullable
            Double marginalRelativity,

            @Schema(description = "Its exposure.") double exposure,
            @Schema(description = "Its observed amount.") double observed,
            @Schema(description = "Its fitted amount.") double fitted,

            @Schema(description = "fitted over observed: 1 under the marginal totals, and above 1 under Bailey-Simon.")
            @Nullable
            Double balance) {}

    @Schema(name = "TariffStep", description = "One fit within a tariff.")
    public record Step(
            @Schema(description = "What it fits: amount, frequency or severity.")
            String name,

            @Schema(description = "The number of cells in the fit, N.")
            int observations,

            @Schema(description = "N less the number of free parameters.")
            int degreesOfFreedom,

            @Schema(description = "Pearson's statistic over the degrees of freedom.") @Nullable
            Double dispersion,

            @Schema(description = "Twice the criterion's distance from a perfect fit.") @Nullable
            Double deviance,

            @Schema(description = "The maximised log-likelihood, where the criterion has one.") @Nullable
            Double logLikelihood,

            @Schema(description = "Under gamma: the estimates of the shape.") @Nullable
            GammaShape shape,

            @Schema(description = "A test of each factor, by its name: likelihood ratio under gamma, and otherwise F.")
            List<HypothesisTest> tests,

            @Schema(description = "Under gamma: Mack's check of the fit; absent without two degrees of freedom.")
            @Nullable
            GoodnessOfFit goodnessOfFit,

            @Schema(description = "Each cell's standardised residual, in the request's order; null outside the fit.")
            List<@Nullable Double> residuals) {}

    @Schema(
            name = "TariffGoodnessOfFit",
            description =
                    "The fit is acceptable if, at the largest accepted shape, nearly all cells are close to normal.")
    public record GoodnessOfFit(
            @Schema(description = "The chi-square test's degrees of freedom, N − q − 1.")
            int degreesOfFreedom,

            @Schema(description = "The smallest exposure × shape of any cell. A severity's exposure is its claims.")
            double smallestCellShape,

            @Schema(description = "The positions, from 0, of the cells whose exposure × shape is below 10.")
            List<Integer> nonNormalCells,

            @Schema(description = GammaCheck.CONFIRMED) boolean confirmed) {}
}
