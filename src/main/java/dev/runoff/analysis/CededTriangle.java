package dev.runoff.analysis;

import dev.runoff.triangle.TriangleSpec;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;

@Schema(description = "The reinsurers' part of an item, as an import gives it.")
public record CededTriangle(
        @Schema(description = "What the treaties cede, paid and incurred.") @NotNull @Valid
        TriangleSpec triangle) {}
