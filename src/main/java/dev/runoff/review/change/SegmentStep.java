package dev.runoff.review.change;

import dev.runoff.review.request.HistoryEntry;
import dev.runoff.review.total.BookPart;
import org.jspecify.annotations.Nullable;

/**
 * One segment's way from the previous review to today's.
 *
 * @param before null for a new segment
 * @param computed the previous figures as they are computed today, if that review has a date
 * @param booked what history holds for that date
 */
public record SegmentStep(
        @Nullable BookPart before,
        @Nullable HistoryEntry computed,
        @Nullable HistoryEntry booked,
        ChangeParts ultimates,
        SegmentMovement movement) {}
