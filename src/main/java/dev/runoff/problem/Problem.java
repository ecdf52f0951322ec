package dev.runoff.problem;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(description = "Why a request was refused (RFC 9457).")
public record Problem(
        @Schema(description = "A URI that names the kind of problem.")
        String type,

        @Schema(description = "The kind of problem in a few words.")
        String title,

        @Schema(description = "The HTTP status.") int status,

        @Schema(description = "The first error, and how many follow.")
        String detail,

        @Schema(
                description = "A stable code to branch on, such as invalid-request or"
                        + " negative-cells. Later releases may add codes.")
        String code,

        @Schema(description = "Every offending field or cell, up to the first 100.")
        List<Violation> errors) {}
