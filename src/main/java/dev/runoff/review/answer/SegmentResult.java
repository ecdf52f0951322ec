package dev.runoff.review.answer;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.runoff.analysis.exhibits.UltimateRatios;
import dev.runoff.estimate.CashFlow;
import dev.runoff.problem.Problem;
import dev.runoff.review.request.HistoryEntry;
import dev.runoff.triangle.Grid;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ReviewSegmentResult",
        description =
                "One segment's figures, or why it has none. Only the allocated risk adjustment, and so the liability, depends on the other segments.")
@RecordBuilder
public record SegmentResult(
        @Schema(description = "The segment's id.") String id,

        @Schema(description = "All origins together.") @Nullable
        ReviewFigures total,

        @Schema(description = "The selected figures of each origin.")
        List<ReviewFigures> origins,

        @Schema(description = "What each method gives by itself.")
        List<MethodResult> methods,

        @Schema(description = "The cash flows of the selected reserve.")
        List<CashFlow> calendar,

        @Schema(description = "With the detail full: the same cash flows, with a row for each origin.") @Nullable
        Grid payments,

        @Schema(description = "The change since the previous review.") @Nullable
        UltimateChange change,

        @Schema(description = "Why the segment has no figures.") @Nullable
        Problem problem,

        @Schema(description = "The reinsurers' part, once any segment cedes.") @Nullable
        SideResult ceded,

        @Schema(description = "Gross less ceded, once any segment cedes.") @Nullable
        SideResult net,

        @Schema(description = "The claims development table, if the review has a date.") @Nullable
        Development development,

        @Schema(description = "Today's figures as an entry of history. Adding it there freezes them.") @Nullable
        HistoryEntry booked,

        @Schema(
                description =
                        "The selected ultimates as frequency, severity and loss ratio, if the triangle has exposure or reportedCounts.")
        @Nullable
        UltimateRatios ratios,

        @JsonIgnore @Nullable Grid reservedShares)
        implements Sided, SegmentResultBuilder.With {}
