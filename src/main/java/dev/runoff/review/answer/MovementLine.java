package dev.runoff.review.answer;

import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(
        description =
                "One part of the liability: opening + restated + transferred + currentService + pastService − paid + unwind + rateChange = closing.")
@RecordBuilder
public record MovementLine(
        @Schema(description = "The previous figure as it was booked in history, or else as it is computed today.")
        double opening,

        @Schema(description = "The previous figure as it is computed today, less opening.")
        double restated,

        @Schema(description = "New segments, less closed segments and dropped origins.")
        double transferred,

        @Schema(description = "The cost of the origins that are new, or were not fully earned before.")
        double currentService,

        @Schema(description = "The change in the estimate of the other origins.")
        double pastService,

        @Schema(description = "The claims paid between the valuations.")
        double paid,

        @Schema(description = "The interest that the previous discount rates expected.")
        double unwind,

        @Schema(description = "The effect of today's discount rates in place of the previous ones.")
        double rateChange,

        @Schema(description = "Today's figure.") double closing)
        implements MovementLineBuilder.With {

    public static final MovementLine NONE = new MovementLine(0, 0, 0, 0, 0, 0, 0, 0, 0);

    /** This line with so many times another added. */
    public MovementLine plus(double times, MovementLine other) {
        return new MovementLine(
                opening + times * other.opening,
                restated + times * other.restated,
                transferred + times * other.transferred,
                currentService + times * other.currentService,
                pastService + times * other.pastService,
                paid + times * other.paid,
                unwind + times * other.unwind,
                rateChange + times * other.rateChange,
                closing + times * other.closing);
    }

    /** For the group that the segment has left: its opening goes out, and nothing else happens there. */
    MovementLine leaving() {
        return new MovementLine(opening, restated, 0 - opening - restated, 0, 0, 0, 0, 0, 0);
    }
}
