package dev.runoff.report.review;

import static java.util.Objects.requireNonNull;

import dev.runoff.estimate.CashFlow;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.workings.CashFlowTable;
import dev.runoff.review.answer.Review;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The cash flows of a book in which every segment has figures. */
final class BookCashFlows {
    /** With more segments, only the book's own column is shown. */
    private static final int MOST_COLUMNS = 200;

    private BookCashFlows() {}

    static void fill(ReportSheet sheet, Review review, List<SegmentCells> cells) {
        List<CashFlow> whole = review.calendar();
        // A ceded triangle with a tail of its own can be paid for longer than the gross one.
        List<CashFlow> calendar =
                review.net() == null ? whole : requireNonNull(review.net().calendar());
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
                columns.add(table.addSummed(
                        review.segments().get(k).id(),
                        period -> within(own, within, period, calendar.size())
                                .map(Entry::formula)
                                .orElse(Entry.BLANK)));
            }
        }
        Series gross = table.addResult(
                "Book",
                period -> columns.isEmpty()
                        ? Entry.fixed(amount(whole, period))
                        : Entry.checked(
                                amount(whole, period),
                                Series.across(columns, period).sum()));
        if (review.ceded() != null) {
            List<CashFlow> theirs = requireNonNull(review.ceded().calendar());
            Series ceded = table.addSummed(
                    "Ceded",
                    period -> Entry.checked(
                            amount(theirs, period),
                            Formula.sumOf(cells.stream()
                                    .filter(segment -> segment.ceded() != null)
                                    .flatMap(segment -> within(
                                            requireNonNull(segment.ceded()).cashFlows(),
                                            months / segment.monthsAPeriod(),
                                            period,
                                            calendar.size())
                                            .stream())
                                    .toList())));
            table.addResult("Net", period -> Entry.formula(gross.at(period).minus(ceded.at(period))));
        }
    }

    /** The sum of a segment's periods that fall into one of the book's, of which the last takes all that is left. */
    private static Optional<Formula> within(Series own, int each, int period, int periods) {
        int to = period == periods - 1 ? own.size() : Math.min(own.size(), (period + 1) * each);
        return period * each < to ? Optional.of(own.range(period * each, to).sum()) : Optional.empty();
    }

    private static double amount(List<CashFlow> calendar, int period) {
        return period < calendar.size() ? calendar.get(period).amount() : 0;
    }
}
