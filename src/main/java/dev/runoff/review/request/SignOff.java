package dev.runoff.review.request;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Schema(description = "One person who answers for the review. It changes no figure.")
public record SignOff(
        @Schema(description = "Such as Prepared by, or Chief actuary.") @NotNull
        String role,

        @Schema(description = "The person's name.") @Nullable
        String name,

        @Schema(description = "The day of signing.") @Nullable
        LocalDate date) {}
