package dev.runoff.analysis.granularity;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.triangle.CoarseMesh;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.Map;

@Schema(description = "A triangle to add up to longer periods.")
public record AggregationRequest(
        @Schema(description = "The data, with its originMonths.") @NotNull @Valid
        TriangleSpec triangle,

        @Schema(description = "The length of the new periods, such as 12.") @NotNull @Min(1) @Max(1200)
        Integer months,

        @Schema(
                description = "calendar keeps each calendar period whole, as accounts do;"
                        + " development adds cells of the same age.")
        @NotNull
        CoarseMesh.Preserve preserve)
        implements Computation<Aggregation> {

    @Override
    public Map<String, TriangleSpec> triangles() {
        return Map.of("/triangle", triangle);
    }

    @Override
    public Cost cost() {
        double cells = triangle.extent().cells();
        return new Cost(500 * cells, 200 * cells);
    }

    @Override
    public Aggregation compute(Estimator estimator) {
        return Aggregation.of(CoarseMesh.of(Triangle.of(triangle), months, preserve));
    }
}
