package dev.runoff.review.request;

import dev.runoff.findings.codes.Severity;
import dev.runoff.triangle.CellLabel;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "An assumption that was made for the caller, or a reason to doubt a figure of a review.")
public record ReviewWarning(
        @Schema(description = "A stable code to branch on. Later releases may add codes.")
        String code,

        @Schema(
                description = "caution where a selected figure may mislead; note where the warning records what was"
                        + " done, or concerns only methods without weight.")
        Severity severity,

        @Schema(description = "The segment's id; absent if it concerns the book.") @Nullable
        String segment,

        @Schema(description = "The names of the methods that it concerns, if any.") @Nullable
        List<String> methods,

        @Schema(description = "The segment and methods, then what happened and what it means for the figures.")
        @Size(max = 65_536)
        String message,

        @Schema(description = "The cells concerned, up to the first 1,000.") @Nullable
        List<CellLabel> cells) {}
