package dev.runoff.estimate;

import dev.runoff.findings.Figures;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.Quantile;
import dev.runoff.forecast.Variance;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "The reserve of one origin, or of all together.")
public record Reserve(
        @Schema(description = "The origin's label; absent in a total.") @Nullable
        String origin,

        @Schema(description = "The amount known to date.") double latest,

        @Schema(description = "The estimate of past gaps that are not part of latest.")
        double reconstructed,

        @Schema(description = "The expected future amount, tail included.")
        double reserve,

        @Schema(description = "latest + reconstructed + reserve.")
        double ultimate,

        @Schema(description = "The reserve's prediction error. Its square is the sum of the squares of the next two.")
        @Nullable
        Double standardError,

        @Schema(description = "The part from the randomness of future amounts.") @Nullable
        Double processError,

        @Schema(description = "The part from estimating the parameters.") @Nullable
        Double parameterError,

        @Schema(description = "The reserve at each level asked for.") @Nullable
        List<Quantile> quantiles,

        @Schema(description = "Where a total's quantiles come from: lognormal, normal or simulated.") @Nullable
        String distribution) {

    /** The reserve of {@code origin}, or a total if that is null. */
    public static Reserve of(
            @Nullable String origin, double latest, double reconstructed, Outcome outcome, List<Double> levels) {
        Variance variance = outcome.variance();
        List<Quantile> quantiles = Quantile.of(outcome.distribution(), levels);
        return new Reserve(
                origin,
                latest,
                reconstructed,
                outcome.mean(),
                latest + reconstructed + outcome.mean(),
                Figures.error(variance.total()),
                Figures.error(variance.process()),
                Figures.error(variance.parameter()),
                quantiles,
                origin == null && quantiles != null ? outcome.distribution().name() : null);
    }
}
