package dev.runoff.analysis;

import dev.runoff.adjustment.Adjusted;
import dev.runoff.adjustment.AdjustedTriangle;
import dev.runoff.adjustment.Adjustment;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Estimator;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "A triangle and the model to complete it with.")
public record EstimateRequest(
        @Schema(description = "The data.") @NotNull @Valid TriangleSpec triangle,

        @Schema(description = "The model; type selects it.") @NotNull @Valid
        ModelSpec model,

        @Schema(description = "What to report.") @Valid @Nullable
        Options options,

        @Schema(
                description =
                        "Restatements of the triangle before the fit, in order. latest stays the amount really paid.")
        @Size(max = AdjustedTriangle.MOST)
        @Nullable
        List<@Valid Adjustment> adjustments)
        implements Computation<Estimate> {

    public EstimateRequest(TriangleSpec triangle, ModelSpec model, @Nullable Options options) {
        this(triangle, model, options, null);
    }

    @Override
    public Map<String, TriangleSpec> triangles() {
        return Map.of("/triangle", triangle);
    }

    @Override
    public Map<String, ModelSpec> fittedModels() {
        return Map.of("/model", model);
    }

    /** The model with its adjustments. */
    public ModelSpec fitted() {
        return Adjusted.of(model, adjustments);
    }

    @Override
    public Cost cost() {
        return Estimator.cost(triangle.extent(), fitted(), Options.of(options, Detail.FULL));
    }

    @Override
    public Estimate compute(Estimator estimator) {
        return estimator.estimate(Triangle.of(triangle), fitted(), Options.of(options, Detail.FULL));
    }
}
