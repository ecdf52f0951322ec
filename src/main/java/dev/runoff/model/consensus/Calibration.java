package dev.runoff.model.consensus;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotNull;
import java.util.List;

@Schema(
        name = "ConsensusCalibration",
        description = "The weights, variance and shape of the consensus for one kind of triangle.")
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
        Double shift) {}
