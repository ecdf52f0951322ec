package dev.runoff.report.review;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Unit;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.request.ExpensesSpec;

/** A segment's claims handling expenses, on its sheet. */
final class ExpenseItems {
    private ExpenseItems() {}

    static SegmentCells add(ReportSheet sheet, ExpensesSpec spec, ReviewFigures total, SegmentCells cells) {
        sheet.heading("Claims handling expenses");
        Formula rate = sheet.item("Rate", Unit.RATE, Entry.input(spec.rate()));
        Formula share = sheet.item("Share for case reserves", Unit.PERCENT, Entry.input(spec.shareForCases()));
        Formula cases = cells.caseReserve();
        Formula expenses = sheet.item(
                "Expenses",
                Unit.MONEY,
                Entry.checked(
                        total.expenses(),
                        rate.times(
                                cases == null
                                        ? cells.reserve()
                                        : cells.reserve().minus(cases).plus(share.times(cases)))));
        Formula present = cells.presentValue() == null
                ? expenses
                : sheet.item(
                        "Their present value",
                        Unit.MONEY,
                        Entry.checked(
                                total.discountedExpenses(),
                                expenses.times(cells.presentValue()).over(cells.reserve())));
        return cells.withExpenses(expenses)
                .withPresentExpenses(present)
                .withChecksum(cells.checksum().plus(expenses));
    }
}
