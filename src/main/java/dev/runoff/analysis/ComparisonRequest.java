package dev.runoff.analysis;

import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Estimator;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.problem.Problem;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import dev.runoff.work.Parallel;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "One triangle under several models.")
public record ComparisonRequest(
        @Schema(description = "The data.") @NotNull @Valid TriangleSpec triangle,

        @Schema(description = "The models to compare.") @NotNull @NotEmpty
        List<@Valid ModelSpec> models,

        @Schema(description = "What to report for each.") @Valid @Nullable
        Options options)
        implements Computation<ComparisonRequest.Comparison> {

    @Schema(description = "The results of a comparison.")
    public record Comparison(
            @Schema(description = "One result for each model, in order.")
            List<Result> results) {}

    @Schema(name = "ComparisonResult", description = "One model's estimate, or why it has none.")
    public record Result(
            @Schema(description = "The estimate, if the model fits.") @Nullable
            Estimate estimate,

            @Schema(description = "The problem, if it does not.") @Nullable
            Problem problem) {}

    @Override
    public Map<String, TriangleSpec> triangles() {
        return Map.of("/triangle", triangle);
    }

    @Override
    public Map<String, ModelSpec> fittedModels() {
        return Computation.byPointer("models", models, "", model -> model);
    }

    @Override
    public void checkCounts(Limits limits) {
        Limits.require(models.size(), limits.models(), "/models", "models", "models");
    }

    @Override
    public Cost cost() {
        Extent extent = triangle.extent();
        return models.stream()
                .map(model -> Estimator.cost(extent, model, Options.of(options, Detail.SUMMARY)))
                .reduce(Cost.NONE, Cost::plus);
    }

    @Override
    public Comparison compute(Estimator estimator) {
        Triangle checked = Triangle.of(triangle);
        return new Comparison(Parallel.map(models.size(), k -> {
            Attempt<Estimate> attempt = Attempt.of(
                    () -> estimator.estimate(checked, models.get(k), Options.of(options, Detail.SUMMARY)),
                    refusal -> refusal.moved("/model", "/models/" + k));
            return new Result(attempt.value(), attempt.problem());
        }));
    }
}
