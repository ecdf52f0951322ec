package dev.runoff.review.answer;

import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ReviewChange",
        description = "The change in the ultimates since the previous review, and actual against expected.")
@RecordBuilder
public record UltimateChange(
        @Schema(description = "The months between the two valuations; absent for a new segment.") @Nullable
        Integer months,

        @Schema(description = "All origins together.") Movement total,

        @Schema(description = "Each origin that both reviews have. The book adds its segments up by label.")
        List<Movement> origins,

        @Schema(description = "The same change, from the previous reserve to today's.")
        ReserveWalk reserve,

        @Schema(description = "The movement of the gross liability.") @Nullable
        LiabilityMovement movement)
        implements UltimateChangeBuilder.With {

    @Schema(
            description =
                    "opening, less dropped and paid, plus unearned and the total's experience, assumptions and newOrigins, is closing.")
    public record ReserveWalk(
            @Schema(description = "The previous reserve.") double opening,

            @Schema(description = "Its part in origins and segments that have left the review.")
            double dropped,

            @Schema(description = "The rise in the amounts paid and reconstructed, with new origins and restatements.")
            double paid,

            @Schema(
                    description =
                            "The unearned amount that the previous reserve left out, less the one that today's does.")
            double unearned,

            @Schema(description = "Today's reserve.") double closing,

            @Schema(
                    description =
                            "The part of paid that new segments had paid when they joined the review; absent if there is none.")
            @Nullable
            Double paidBefore) {}

    @Schema(
            name = "ReviewMovement",
            description = "previousUltimate, experience, assumptions and newOrigins add up to ultimate.")
    public record Movement(
            @Schema(description = "The origin's label; absent in a total.") @Nullable
            String origin,

            @Schema(description = "The previous ultimate of the origins that both reviews have.")
            double previousUltimate,

            @Schema(description = "The previous settings on today's data, less previousUltimate.")
            double experience,

            @Schema(description = "Today's ultimate less what the previous settings give on today's data.")
            double assumptions,

            @Schema(description = "In a total: the ultimate of the origins that the previous review lacked.") @Nullable
            Double newOrigins,

            @Schema(description = "Today's ultimate.") double ultimate,

            @Schema(
                    description =
                            "In a total: the previous ultimate of origins that have left the triangle. It is not part of previousUltimate.")
            @Nullable
            Double droppedOrigins,

            @Schema(description = "In the book's total: the part of newOrigins that lies in new segments.") @Nullable
            Double newSegments,

            @Schema(
                    description =
                            "In the book's total: the previous ultimate of segments that have left the review. It is not part of previousUltimate.")
            @Nullable
            Double closedSegments,

            @Schema(description = "The payments that the previous review expected between the valuations.")
            double expectedPaid,

            @Schema(description = "The payments that were made between them.")
            double actualPaid,

            @Schema(
                    description =
                            "The correction to what had been paid at the previous valuation. Its effect is part of experience.")
            double restatedPaid,

            @Schema(description = "The expected movement of incurred, if both reviews have that layer.") @Nullable
            Double expectedIncurred,

            @Schema(description = "Its actual movement.") @Nullable
            Double actualIncurred,

            @Schema(description = "The correction to what had been incurred at the previous valuation.") @Nullable
            Double restatedIncurred) {}
}
