package dev.runoff.review.answer;

import dev.runoff.estimate.CashFlow;
import dev.runoff.review.request.ReviewWarning;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "The figures of a quarter-end.")
@RecordBuilder
public record Review(
        @Schema(description = "The version of the service that computed it.")
        String version,

        @Schema(description = "The date of the valuation, if a triangle has one.") @Nullable
        LocalDate valuation,

        @Schema(description = "The whole book, gross of reinsurance. It is absent if any segment has a problem.")
        @Nullable
        ReviewFigures total,

        @Schema(description = "The book's cash flows, in periods that hold those of every segment whole.")
        List<CashFlow> calendar,

        @Schema(description = "The book's change since the previous review, if every segment has one.") @Nullable
        UltimateChange change,

        @Schema(description = "One result for each segment, in order.")
        List<SegmentResult> segments,

        @Schema(description = "What was assumed, and reasons to doubt a figure.")
        List<ReviewWarning> warnings,

        @Schema(description = "The reinsurers' part, once any segment cedes.") @Nullable
        SideResult ceded,

        @Schema(description = "Gross less ceded, once any segment cedes.") @Nullable
        SideResult net,

        @Schema(description = "A subtotal for each value of each tag.") @Nullable
        List<GroupResult> groups,

        @Schema(description = "The claims development table, if the review has a date.") @Nullable
        Development development,

        @Schema(description = "One result for each scenario.") @Nullable
        List<ScenarioResult> scenarios)
        implements Sided, ReviewBuilder.With {}
