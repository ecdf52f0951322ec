package dev.runoff.analysis.review;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

@Schema(description = "The last review, and the data of the next.")
public record RollForwardRequest(
        @Schema(description = "The last review's request.") @NotNull @Valid
        ReviewRequest previous,

        @Schema(description = "The new triangles, as an import gives them. They match the previous segments by id.")
        @NotNull
        @NotEmpty
        List<@Valid Item> items)
        implements Computation<ReviewRequest> {

    @Schema(name = "RollForwardItem", description = "One segment's new data.")
    public record Item(
            @Schema(description = "The segment's id.") @NotNull
            String id,

            @Schema(description = "The data.") @NotNull @Valid
            TriangleSpec triangle) {}

    @Override
    public Map<String, TriangleSpec> triangles() {
        Map<String, TriangleSpec> triangles = Computation.byPointer("items", items, "/triangle", Item::triangle);
        previous.alone().triangles().forEach((pointer, triangle) -> triangles.put("/previous" + pointer, triangle));
        return triangles;
    }

    @Override
    public Map<String, ModelSpec> fittedModels() {
        Map<String, ModelSpec> models = new LinkedHashMap<>();
        previous.alone().fittedModels().forEach((pointer, model) -> models.put("/previous" + pointer, model));
        return models;
    }

    @Override
    public void checkCounts(Limits limits) {
        Limits.require(items.size(), limits.items(), "/items", "items", "items");
        ReviewCost.checkCounts(previous.alone(), "/previous", limits);
    }

    @Override
    public Cost cost() {
        return ReviewCost.of(this);
    }

    @Override
    public ReviewRequest compute(Estimator estimator) {
        return new RollForward(this).next();
    }
}
