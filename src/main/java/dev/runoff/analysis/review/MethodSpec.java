package dev.runoff.analysis.review;

import dev.runoff.forecast.ModelSpec;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;

@Schema(name = "ReviewMethod", description = "One way to estimate the ultimates.")
public record MethodSpec(
        @Schema(description = "A unique name, by which selections give it weight.") @NotNull
        String name,

        @Schema(description = "The model; type selects it.") @NotNull @Valid
        ModelSpec model,

        @Schema(description = "Your own words about the method.") @Nullable
        String note) {}
