package dev.runoff.analysis;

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
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "A triangle and the model to complete it with.")
public record EstimateRequest(
        @Schema(description = "The data.") @NotNull @Valid TriangleSpec triangle,

        @Schema(description = "The model; type selects it.") @NotNull @Valid
        ModelSpec model,

        @Schema(description = "What to report.") @Valid @Nullable
        Options options)
        implements Computation<Estimate> {

    @Override
    public Map<String, TriangleSpec> triangles() {
        return Map.of("/triangle", triangle);
    }

    @Override
    public Map<String, ModelSpec> fittedModels() {
        return Map.of("/model", model);
    }

    @Override
    public Cost cost() {
        return Estimator.cost(triangle.extent(), model, Options.of(options, Detail.FULL));
    }

    @Override
    public Estimate compute(Estimator estimator) {
        return estimator.estimate(Triangle.of(triangle), model, Options.of(options, Detail.FULL));
    }
}
