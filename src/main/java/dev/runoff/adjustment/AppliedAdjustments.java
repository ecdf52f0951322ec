package dev.runoff.adjustment;

import dev.runoff.findings.Parameter;
import dev.runoff.findings.Section;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Section("adjustments")
@Schema(description = "What each adjustment used, in order.")
public record AppliedAdjustments(
        @Schema(description = "One entry for each adjustment.")
        List<Applied> steps) {
    @Schema(
            name = "AppliedAdjustment",
            description = "One adjustment, and the figures by which it restated the triangle.")
    public record Applied(
            @Schema(description = "The adjustment, with its defaults filled in.")
            Adjustment adjustment,

            @Schema(
                    description =
                            "Its on-level factors, price indices, case reserves per open claim or disposal rates.")
            List<Parameter> used) {}
}
