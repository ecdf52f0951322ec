package dev.runoff.review;

import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.WarningLog;
import dev.runoff.review.block.Side;
import dev.runoff.review.block.Sides;
import dev.runoff.review.change.SegmentStep;
import dev.runoff.review.request.HistoryEntry;
import dev.runoff.review.total.BookPart;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A segment's answer as far as it goes without the others, with what the book needs of it.
 *
 * @param share what it adds to the book; null if it has a problem
 */
record ReviewedSegment(
        SegmentResult result, WarningLog log, @Nullable BookShare share) {

    /**
     * Its figures.
     *
     * @param origins the ceded and the net figures of each origin, if they are reported
     * @param projected the answer for a ceded triangle that is projected by itself
     * @param scenarios its totals under each scenario
     */
    record BookShare(
            BookPart part,
            Map<Side, List<ReviewFigures>> origins,
            @Nullable SegmentResult projected,
            List<Sides> scenarios,
            @Nullable HistoryEntry entry,
            @Nullable SegmentStep step) {}
}
