package dev.runoff.review.request;

import dev.runoff.forecast.ModelSpec;
import dev.runoff.triangle.TriangleSpec;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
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

        @Schema(description = "The data. values are the paid amounts. Give this or stated.") @Valid @Nullable
        TriangleSpec triangle,

        @Schema(description = "Its own methods, in place of the review's.") @Size(min = 1) @Nullable
        List<@Valid MethodSpec> methods,

        @Schema(description = "Its own selections, in place of the review's. Later entries win.")
        @Size(max = SelectionSpec.MOST)
        @Nullable
        List<@Valid SelectionSpec> selections,

        @Schema(description = "Its own risk model, in place of the review's.") @Valid @Nullable
        ModelSpec risk,

        @Schema(description = "Names and values, such as the line or the entity. Each value gets a subtotal.") @Nullable
        Map<String, String> tags,

        @Schema(
                description =
                        "A key. Segments with the same key are parts of one business, and a total counts their exposure once.")
        @Nullable
        String sharesExposure,

        @Schema(description = "In place of triangle: a reserve set by judgement.") @Valid @Nullable
        StatedSpec stated,

        @Schema(description = "The reinsurers' part.") @Valid @Nullable
        CededSpec ceded,

        @Schema(description = "Its own claims handling expenses, in place of the review's.") @Valid @Nullable
        ExpensesSpec expenses,

        @Schema(description = "The selected factors that its methods share.") @Valid @Nullable
        PatternsSpec patterns,

        @Schema(description = "What was booked. An entry for the review's own valuation freezes it.")
        @Size(max = 1200)
        @Nullable
        List<@Valid HistoryEntry> history,

        @Schema(
                description =
                        "Earlier ultimates as a cumulative triangle with a valuation, as an import gives it. Each diagonal counts as an entry of history, unless that has one of the same date.")
        @Valid
        @Nullable
        TriangleSpec bookedUltimates)
        implements SegmentSpecBuilder.With {}
