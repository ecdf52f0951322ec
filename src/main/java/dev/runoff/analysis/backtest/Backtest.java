package dev.runoff.analysis.backtest;

import static java.util.Objects.requireNonNull;

import dev.runoff.forecast.ModelSpec;
import dev.runoff.problem.Problem;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "The results of a back-test.")
public record Backtest(
        @Schema(description = "One score for each model, in order.")
        List<Score> models) {

    @Schema(
            name = "BacktestScore",
            description = "How well one model's forecasts and intervals held. The figures cover the"
                    + " tested triangles, and are absent if there are none. A model without a standard error has only"
                    + " medianAbsoluteError and score.")
    public record Score(
            @Schema(description = "The model, with its defaults filled in.")
            ModelSpec model,

            @Schema(description = "The number of triangles that it answered, apart from those skipped.")
            int tested,

            @Schema(description = "The number that it did not; results says why.")
            int failed,

            @Schema(
                    description = "The number with nothing at stake, which count in no figure: nothing was paid in"
                            + " the removed cells, and the triangle was empty before or the forecast was 0.")
            int skipped,

            @Schema(description = "The Kolmogorov-Smirnov distance of the outcomes' percentiles from uniform.")
            @Nullable
            Double ks,

            @Schema(description = "The distance above which uniformity is rejected at 5%: 1.36/√tested.") @Nullable
            Double ksCritical,

            @Schema(description = "The share of outcomes between the 5% and 95% quantiles.") @Nullable
            Double coverage90,

            @Schema(description = "The median of |forecast − outcome| / |outcome|, with 0.2 for 20%.") @Nullable
            Double medianAbsoluteError,

            @Schema(
                    description =
                            "The mean of the results' scores. It judges accuracy and intervals together, and lower is better.")
            @Nullable
            Double score,

            @Schema(description = "The number of outcomes above the 99.5% quantile.") @Nullable
            Integer aboveTail,

            @Schema(description = "The points of a p-p plot, which lie on the diagonal for a sound model.")
            List<Point> ppPlot,

            @Schema(description = "One result for each triangle, in order.")
            List<Trial> results) {

        static Score of(ModelSpec model, List<Trial> results) {
            return new TrialStatistics(results).scoreOf(model);
        }
    }

    @Schema(name = "ProbabilityPoint", description = "One point of a p-p plot.")
    public record Point(
            @Schema(description = "The percentile expected at this rank.")
            double expected,

            @Schema(description = "The outcome's percentile.")
            double observed) {}

    @Schema(
            name = "BacktestResult",
            description = "One model on one triangle: its forecast beside the outcome, or why it has none.")
    public record Trial(
            @Schema(description = "The item's id.") String id,

            @Schema(description = "The expected sum of the removed cells that the fit can reach.") @Nullable
            Double forecast,

            @Schema(description = "Its prediction error.") @Nullable
            Double standardError,

            @Schema(description = "What was paid in those cells.") @Nullable
            Double outcome,

            @Schema(description = "The model's chance of a lower outcome, from 0 to 1.") @Nullable
            Double percentile,

            @Schema(
                    description = "The continuous ranked probability score over scale. For a model without a standard"
                            + " error that is |forecast − outcome| over scale.")
            @Nullable
            Double score,

            @Schema(
                    description = "The size of the business: the last remaining diagonal's payments and case reserves,"
                            + " added up without their signs, and at least 1.")
            @Nullable
            Double scale,

            @Schema(description = "True if the item has nothing at stake and counts in no figure; otherwise absent.")
            @Nullable
            Boolean skipped,

            @Schema(description = "The codes of the fit's warnings.") @Nullable
            List<String> warningCodes,

            @Schema(description = "The problem, if the model does not fit.") @Nullable
            Problem problem) {

        static Trial failed(String id, @Nullable Problem problem, boolean skipped) {
            return new Trial(id, null, null, null, null, null, null, skipped ? true : null, null, problem);
        }

        /** Infinite where nothing was paid against a forecast, which still ranks it for the median. */
        double relativeError() {
            double miss = Math.abs(requireNonNull(forecast) - requireNonNull(outcome));
            return miss == 0 ? 0 : miss / Math.abs(outcome);
        }
    }
}
