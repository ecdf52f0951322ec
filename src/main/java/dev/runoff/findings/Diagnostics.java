package dev.runoff.findings;

import dev.runoff.triangle.Grid;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "How well the model fits. A figure that has no meaning for the model is absent.")
public record Diagnostics(
        @Schema(description = "The number of observations in the fit, N.")
        int observations,

        @Schema(description = "The number of free parameters of the mean, q.")
        int parameters,

        @Schema(description = "N − q.") int degreesOfFreedom,

        @Schema(description = "The scale of the variance: Pearson's statistic over N − q.") @Nullable
        Double dispersion,

        @Schema(description = "Twice the criterion's distance from a perfect fit.") @Nullable
        Double deviance,

        @Schema(description = "The maximised log-likelihood, comparable between fits to the same cells.") @Nullable
        Double logLikelihood,

        @Schema(description = "The observed total over the fitted total; about 1 in a sound fit.") @Nullable
        Double calibrationFactor,

        @Schema(description = "Ter Berg's two factors for the bias of a fit in logs.") @Nullable
        LognormalFactors lognormalFactors,

        @Schema(description = "The inverse Gaussian shape for one unit of exposure.") @Nullable
        Double inverseGaussianShape,

        @Schema(description = "Always true: a fit that did not converge is a problem, not an estimate.")
        boolean converged,

        @Schema(description = "The fitted increment of each cell in the fit.") @Nullable
        Grid fitted,

        @Schema(description = "The standardised residual of each cell in the fit.") @Nullable
        Grid residuals,

        @Schema(description = "The residuals' means, which show a trend that the model misses.")
        ResidualMeans residualMeans,

        @Schema(description = "Tests of the model's assumptions and effects.")
        List<HypothesisTest> tests) {

    @Schema(description = "exp(σ²/2) for two estimates of the variance in logs.")
    public record LognormalFactors(
            @Schema(description = "With σ² the weighted sum of squares over N.") @Nullable
            Double maximumLikelihood,

            @Schema(description = "With σ² the weighted sum of squares over N − q.") @Nullable
            Double unbiased) {}

    @Schema(description = "Mean standardised residuals; null where there is none.")
    public record ResidualMeans(
            @Schema(description = "For each origin.") List<@Nullable Double> origin,
            @Schema(description = "For each column.") List<@Nullable Double> development,

            @Schema(description = "For each calendar period up to the valuation.")
            List<@Nullable Double> calendar) {}
}
