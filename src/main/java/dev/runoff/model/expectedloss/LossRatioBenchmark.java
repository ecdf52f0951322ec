package dev.runoff.model.expectedloss;

import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.forecast.move.Move;
import dev.runoff.model.chainladder.Borrowing;
import dev.runoff.numeric.Vectors;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "A loss ratio from elsewhere, which is blended with Cape Cod's own. Without weight or volume it replaces that.")
@RecordBuilder
public record LossRatioBenchmark(
        @Schema(description = "The benchmark, such as 0.65, at the level of the newest origin. Give this or tag.")
        @PositiveOrZero
        @Nullable
        Double lossRatio,

        @Schema(
                description =
                        "In a review: pool the losses and premiums of all segments that have this segment's value of this tag.")
        @Nullable
        String tag,

        @Schema(description = "The benchmark's weight.") @DecimalMin("0") @DecimalMax("1") @Nullable
        Double weight,

        @Schema(
                description =
                        "In place of weight: beside a used-up premium of P, the benchmark has the weight volume / (volume + P).")
        @Positive
        @Nullable
        Double volume)
        implements Borrowing, LossRatioBenchmarkBuilder.With {

    static final LossRatioBenchmark NONE = new LossRatioBenchmark(0.0, null, 0.0, null);

    /** Checks the settings, and says what was borrowed. */
    void report(EmergedShares emergence, Findings findings) {
        double ratio = checked(lossRatio, "lossRatio", "/model/benchmark");
        PriorLossRatios.warnIfFarFromData(emergence, Vectors.scaled(emergence.premiums(), ratio), findings.warnings());
        findings.add(Parameter.of("benchmark", "loss-ratio", ratio));
        findings.warn(
                ErrorCode.PRIOR_TAKEN_AS_CERTAIN,
                "The errors treat the benchmark's loss ratio as certain, so they are too low if it has much weight.");
    }

    LossRatioBenchmark movedBy(Move move, double trend) {
        return lossRatio == null
                ? this
                : withLossRatio(lossRatio
                        * move.money("benchmark's loss ratio")
                        * Math.pow(1 + trend, move.newestOriginMonths() / 12.0));
    }
}
