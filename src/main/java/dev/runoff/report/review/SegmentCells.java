package dev.runoff.report.review;

import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.Series;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The totals on a segment's sheet, which the book's sheets take up.
 *
 * @param checksum a formula whose value changes when someone edits the segment's data or selections
 */
@RecordBuilder
public record SegmentCells(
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
        Formula checksum,
        Origins origins,
        @Nullable Formula expenses,
        @Nullable Formula presentExpenses,
        @Nullable Ceded ceded)
        implements SegmentCellsBuilder.With {

    /** The columns by origin and by period on which reinsurance builds. A stated reserve has one row. */
    public record Origins(
            List<String> labels,
            @Nullable Series premium,
            Series paid,
            @Nullable Series caseReserve,
            Series reserve,
            Series ultimate,
            @Nullable Series unearned,
            List<Series> payments,
            @Nullable Series factors) {}

    /** The reinsurers' totals. The present value is the reserve if there are no rates. */
    public record Ceded(Formula paid, Formula ultimate, Formula reserve, Formula presentValue, Series cashFlows) {}

    Formula value() {
        return presentValue == null ? reserve : presentValue;
    }
}
