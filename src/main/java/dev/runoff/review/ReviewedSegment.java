package dev.runoff.review;

import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.change.ChangeParts;
import dev.runoff.review.request.ReviewWarning;
import dev.runoff.review.value.ReserveRisk;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A segment's answer, with what the book needs of it.
 *
 * @param share what it adds to the book; null if it has a problem
 */
record ReviewedSegment(
        SegmentResult result,
        List<ReviewWarning> warnings,
        @Nullable BookShare share) {

    record BookShare(
            Reserves reserves,
            @Nullable ReserveRisk risk,
            @Nullable ChangeParts change) {}
}
