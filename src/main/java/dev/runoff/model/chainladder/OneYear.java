package dev.runoff.model.chainladder;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Section;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.forecast.Quantile;
import dev.runoff.triangle.Triangle;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Section("oneYear")
@Schema(description = "The risk that the estimated ultimate changes within the coming twelve months.")
public record OneYear(
        @Schema(description = "The standard deviation of the change in the total ultimate.") @Nullable
        Double standardError,

        @Schema(description = "The same for each origin.") List<Origin> origins,

        @Schema(
                description =
                        "From the bootstrap only: the year's payments plus the reserve at its end, at each level.")
        @Nullable
        List<Quantile> quantiles,

        @Schema(
                description =
                        "From the chain ladder and the consensus: the same risk for every future year. The squares add up to that of the reserve's error.")
        @Nullable
        List<Year> runOff) {

    @Schema(name = "OneYearRunOff", description = "The one-year risk of one future year.")
    public record Year(
            @Schema(description = "1 is the twelve months after the valuation.")
            int year,

            @Schema(description = "The standard deviation of that year's change in the total ultimate, as seen today.")
            @Nullable
            Double standardError) {}

    @Schema(name = "OneYearOrigin", description = "One origin's one-year risk.")
    public record Origin(
            @Schema(description = "The origin's label.") String origin,

            @Schema(description = "The standard deviation of the change in its ultimate.") @Nullable
            Double standardError) {}

    public static OneYear of(
            Triangle triangle,
            double variance,
            IntToDoubleFunction varianceOfOrigin,
            @Nullable List<Quantile> quantiles) {
        return new OneYear(
                Figures.error(variance),
                IntStream.range(0, triangle.origins())
                        .mapToObj(origin -> new Origin(
                                triangle.originLabels().get(origin),
                                Figures.error(varianceOfOrigin.applyAsDouble(origin))))
                        .toList(),
                quantiles,
                null);
    }

    public OneYear withRunOff(double[] variances) {
        return new OneYear(
                standardError,
                origins,
                quantiles,
                IntStream.range(0, variances.length)
                        .mapToObj(year -> new Year(year + 1, Figures.error(variances[year])))
                        .toList());
    }

    /** Whether re-reserving after a year is well defined for this pattern. If not, a warning says why. */
    public static boolean applies(DevelopmentPattern pattern, Warnings warnings) {
        Triangle triangle = pattern.triangle();
        if (12 % triangle.developmentMonths() != 0) {
            return leftOut(warnings, "a year is not a whole number of development periods");
        }
        for (int origin = 0; origin < triangle.origins(); origin++) {
            int last = triangle.firstFuture(origin) - 1;
            if (last < triangle.ages() - 1
                    && (last < 0 || Double.isNaN(triangle.amounts().cumulative(origin, last)))) {
                return leftOut(
                        warnings,
                        "the cumulative of " + triangle.describeOrigin(origin) + " is unknown at the valuation");
            }
        }
        return true;
    }

    /** Notes why there is no view, and returns false. */
    public static boolean leftOut(Warnings warnings, String reason) {
        warnings.add(ErrorCode.ONE_YEAR_UNAVAILABLE, "There is no one-year view, because " + reason + ".");
        return false;
    }
}
