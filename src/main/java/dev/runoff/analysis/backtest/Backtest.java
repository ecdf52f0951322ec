package dev.runoff.analysis.backtest;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Figures;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.problem.Problem;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(description = "The results of a back-test.")
public record Backtest(
        @Schema(description = "One score for each model, in order.")
        List<Score> models) {

    @Schema(
            name = "BacktestScore",
            description = "How well one model's forecasts and intervals held. The figures cover the"
                    + " tested triangles, and are absent if there are none.")
    public record Score(
            @Schema(description = "The model, with its defaults filled in.")
            ModelSpec model,

            @Schema(description = "The number of triangles that it answered.")
            int tested,

            @Schema(description = "The number that it did not; results says why.")
            int failed,

            @Schema(description = "The Kolmogorov-Smirnov distance of the outcomes' percentiles from uniform.")
            @Nullable
            Double ks,

            @Schema(description = "The distance above which uniformity is rejected at 5%: 1.36/√tested.") @Nullable
            Double ksCritical,

            @Schema(description = "The share of outcomes between the 5% and 95% quantiles.") @Nullable
            Double coverage90,

            @Schema(description = "The median of |forecast − outcome| / |outcome|, with 0.2 for 20%.") @Nullable
            Double medianAbsoluteError,

            @Schema(description = "The points of a p-p plot, which lie on the diagonal for a sound model.")
            List<Point> ppPlot,

            @Schema(description = "One result for each triangle, in order.")
            List<Trial> results) {

        static Score of(ModelSpec model, List<Trial> results) {
            List<Trial> tested =
                    results.stream().filter(trial -> trial.problem() == null).toList();
            int count = tested.size();
            if (count == 0) {
                return new Score(model, 0, results.size(), null, null, null, null, List.of(), results);
            }
            double[] percentiles = tested.stream()
                    .mapToDouble(trial -> requireNonNull(trial.percentile()))
                    .sorted()
                    .toArray();
            double distance = IntStream.range(0, count)
                    .mapToDouble(k -> Math.max((k + 1.0) / count - percentiles[k], percentiles[k] - (double) k / count))
                    .max()
                    .orElseThrow();
            double inside = (double) Arrays.stream(percentiles)
                    .filter(percentile -> percentile >= 0.05 && percentile <= 0.95)
                    .count();
            double[] errors =
                    tested.stream().mapToDouble(Trial::relativeError).sorted().toArray();
            return new Score(
                    model,
                    count,
                    results.size() - count,
                    distance,
                    1.36 / Math.sqrt(count),
                    inside / count,
                    Figures.orAbsent((errors[(count - 1) / 2] + errors[count / 2]) / 2),
                    IntStream.range(0, count)
                            .mapToObj(k -> new Point((k + 1.0) / (count + 1), percentiles[k]))
                            .toList(),
                    results);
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

            @Schema(description = "The codes of the fit's warnings.") @Nullable
            List<String> warningCodes,

            @Schema(description = "The problem, if the model does not fit.") @Nullable
            Problem problem) {

        /** Infinite where nothing was paid against a forecast, which still ranks it for the median. */
        double relativeError() {
            double miss = Math.abs(requireNonNull(forecast) - requireNonNull(outcome));
            return miss == 0 ? 0 : miss / Math.abs(outcome);
        }
    }
}
