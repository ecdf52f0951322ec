package dev.runoff.model.consensus;

import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ConsensusCalibration",
        description = "The weights, variance and shape of the consensus for one kind of triangle.")
@RecordBuilder
public record Calibration(
        @Schema(
                description = "One weight for each member that the data allow, adding up to 1. The order is paid chain"
                        + " ladder, paid Cape Cod, incurred chain ladder, incurred Cape Cod.")
        @NotNull
        List<@DecimalMin("0") @DecimalMax("1") Double> weights,

        @Schema(description = "The multiple of the members' mean squared distance from the forecast.")
        @NotNull
        @DecimalMin("0")
        @DecimalMax("1000")
        Double disagreement,

        @Schema(description = "The multiple of the squared forecast: the error that all members share.")
        @NotNull
        @DecimalMin("0")
        @DecimalMax("1000")
        Double systematic,

        @Schema(description = "A payment's own variance, over its mean times the whole reserve.")
        @NotNull
        @DecimalMin("0")
        @DecimalMax("1000")
        Double lumpiness,

        @Schema(description = "The multiple of the variance that the additive method reads from past payments.")
        @NotNull
        @DecimalMin("0")
        @DecimalMax("1000")
        Double volatility,

        @Schema(description = "The weight of the wider of the two lognormals.")
        @NotNull
        @DecimalMin("0")
        @DecimalMax("1")
        Double wideShare,

        @Schema(description = "The wider lognormal's variance over the other's.")
        @NotNull
        @DecimalMin("1")
        @DecimalMax("1000")
        Double wideRatio,

        @Schema(description = "How many standard errors below 0 the lognormals start. More gives less skew.")
        @NotNull
        @DecimalMin("0.01")
        @DecimalMax("1000")
        Double shift,

        @Schema(
                description = "The variance of claims that reopen, over the squared reserve. Every future cell has an"
                        + " equal part of it. Default 0.")
        @DecimalMin("0")
        @DecimalMax("1000")
        @Nullable
        Double reopening,

        @Schema(
                description = "The share of the variance that remains after a year is that of the payments, to this"
                        + " power. More gives a larger one-year error. Default that of the standard constants.")
        @DecimalMin("0.01")
        @DecimalMax("1000")
        @Nullable
        Double emergence,

        @Schema(
                description =
                        "Whether the loss ratios, the weights and the error adapt to the book's own noise and"
                                + " back-tests. Default false, since constants hold only for the form that they were fitted on.")
        @Nullable
        Boolean adaptive)
        implements CalibrationBuilder.With {

    boolean adapts() {
        return Boolean.TRUE.equals(adaptive);
    }
}
