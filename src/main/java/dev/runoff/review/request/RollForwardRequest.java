package dev.runoff.review.request;

import dev.runoff.triangle.TriangleSpec;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "The last review, and the data of the next.")
public record RollForwardRequest(
        @Schema(description = "The last review's request.") @NotNull @Valid
        ReviewRequest previous,

        @Schema(description = "The new triangles, as an import gives them. They match the previous segments by id.")
        @NotNull
        @NotEmpty
        List<@Valid Item> items) {

    @Schema(name = "RollForwardItem", description = "One segment's new data.")
    public record Item(
            @Schema(description = "The segment's id.") @NotNull
            String id,

            @Schema(description = "The data.") @NotNull @Valid
            TriangleSpec triangle,

            @Schema(description = "Tags that are laid over those of the previous segment.") @Nullable
            Map<String, String> tags,

            @Schema(description = "Its key for a shared exposure. Default that of the previous segment.") @Nullable
            String sharesExposure,

            @Schema(description = "The reinsurers' new triangle, or any other setting that replaces the previous one.")
            @Valid
            @Nullable
            CededSpec ceded) {}
}
