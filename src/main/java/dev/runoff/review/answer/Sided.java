package dev.runoff.review.answer;

import dev.runoff.review.block.Side;
import org.jspecify.annotations.Nullable;

/** A part of the answer that has gross figures, and perhaps ceded and net ones beside them. */
public interface Sided {
    @Nullable
    ReviewFigures total();

    @Nullable
    SideResult ceded();

    @Nullable
    SideResult net();

    default @Nullable UltimateChange change() {
        return null;
    }

    default @Nullable ReviewFigures figures(Side side) {
        SideResult other = side == Side.CEDED ? ceded() : net();
        return side == Side.GROSS ? total() : other == null ? null : other.total();
    }

    default @Nullable LiabilityMovement movement(Side side) {
        if (side == Side.GROSS) {
            return change() == null ? null : change().movement();
        }
        SideResult other = side == Side.CEDED ? ceded() : net();
        return other == null || other.change() == null ? null : other.change().movement();
    }
}
