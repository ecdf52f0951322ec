package dev.runoff.analysis.portfolio;

import dev.runoff.estimate.CashFlow;
import dev.runoff.estimate.Discounted;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Warning;
import dev.runoff.triangle.Grid;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "The reserve and risk of several lines together.")
public record Portfolio(
        @Schema(description = "All lines together.") Reserve total,

        @Schema(description = "All lines together by origin period of the coarsest mesh, oldest first.")
        List<Reserve> origins,

        @Schema(description = "All lines' payments by future period of the coarsest mesh.")
        List<CashFlow> calendar,

        @Schema(description = "The total's present value, when discount rates are given.") @Nullable
        Discounted discounted,

        @Schema(description = "The total's error beside what other assumptions would give.")
        Diversification diversification,

        @Schema(description = "The correlation between the lines' cells.")
        Correlation correlation,

        @Schema(
                description =
                        "The covariance matrix of the lines' reserves. Its entries add up to the total's variance.")
        Grid covariance,

        @Schema(description = "The correlation matrix of the lines' reserves, which a review takes as its correlation.")
        Grid reserveCorrelation,

        @Schema(description = "Each line, in order.") List<Line> lines,

        @Schema(description = "The portfolio's own warnings. Each line has its own too.")
        List<Warning> warnings) {

    @Schema(name = "PortfolioLineResult", description = "One line, with the figures that it has alone.")
    public record Line(
            @Schema(description = "Its name.") String name,

            @Schema(description = "Its reserve and errors, as /v1/estimates gives them.")
            Reserve total,

            @Schema(
                    description = "Its Euler share of the total's risk: its covariance with the total"
                            + " over the total's variance. The shares add up to 1.")
            @Nullable
            Double share,

            @Schema(description = "That share of the total's standard error.") @Nullable
            Double allocatedError,

            @Schema(description = "The warnings of its fit.")
            List<Warning> warnings,

            @Schema(description = "Its whole estimate, at the detail full.") @Nullable
            Estimate estimate) {}

    @Schema(description = "A correlation matrix, with one row and column for each line.")
    public record Correlation(
            @Schema(description = "The maximum-likelihood estimate, or the matrix that was given.")
            Grid estimate,

            @Schema(description = "The error of each estimate; absent for a given matrix.") @Nullable
            Grid standardError,

            @Schema(description = "The number of cells from which each was estimated; absent for a given matrix.")
            @Nullable
            Grid commonCells) {}

    @Schema(description = "What holding the lines together saves.")
    public record Diversification(
            @Schema(description = "The sum of the lines' standard errors less the total's.")
            double benefit,

            @Schema(description = "The benefit as a share of that sum.") @Nullable
            Double benefitShare,

            @Schema(
                    description = "The sum of the lines' standard errors, which is the total's if"
                            + " their reserves were perfectly correlated.")
            double sumOfErrors,

            @Schema(description = "The total's standard error if the lines were independent.")
            double independent,

            @Schema(
                    description = "The total's standard error if every correlation between cells were 1. It is"
                            + " below sumOfErrors when the lines' risks lie in different cells.")
            double fullyDependent,

            @Schema(
                    description = "The total's standard error with its variance lowered by one standard"
                            + " error of the estimated correlations' effect on it.")
            @Nullable
            Double atLowerCorrelation,

            @Schema(description = "The same with the variance raised.") @Nullable
            Double atHigherCorrelation) {}
}
