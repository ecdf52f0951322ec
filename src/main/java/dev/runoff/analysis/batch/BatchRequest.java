package dev.runoff.analysis.batch;

import dev.runoff.adjustment.AdjustedTriangle;
import dev.runoff.adjustment.Adjustment;
import dev.runoff.analysis.CededTriangle;
import dev.runoff.estimate.Estimate;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.problem.Problem;
import dev.runoff.triangle.TriangleSpec;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "Many triangles, each completed by itself. One that fails leaves the others standing.")
public record BatchRequest(
        @Schema(description = "The triangles.") @NotNull List<Item> items,

        @Schema(description = "The model of every item that has none of its own.") @Valid @Nullable
        ModelSpec model,

        @Schema(description = "What to report for each.") @Valid @Nullable
        Options options,

        @Schema(description = "Restatements before the fit, in order, of every item that has none of its own.")
        @Size(max = AdjustedTriangle.MOST)
        @Nullable
        List<@Valid Adjustment> adjustments) {

    @Schema(name = "BatchItem", description = "One triangle of a batch.")
    public record Item(
            @Schema(description = "Your name for it, which its result repeats.") @NotNull
            String id,

            @Schema(description = "The data.") @NotNull @Valid
            TriangleSpec triangle,

            @Schema(description = "Its own model, in place of the batch's.") @Valid @Nullable
            ModelSpec model,

            @Schema(description = "Its own restatements, in place of the batch's. An empty list gives it none.")
            @Size(max = AdjustedTriangle.MOST)
            @Nullable
            List<@Valid Adjustment> adjustments,

            @Schema(description = "As an import gives them. They change no figure here.") @Nullable
            Map<String, String> tags,

            @Schema(description = "As an import gives it. It changes no figure here.") @Nullable
            String sharesExposure,

            @Schema(description = "As an import gives it. Only the gross triangle is used here.") @Valid @Nullable
            CededTriangle ceded) {}

    @Schema(description = "The results of a batch.")
    public record Batch(
            @Schema(description = "One result for each item, in order.")
            List<Result> results) {}

    @Schema(name = "BatchResult", description = "One item's estimate, or why it has none.")
    public record Result(
            @Schema(description = "The item's id; absent if it has none that can be read.") @Nullable
            String id,

            @Schema(description = "The estimate, if the item is valid and its model fits.") @Nullable
            Estimate estimate,

            @Schema(description = "The problem, if not.") @Nullable
            Problem problem) {}

    /** The same request, with this detail unless it asks for another. */
    public BatchRequest withDefault(Detail detail) {
        return new BatchRequest(items, model, Options.of(options, detail), adjustments);
    }
}
