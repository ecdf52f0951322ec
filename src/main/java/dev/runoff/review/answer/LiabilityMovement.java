package dev.runoff.review.answer;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "The movement of the liability for incurred claims (IFRS 17, paragraphs 100 and 103).")
public record LiabilityMovement(
        @Schema(description = "The present value of the reserve.")
        MovementLine presentValue,

        @Schema(description = "The present value of the claims handling expenses.")
        MovementLine expenses,

        @Schema(
                description =
                        "The allocated risk adjustment; absent if either review cannot have the one that it asks for.")
        @Nullable
        MovementLine riskAdjustment,

        @Schema(description = "The three together.") @Nullable
        MovementLine total) {

    public static final LiabilityMovement NONE = of(MovementLine.NONE, MovementLine.NONE, MovementLine.NONE);

    public static LiabilityMovement of(
            MovementLine presentValue, MovementLine expenses, @Nullable MovementLine riskAdjustment) {
        return new LiabilityMovement(
                presentValue,
                expenses,
                riskAdjustment,
                riskAdjustment == null ? null : presentValue.plus(1, expenses).plus(1, riskAdjustment));
    }

    /** This movement with so many times another added. */
    public LiabilityMovement plus(double times, LiabilityMovement other) {
        return of(
                presentValue.plus(times, other.presentValue),
                expenses.plus(times, other.expenses),
                riskAdjustment == null || other.riskAdjustment == null
                        ? null
                        : riskAdjustment.plus(times, other.riskAdjustment));
    }

    /** What is left of it in a group that the segment has left. */
    public LiabilityMovement leaving() {
        return of(presentValue.leaving(), expenses.leaving(), riskAdjustment == null ? null : riskAdjustment.leaving());
    }
}
