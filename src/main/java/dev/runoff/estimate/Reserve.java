package dev.runoff.estimate;

import dev.runoff.findings.Figures;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.Quantile;
import dev.runoff.forecast.Variance;
import dev.runoff.numeric.Vectors;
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

        @Schema(description = "Incurred less paid, if the triangle has both at the valuation.") @Nullable
        Double caseReserve,

        @Schema(description = "reserve − caseReserve: what is not yet in the incurred amounts.") @Nullable
        Double ibnr,

        @Schema(description = "The exposure as given, if the triangle has one by origin.") @Nullable
        Double exposure,

        @Schema(description = "ultimate / exposure, if the exposure is positive.") @Nullable
        Double lossRatio,

        @Schema(description = "The reserve's prediction error. Its square is the sum of the squares of the next two.")
        @Nullable
        Double standardError,

        @Schema(description = "The part from the randomness of future amounts.") @Nullable
        Double processError,

        @Schema(description = "The part from estimating the parameters.") @Nullable
        Double parameterError,

        @Schema(description = "The reserve at each level asked for.") @Nullable
        List<Quantile> quantiles,

        @Schema(description = "Where a total's quantiles come from: lognormal, lognormal-mixture, normal or simulated.")
        @Nullable
        String distribution) {

    /** The reserve of {@code origin}, or a total if that is null. */
    public static Reserve of(
            @Nullable String origin, double latest, double reconstructed, Outcome outcome, List<Double> levels) {
        return of(origin, new ValuationPosition(latest, reconstructed, Double.NaN, Double.NaN), outcome, levels);
    }

    /** The same, with the case reserve and exposure that are known. */
    public static Reserve of(
            @Nullable String origin, ValuationPosition position, Outcome outcome, List<Double> levels) {
        double ultimate = position.latest() + position.reconstructed() + outcome.mean();
        Variance variance = outcome.variance();
        List<Quantile> quantiles = Quantile.of(outcome.distribution(), levels);
        return new Reserve(
                origin,
                position.latest(),
                position.reconstructed(),
                outcome.mean(),
                ultimate,
                Figures.orAbsent(position.caseReserve()),
                Figures.orAbsent(Vectors.withoutRounding(outcome.mean() - position.caseReserve(), Math.abs(ultimate))),
                Figures.orAbsent(position.exposure()),
                Figures.ratio(ultimate, position.exposure()),
                Figures.error(variance.total()),
                Figures.error(variance.process()),
                Figures.error(variance.parameter()),
                quantiles,
                origin == null && quantiles != null ? outcome.distribution().name() : null);
    }
}
