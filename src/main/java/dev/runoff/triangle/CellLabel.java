package dev.runoff.triangle;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;

@Schema(description = "A cell, named by the labels of its row and column.")
public record CellLabel(
        @Schema(description = "The origin's label.") @NotNull
        String origin,

        @Schema(description = "The development period's label.") @NotNull
        String development) {}
