package dev.runoff.review.answer;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.runoff.estimate.CashFlow;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "ReviewSide", description = "The ceded or the net figures. Gross less ceded is net in every amount.")
@RecordBuilder
public record SideResult(
        @Schema(description = "All origins together. The ceded risk adjustment is gross less net.")
        ReviewFigures total,

        @Schema(description = "In a segment: each origin.") @Nullable
        List<ReviewFigures> origins,

        @Schema(description = "The cash flows.") @Nullable List<CashFlow> calendar,

        @Schema(
                description =
                        "For a ceded triangle that is projected by itself: what each method gives, before any default.")
        @Nullable
        List<MethodResult> methods,

        @Schema(description = "The change since the previous review.") @Nullable
        Change change,

        @JsonIgnore @Nullable SegmentResult projected)
        implements SideResultBuilder.With {

    @Schema(name = "ReviewSideChange", description = "The change in the ceded or the net figures.")
    public record Change(
            @Schema(description = "The movement of the liability.")
            LiabilityMovement movement) {}

    public static SideResult of(ReviewFigures total, @Nullable List<CashFlow> calendar) {
        return new SideResult(total, null, calendar, null, null, null);
    }
}
