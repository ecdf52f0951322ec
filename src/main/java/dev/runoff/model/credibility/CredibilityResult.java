package dev.runoff.model.credibility;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Section;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Section("credibility")
@Schema(description = "The credibility estimates of each column, and how each origin's distribution has evolved.")
public record CredibilityResult(
        @Schema(description = "Each column, or each link ratio under log-factors.")
        List<Column> columns,

        @Schema(description = "Each origin's history; left out of a summary.") @Nullable
        List<OriginEvolution> evolution,

        @Schema(
                description =
                        "The columns' estimates at each valuation, from the prior until now; left out of a summary.")
        @Nullable
        List<CredibilityValuation> valuations) {

    @Schema(name = "CredibilityColumn", description = "One column's estimates, per unit of exposure or in logs.")
    public record Column(
            @Schema(description = "The column's label, or that at which the link ratio starts.")
            String development,

            @Schema(description = "The number of its observations.")
            int observations,

            @Schema(description = "z₁: the weight of the data in the mean.") @Nullable
            Double meanWeight,

            @Schema(description = "z₂: the weight of the data in the variance.")
            double varianceWeight,

            @Schema(description = "The estimated mean.") double mean,

            @Schema(description = "The estimated standard deviation of one observation.") @Nullable
            Double sd,

            @Schema(description = "The prediction error of one future observation.") @Nullable
            Double predictionError) {}

    @Schema(name = "OriginEvolution", description = "One origin's ultimate as it was known at each valuation.")
    public record OriginEvolution(
            @Schema(description = "The origin's label.") String origin,

            @Schema(description = "From before its first cell (under log-factors, from its first cell) until now.")
            List<EvolutionPoint> path) {}

    @Schema(
            name = "EvolutionPoint",
            description = "The distribution of an ultimate at one valuation. Its figures are absent"
                    + " where the priors and the data until then gave none.")
    public record EvolutionPoint(
            @Schema(description = "The origin's age in months; 0 before its first cell.")
            int months,

            @Schema(description = "The expected ultimate.") @Nullable
            Double mean,

            @Schema(description = "Its prediction error.") @Nullable
            Double standardError,

            @Schema(description = "The ultimate at each level: normal for increments, and lognormal for log-factors.")
            @Nullable
            List<UltimateQuantile> quantiles) {}

    @Schema(description = "One quantile of an ultimate.")
    public record UltimateQuantile(
            @Schema(description = "The chance that the outcome is no higher.")
            double level,

            @Schema(description = "The ultimate at that level.")
            double ultimate) {}

    static CredibilityResult of(
            ColumnObservations columns, ColumnPosterior posterior, @Nullable ValuationReplay replay) {
        return new CredibilityResult(
                IntStream.range(0, columns.count())
                        .mapToObj(column -> new Column(
                                columns.label(column),
                                posterior.data()[column].count(),
                                Figures.orAbsent(posterior.meanWeights()[column]),
                                posterior.spread().weights()[column],
                                posterior.means()[column],
                                Figures.error(posterior.variances()[column]),
                                Figures.error(posterior.variances()[column]
                                        + posterior.errors().covariance(column, column))))
                        .toList(),
                replay == null ? null : replay.paths(),
                replay == null ? null : replay.valuations());
    }
}
