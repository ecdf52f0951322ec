package dev.runoff.forecast;

import dev.runoff.findings.Completion;
import dev.runoff.findings.Section;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Section("incurredProjection")
@Schema(
        description =
                "For a model on the incurred layer: the incurred amounts, and how they become payments. Left out of a summary.")
public record IncurredProjection(
        @Schema(description = "The completed incurred square.")
        Completion completion,

        @Schema(description = "For each column, the share of what was unpaid before it that is still unpaid after it.")
        List<Double> unpaidShares) {}
