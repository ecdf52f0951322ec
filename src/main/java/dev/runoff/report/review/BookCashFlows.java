package dev.runoff.report.review;

import dev.runoff.estimate.CashFlow;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.workings.CashFlowTable;
import dev.runoff.review.answer.Review;
import java.util.ArrayList;
import java.util.List;

/** The cash flows of a book in which every segment has figures. */
final class BookCashFlows {
    /** With more segments, only the book's own column is shown. */
    private static final int MOST_COLUMNS = 200;

    private BookCashFlows() {}

    static void fill(ReportSheet sheet, Review review, List<SegmentCells> cells) {
        List<CashFlow> calendar = review.calendar();
        int months = calendar.get(0).months();
        sheet.heading("Undiscounted payments, in periods of " + months + " months");
        Table table = sheet.tableWithTotal("Period", CashFlowTable.numbers(calendar.size()));
        if (review.valuation() != null) {
            table.add(
                    "Ending",
                    Unit.NUMBER,
                    period -> Entry.date(calendar.get(period).date()));
        }
        List<Series> columns = new ArrayList<>();
        if (cells.size() <= MOST_COLUMNS && cells.stream().allMatch(segment -> months % segment.monthsAPeriod() == 0)) {
            for (int k = 0; k < cells.size(); k++) {
                Series own = cells.get(k).cashFlows();
                int within = months / cells.get(k).monthsAPeriod();
                columns.add(table.addSummed(review.segments().get(k).id(), period -> {
                    int to = period == calendar.size() - 1 ? own.size() : Math.min(own.size(), (period + 1) * within);
                    return period * within < to
                            ? Entry.formula(own.range(period * within, to).sum())
                            : Entry.BLANK;
                }));
            }
        }
        table.addResult(
                "Book",
                period -> columns.isEmpty()
                        ? Entry.fixed(calendar.get(period).amount())
                        : Entry.checked(
                                calendar.get(period).amount(),
                                Series.across(columns, period).sum()));
    }
}
