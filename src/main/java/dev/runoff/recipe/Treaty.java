package dev.runoff.recipe;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "RecipeTreaty",
        description = "An excess-of-loss layer on each claim, a quota share of the rest, or both.")
public record Treaty(
        @Schema(description = "The segments that it covers, by their names before a split.") @NotNull @NotEmpty
        List<String> segments,

        @Schema(description = "The labels of the origins that it covers. Default: all.") @Nullable
        List<String> origins,

        @Schema(description = "Each claim cedes what lies above this.") @Nullable
        Double retention,

        @Schema(description = "The most that a claim cedes above the retention. Default: no limit.") @Positive @Nullable
        Double limit,

        @Schema(description = "The share of the rest that is ceded, from 0 to 1.") @Nullable
        Double share) {

    public boolean covers(String origin) {
        return origins == null || origins.contains(origin);
    }

    /** The part of a claim that lies in the layer. */
    public double layerOf(double claim) {
        return retention == null ? 0 : Math.min(Math.max(claim - retention, 0), width());
    }

    double width() {
        return limit == null ? Double.POSITIVE_INFINITY : limit;
    }
}
