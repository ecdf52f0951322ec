package dev.runoff.model.credibility;

import dev.runoff.findings.Figures;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(description = "The columns' estimates at one valuation, from the data of that time alone.")
public record CredibilityValuation(
        @Schema(description = "The number of diagonals that were known; 0 for the prior.")
        int diagonals,

        @Schema(description = "The day of the valuation, if the triangle has a valuation date.") @Nullable
        LocalDate date,

        @Schema(description = "Each column, or each link ratio under log-factors.")
        List<ColumnAtValuation> columns) {

    @Schema(
            description = "One column's estimates at one valuation, per unit of exposure or in logs. A figure is absent"
                    + " where the priors and the data until then gave none.")
    public record ColumnAtValuation(
            @Schema(description = "The column's label, or that at which the link ratio starts.")
            String development,

            @Schema(description = "The number of its observations until then.")
            int observations,

            @Schema(description = "Their average.") @Nullable
            Double average,

            @Schema(description = "Their standard deviation.") @Nullable
            Double sampleSd,

            @Schema(description = "z₁: the weight of the data in the mean.") @Nullable
            Double meanWeight,

            @Schema(description = "z₂: the weight of the data in the variance.")
            double varianceWeight,

            @Schema(description = "The estimated mean.") @Nullable
            Double mean,

            @Schema(description = "The estimated standard deviation of one observation, the root of its variance.")
            @Nullable
            Double sd,

            @Schema(description = "The prediction error of one future observation.") @Nullable
            Double predictionError,

            @Schema(
                    description =
                            "The sum of the means from this column on: under log-factors, the logged factor to ultimate.")
            @Nullable
            Double toUltimate,

            @Schema(description = "The prediction error of that sum, for one origin.") @Nullable
            Double toUltimateError) {}

    static CredibilityValuation of(ColumnObservations columns, int valuation, ValuationReplay.PosteriorSums outlook) {
        ColumnPosterior posterior = outlook.posterior();
        return new CredibilityValuation(
                valuation + 1,
                columns.triangle().endOfPeriod(valuation),
                IntStream.range(0, columns.count())
                        .mapToObj(column -> new ColumnAtValuation(
                                columns.label(column),
                                posterior.data()[column].count(),
                                Figures.orAbsent(posterior.data()[column].average()),
                                Figures.error(posterior.data()[column].variance()),
                                Double.isNaN(posterior.means()[column])
                                        ? null
                                        : Figures.orAbsent(posterior.meanWeights()[column]),
                                posterior.spread().weights()[column],
                                Figures.orAbsent(posterior.means()[column]),
                                Figures.error(posterior.variances()[column]),
                                Figures.error(posterior.variances()[column]
                                        + posterior.errors().covariance(column, column)),
                                Figures.orAbsent(outlook.means()[column]),
                                Figures.error(outlook.variances()[column] + outlook.errors()[column])))
                        .toList());
    }
}
