package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.Nulls;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Sections;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.forecast.move.Move;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@JsonTypeName("chain-ladder")
@Sections({LinkRatios.class, OneYear.class})
@Schema(description = "The chain ladder with Mack's standard errors, selections, a tail and the one-year view.")
@RecordBuilder
public record ChainLadder(
        @Schema(description = "How each column's link ratios are averaged.", defaultValue = "volume")
        Average average,

        @Schema(description = "Use only this many of each column's latest link ratios, counted after exclude.")
        @Min(1)
        @Nullable
        Integer lastPeriods,

        @Schema(
                description = "Drop this many of each column's highest link ratios, unless none would remain.",
                defaultValue = "0")
        @Min(0)
        Integer dropHigh,

        @Schema(
                description = "Drop this many of each column's lowest link ratios, unless none would remain.",
                defaultValue = "0")
        @Min(0)
        Integer dropLow,

        @Schema(description = "Drop the link ratios above this, unless none would remain in their column.") @Nullable
        Double dropAbove,

        @Schema(description = "Drop the link ratios below this, unless none would remain in their column.") @Nullable
        Double dropBelow,

        @Schema(description = "Link ratios to leave out, each named by the cell at which it starts.") @Nullable
        List<@Valid CellLabel> exclude,

        @Schema(description = "Your own factor from each column to the next; null keeps the estimate.")
        @JsonSetter(contentNulls = Nulls.SET)
        @Nullable
        List<@Nullable @Positive Double> factors,

        @Schema(description = "How σ is extrapolated to a column with a single link ratio.", defaultValue = "mack")
        SigmaRule lastSigma,

        @Schema(description = "Development beyond the last column. Default none.") @Valid @Nullable
        TailSpec tail,

        @Schema(
                description = "A link ratio's weight is multiplied by this for each year since it ended.",
                defaultValue = "1")
        @DecimalMin(value = "0", inclusive = false)
        @DecimalMax("1")
        Double recency,

        @Schema(
                description =
                        "Leave out the link ratios that end on these diagonals, counted from 1 at the oldest origin's first cell.")
        @Nullable
        List<Integer> excludeDiagonals,

        @Schema(description = "Choices for single steps, which override the settings above.") @Nullable
        List<@Valid StepSelection> steps,

        @Schema(description = "Factors from elsewhere, to blend with the estimated ones.") @Valid @Nullable
        FactorBenchmark benchmark,

        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer)
        implements Patterned, ChainLadderBuilder.With {

    /** Volume averages of all link ratios, with no tail. */
    public static final ChainLadder PLAIN = ChainLadderBuilder.builder().build();

    public ChainLadder {
        average = requireNonNullElse(average, Average.VOLUME);
        dropHigh = requireNonNullElse(dropHigh, 0);
        dropLow = requireNonNullElse(dropLow, 0);
        lastSigma = requireNonNullElse(lastSigma, SigmaRule.MACK);
        recency = requireNonNullElse(recency, 1.0);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        Findings findings = new Findings(triangle);
        DevelopmentPattern pattern = DevelopmentPattern.of(triangle, this, "/model", options, findings);
        MackForecast forecast = new MackForecast(pattern, ProjectedOrigins.of(pattern, findings.warnings()));
        forecast.addDiagnostics(findings, options);
        MackTests.addTo(findings, triangle);
        if (options.wantsParts()) {
            MerzWuthrich.addTo(findings, pattern, forecast.projected());
        }
        return new Fit(forecast, findings);
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        double tailSums = tail == null ? 0 : ReserveSums.TAIL_MONTHS / (double) extent.developmentMonths();
        return new Cost(
                extent.cells() * (200 + extent.periods() + 3 * tailSums),
                60 * extent.cells() + 32 * tailSums * extent.origins());
    }

    @Override
    public ChainLadder pattern() {
        return this;
    }

    @Override
    public ChainLadder following(ChainLadder selected) {
        return selected.withLayer(layer);
    }

    @Override
    public ModelSpec movedBy(Move move) {
        return movedPattern(move, Use.LATEST_AMOUNTS);
    }

    /** Whether next year's factors would be this year's sums with the new link ratios added. */
    public boolean keepsEveryNewRatio() {
        return lastPeriods == null
                && dropHigh == 0
                && dropLow == 0
                && dropAbove == null
                && dropBelow == null
                && benchmark == null
                && recency == 1
                && average != Average.GEOMETRIC
                && (factors == null || factors.stream().allMatch(Objects::isNull))
                && (steps == null || steps.stream().noneMatch(StepSelection::changesFactor))
                && (tail == null || tail.attachAt() == null);
    }
}
