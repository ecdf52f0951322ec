package dev.runoff.report.review;

import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.Series;
import org.jspecify.annotations.Nullable;

/**
 * The totals on a segment's sheet, which the book's sheets take up.
 *
 * @param checksum a formula whose value changes when someone edits the segment's data or selections
 */
record SegmentCells(
        @Nullable Formula premium,
        Formula paid,
        @Nullable Formula caseReserve,
        Formula reserve,
        Formula ultimate,
        @Nullable Formula unearned,
        @Nullable Formula presentValue,
        @Nullable Formula assumptions,
        Series cashFlows,
        int monthsAPeriod,
        Formula checksum) {}
