package dev.runoff.review.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.triangle.TriangleSpec;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ReviewCeded",
        description =
                "The reinsurers' part of a segment: a share, their triangle with a share for the IBNR, or their triangle projected by itself.")
@RecordBuilder
public record CededSpec(
        @Schema(
                description =
                        "The share of every origin that is ceded, with 0.3 for 30%. Beside a triangle, the share of the IBNR.")
        @DecimalMin("0")
        @DecimalMax("1")
        @Nullable
        Double share,

        @Schema(description = "In place of share: one for each origin.") @Nullable
        List<@DecimalMin("0") @DecimalMax("1") Double> shares,

        @Schema(
                description =
                        "The reinsurers' amounts, on the segment's origins and ages. Without a share they are projected by themselves.")
        @Valid
        @Nullable
        TriangleSpec triangle,

        @Schema(description = "The methods for a triangle without a share. Default those of a review that gives none.")
        @Size(min = 1)
        @Nullable
        List<@Valid MethodSpec> methods,

        @Schema(description = "The selections among those methods. Default the first.")
        @Size(max = SelectionSpec.MOST)
        @Nullable
        List<@Valid SelectionSpec> selections,

        @Schema(description = "The share of the ceded reserve that the reinsurers are expected not to pay. Default 0.")
        @DecimalMin("0")
        @DecimalMax("1")
        @Nullable
        Double defaultRate)
        implements CededSpecBuilder.With {

    /** Whether the triangle is projected by methods of its own. */
    public boolean projects() {
        return triangle != null && share == null && shares == null;
    }

    public double shareOf(int origin) {
        return shares != null ? shares.get(origin) : requireNonNull(share);
    }

    /** The share of the ceded reserve that is expected to be paid. */
    public double recovered() {
        return 1 - requireNonNullElse(defaultRate, 0.0);
    }
}
