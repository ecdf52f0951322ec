package dev.runoff.model.chainladder;

import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "The choice for one step, from a column to the next. What it leaves out follows the other settings.")
@RecordBuilder
public record StepSelection(
        @Schema(description = "The label of the column at which the step starts.") @NotNull
        String development,

        @Schema(description = "How its link ratios are averaged.") @Nullable
        Average average,

        @Schema(description = "Use only this many of its latest link ratios.") @Min(1) @Nullable
        Integer lastPeriods,

        @Schema(description = "Drop this many of its highest link ratios.") @Min(0) @Nullable
        Integer dropHigh,

        @Schema(description = "Drop this many of its lowest link ratios.") @Min(0) @Nullable
        Integer dropLow,

        @Schema(description = "Drop its link ratios above this.") @Nullable
        Double dropAbove,

        @Schema(description = "Drop its link ratios below this.") @Nullable
        Double dropBelow,

        @Schema(description = "Your own factor, in place of the average.") @Positive @Nullable
        Double factor,

        @Schema(description = "Your own σ, in place of the estimate. Only chain-ladder uses it.")
        @PositiveOrZero
        @Nullable
        Double sigma,

        @Schema(description = "Why you chose this. It changes no figure.") @Size(max = 2000) @Nullable
        String note)
        implements StepSelectionBuilder.With {

    boolean changesFactor() {
        return average != null
                || lastPeriods != null
                || dropHigh != null
                || dropLow != null
                || hasThreshold()
                || factor != null;
    }

    boolean hasThreshold() {
        return dropAbove != null || dropBelow != null;
    }
}
