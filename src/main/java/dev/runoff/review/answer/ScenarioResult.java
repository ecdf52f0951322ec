package dev.runoff.review.answer;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "ReviewScenarioResult", description = "The figures under one scenario.")
public record ScenarioResult(
        @Schema(description = "The scenario's name.") String name,

        @Schema(description = "The gross figures of the book.")
        ReviewFigures total,

        @Schema(description = "The reinsurers' part, once any segment cedes.") @Nullable
        SideResult ceded,

        @Schema(description = "Gross less ceded, once any segment cedes.") @Nullable
        SideResult net,

        @Schema(description = "Each segment, in order.") List<Segment> segments)
        implements Sided {

    @Schema(name = "ReviewScenarioSegment", description = "One segment under a scenario.")
    public record Segment(
            @Schema(description = "The segment's id.") String id,
            @Schema(description = "Its gross figures.") ReviewFigures total,

            @Schema(description = "The reinsurers' part, once any segment cedes.") @Nullable
            SideResult ceded,

            @Schema(description = "Gross less ceded, once any segment cedes.") @Nullable
            SideResult net)
            implements Sided {}
}
