package dev.runoff.recipe;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Positive;
import org.jspecify.annotations.Nullable;

@Schema(name = "RecipeSplit", description = "Which claims are reserved apart from the attritional ones.")
public record Split(
        @Schema(description = "A claim whose incurred amount has ever reached this is large, after conversion.")
        @Positive
        @Nullable
        Double largeFrom,

        @Schema(description = "The column that names a claim's event. Blank, NA, 0, no, false and a dash name none.")
        @Nullable
        String event) {}
