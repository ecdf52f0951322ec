package dev.runoff.review.request;

import dev.runoff.forecast.FittedLayer;
import dev.runoff.model.chainladder.AsPattern;
import dev.runoff.model.chainladder.ChainLadder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import org.jspecify.annotations.Nullable;

@Schema(name = "ReviewPatterns", description = "A segment's selected factors, for the methods that have usesPattern.")
public record PatternsSpec(
        @Schema(description = "For the methods on paid amounts.") @AsPattern @Valid @Nullable
        ChainLadder paid,

        @Schema(description = "For the methods on incurred amounts.") @AsPattern @Valid @Nullable
        ChainLadder incurred) {

    public @Nullable ChainLadder of(@Nullable FittedLayer layer) {
        return layer == FittedLayer.INCURRED ? incurred : paid;
    }

    public static String field(@Nullable FittedLayer layer) {
        return layer == FittedLayer.INCURRED ? "incurred" : "paid";
    }
}
