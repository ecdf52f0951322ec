package dev.runoff.review.request;

import dev.runoff.adjustment.Adjusted;
import dev.runoff.adjustment.AdjustedTriangle;
import dev.runoff.adjustment.Adjustment;
import dev.runoff.forecast.ModelSpec;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "ReviewMethod", description = "One way to estimate the ultimates.")
@RecordBuilder
public record MethodSpec(
        @Schema(description = "A unique name, by which selections give it weight.") @NotNull
        String name,

        @Schema(description = "The model; type selects it.") @NotNull @Valid
        ModelSpec model,

        @Schema(description = "Restatements of the triangle before the model is fitted, in order.")
        @Size(max = AdjustedTriangle.MOST)
        @Nullable
        List<@Valid Adjustment> adjustments,

        @Schema(description = "Your own words about the method.") @Size(max = 2000) @Nullable
        String note,

        @Schema(
                description =
                        "Whether it takes the segment's pattern for its layer, where the segment has one, in place of its own factors. Default false.")
        @Nullable
        Boolean usesPattern,

        @Schema(
                description =
                        "For bornhuetter-ferguson and expected-loss: whether each origin's prior is the ultimate last booked in history. An origin without one keeps the model's loss ratio. Default false.")
        @Nullable
        Boolean priorFromHistory)
        implements MethodSpecBuilder.With {

    /** The model with its adjustments. */
    public ModelSpec fitted() {
        return Adjusted.of(model, adjustments);
    }
}
