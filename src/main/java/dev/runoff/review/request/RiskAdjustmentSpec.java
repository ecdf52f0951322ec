package dev.runoff.review.request;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "RiskAdjustmentBasis",
        description = "How the risk adjustment is set: give either level or costOfCapital.")
public record RiskAdjustmentSpec(
        @Schema(
                description =
                        "A confidence level, such as 0.75. The adjustment is that quantile of the present value, less its mean.")
        @DecimalMin(value = "0", inclusive = false)
        @DecimalMax(value = "1", inclusive = false)
        @Nullable
        Double level,

        @Schema(
                description =
                        "The yearly charge on capital, such as 0.06. A year's capital is 2.576 times its standard error.")
        @DecimalMin("0")
        @DecimalMax("1")
        @Nullable
        Double costOfCapital) {}
