package dev.runoff.analysis;

import dev.runoff.adjustment.AdjustedTriangle;
import dev.runoff.adjustment.Adjustment;
import dev.runoff.adjustment.AppliedAdjustments;
import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Warning;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;

@Schema(description = "A triangle, and the adjustments by which to restate it.")
public record AdjustmentRequest(
        @Schema(description = "The data.") @NotNull @Valid TriangleSpec triangle,

        @Schema(description = "The restatements, in order.") @NotNull @Size(min = 1, max = AdjustedTriangle.MOST)
        List<@Valid Adjustment> adjustments)
        implements Computation<AdjustmentRequest.Restated> {

    @Schema(name = "RestatedTriangle", description = "A triangle after its adjustments.")
    public record Restated(
            @Schema(description = "The restated triangle, in the basis of the request.")
            TriangleSpec triangle,

            @Schema(description = "What each adjustment used.")
            List<AppliedAdjustments.Applied> steps,

            @Schema(description = "What was assumed, or could not be restated.")
            List<Warning> warnings) {}

    @Override
    public Map<String, TriangleSpec> triangles() {
        return Map.of("/triangle", triangle);
    }

    @Override
    public Cost cost() {
        Extent extent = triangle.extent();
        return AdjustedTriangle.cost(extent, adjustments).plus(new Cost(400 * extent.cells(), 150 * extent.cells()));
    }

    @Override
    public Restated compute(Estimator estimator) {
        AdjustedTriangle adjusted = AdjustedTriangle.of(Triangle.of(triangle), adjustments);
        return new Restated(adjusted.triangle().spec(), adjusted.applied(), adjusted.warnings());
    }
}
