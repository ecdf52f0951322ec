package dev.runoff.problem;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "One offending field or cell.")
public record Violation(
        @Schema(description = "A JSON Pointer into the request, such as /triangle/values/1/6.")
        String pointer,

        @Schema(description = "What is wrong there, and what would work.")
        String message) {}
