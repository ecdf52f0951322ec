package dev.runoff.review.request;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "StatedReserve",
        description = "A reserve that is set by judgement, such as for a storm, latent claims or a margin.")
public record StatedSpec(
        @Schema(description = "All that is still to be paid, case reserves included.") @NotNull
        Double reserve,

        @Schema(description = "The part of it that is case reserves. Default 0.") @Nullable
        Double caseReserve,

        @Schema(description = "The amount paid to date. Default 0.") @Nullable
        Double paid,

        @Schema(description = "The reserve's prediction error. Default 0.") @PositiveOrZero @Nullable
        Double standardError,

        @Schema(description = "The share that is paid in each future year. They add up to 1. Default all in the first.")
        @Size(min = 1, max = 100)
        @Nullable
        List<@DecimalMin("0") @DecimalMax("1") Double> yearlyShares,

        @Schema(
                description =
                        "The day of the event. If a new segment's lies after the previous valuation, the movement shows it as current service and not as transferred.")
        @Nullable
        LocalDate occurred) {}
