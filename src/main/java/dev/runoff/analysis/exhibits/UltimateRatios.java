package dev.runoff.analysis.exhibits;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.Attempt;
import dev.runoff.findings.Figures;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ExhibitCode;
import dev.runoff.model.counts.ClaimCounts;
import dev.runoff.numeric.RegressionLine;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(description = "The ultimate frequency, severity and loss ratio of each origin, with their trends.")
public record UltimateRatios(
        @Schema(description = "Each origin, for its whole period.")
        List<OriginRatios> origins,

        @Schema(description = "The yearly growth of each ratio, with 0.05 for 5%.")
        Trends trends) {

    @Schema(description = "One origin's ultimate and its ratios. A ratio is absent if the triangle lacks its layer.")
    public record OriginRatios(
            @Schema(description = "The origin's label.") String origin,

            @Schema(description = "The ultimate amount.") @Nullable
            Double ultimate,

            @Schema(description = "The ultimate number of claims, by the chain ladder on reportedCounts.") @Nullable
            Double claims,

            @Schema(description = "claims over the exposure.") @Nullable
            Double frequency,

            @Schema(description = "ultimate over claims.") @Nullable
            Double severity,

            @Schema(description = "ultimate over the exposure.") @Nullable
            Double lossRatio) {}

    @Schema(
            name = "RatioTrends",
            description =
                    "Each is the slope of a least-squares line through the logs, and needs three positive ratios.")
    public record Trends(
            @Schema(description = "Of the frequency.") @Nullable
            Double frequency,

            @Schema(description = "Of the severity.") @Nullable
            Double severity,

            @Schema(description = "Of the loss ratio.") @Nullable
            Double lossRatio) {}

    private static final int FEWEST_FOR_TREND = 3;

    /** The ratios of these ultimates, which may be NaN. It projects the reported counts, and notes if it cannot. */
    public static UltimateRatios of(Triangle triangle, double[] ultimates, Warnings warnings) {
        double[] claims = claims(triangle, warnings);
        double[] exposures = triangle.exposures();
        List<OriginRatios> origins = IntStream.range(0, ultimates.length)
                .mapToObj(origin -> new OriginRatios(
                        triangle.originLabels().get(origin),
                        Figures.orAbsent(ultimates[origin]),
                        Figures.orAbsent(claims[origin]),
                        Figures.ratio(claims[origin], exposures[origin]),
                        Figures.ratio(ultimates[origin], claims[origin]),
                        Figures.ratio(ultimates[origin], exposures[origin])))
                .toList();
        double years = triangle.extent().originMonths() / 12.0;
        return new UltimateRatios(
                origins,
                new Trends(
                        trend(origins, OriginRatios::frequency, years),
                        trend(origins, OriginRatios::severity, years),
                        trend(origins, OriginRatios::lossRatio, years)));
    }

    private static double[] claims(Triangle triangle, Warnings warnings) {
        Attempt<double[]> claims = Attempt.of(
                () -> triangle.has(Measure.REPORTED_COUNTS)
                        ? ClaimCounts.ultimates(triangle, "exhibits", new Warnings())
                        : Vectors.filled(triangle.origins(), Double.NaN),
                refusal -> refusal);
        if (claims.problem() != null) {
            warnings.add(
                    ExhibitCode.ULTIMATES_UNAVAILABLE,
                    "There is no ultimate frequency or severity: "
                            + claims.problem().detail() + ".");
        }
        return requireNonNullElse(claims.value(), Vectors.filled(triangle.origins(), Double.NaN));
    }

    private static @Nullable Double trend(
            List<OriginRatios> origins, Function<OriginRatios, @Nullable Double> ratio, double yearsApart) {
        double[] logs =
                Vectors.of(origins.size(), k -> Math.log(requireNonNullElse(ratio.apply(origins.get(k)), Double.NaN)));
        return Arrays.stream(logs).filter(Double::isFinite).count() < FEWEST_FOR_TREND
                ? null
                : Figures.orAbsent(Math.expm1(RegressionLine.fit(Vectors.of(logs.length, k -> k * yearsApart), logs)
                        .orElseThrow()
                        .slope()));
    }
}
