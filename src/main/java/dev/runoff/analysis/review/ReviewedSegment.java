package dev.runoff.analysis.review;

import dev.runoff.analysis.review.risk.ReserveRisk;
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
            Balances balances,
            CashFlows cashFlows,
            @Nullable ReserveRisk risk,
            @Nullable ChangeParts change) {}
}
