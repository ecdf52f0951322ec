package dev.runoff.review.request;

import dev.runoff.forecast.ModelSpec;
import dev.runoff.triangle.TriangleSpec;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ReviewSegment",
        description = "One part of the book, with the settings in which it differs from the rest.")
@RecordBuilder
public record SegmentSpec(
        @Schema(description = "A unique name, by which the next review finds it.") @NotNull
        String id,

        @Schema(description = "Your own words about the segment.") @Size(max = 2000) @Nullable
        String note,

        @Schema(description = "The data. values are the paid amounts.") @NotNull @Valid
        TriangleSpec triangle,

        @Schema(description = "Its own methods, in place of the review's.") @Size(min = 1) @Nullable
        List<@Valid MethodSpec> methods,

        @Schema(description = "Its own selections, in place of the review's. Later entries win.")
        @Size(max = SelectionSpec.MOST)
        @Nullable
        List<@Valid SelectionSpec> selections,

        @Schema(description = "Its own risk model, in place of the review's.") @Valid @Nullable
        ModelSpec risk)
        implements SegmentSpecBuilder.With {}
