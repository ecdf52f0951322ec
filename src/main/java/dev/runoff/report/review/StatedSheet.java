package dev.runoff.report.review;

import static java.util.Objects.requireNonNull;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.workings.CashFlowTable;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.UltimateChange;
import dev.runoff.review.derive.StatedReserves;
import dev.runoff.review.request.SegmentPlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sheet of a reserve that is set by judgement. */
final class StatedSheet {
    private StatedSheet() {}

    static SegmentCells fill(ReportSheet sheet, SegmentPlan plan, SegmentResult result, @Nullable Series rates) {
        ReviewFigures total = requireNonNull(result.total());
        List<String> row = List.of("Stated");
        sheet.heading("Stated reserve");
        Table table = sheet.tableWithTotal("Reserve", row);
        Series paid = table.addSummed("Paid to date", only -> Entry.input(total.paid()));
        Series reserve = table.addResult("Reserve", only -> Entry.input(total.reserve()));
        Series cases = table.addSummed("Case reserve", only -> Entry.input(requireNonNull(total.caseReserve())));
        table.addSummed(
                "IBNR", only -> Entry.checked(total.ibnr(), reserve.at(0).minus(cases.at(0))));
        Series ultimate = table.addSummed(
                "Ultimate", only -> Entry.checked(total.ultimate(), paid.at(0).plus(reserve.at(0))));
        table.add("Standard error", Unit.MONEY, only -> Entry.fixed(total.standardError()));
        sheet.paragraph(plan.spec().note());

        double[] given = StatedReserves.yearlyShares(requireNonNull(plan.spec().stated()));
        sheet.heading("Timing");
        Series shares = sheet.table("Year", CashFlowTable.numbers(given.length))
                .add("Share paid", Unit.PERCENT, year -> Entry.input(given[year]));
        CashFlowTable flows = CashFlowTable.add(
                sheet,
                plan.valuation(),
                12,
                given.length,
                year -> Entry.checked(
                        result.calendar().get(year).amount(), reserve.at(0).times(shares.at(year))),
                rates);
        UltimateChange change = result.change();
        Formula assumptions = null;
        if (change != null) {
            sheet.heading("Change since the last review");
            Formula previous = sheet.item(
                    "Previous ultimate", Unit.MONEY, Entry.fixed(change.total().previousUltimate()));
            assumptions = sheet.item(
                    "Assumptions",
                    Unit.MONEY,
                    Entry.checked(change.total().assumptions(), ultimate.at(0).minus(previous)));
        }
        return new SegmentCells(
                Formula.ZERO,
                paid.total(),
                cases.total(),
                reserve.total(),
                ultimate.total(),
                null,
                flows.presentValues() == null ? null : flows.presentValues().total(),
                assumptions,
                flows.payments(),
                12,
                ultimate.total().plus(cases.total()).plus(flows.checksum()),
                new SegmentCells.Origins(row, null, paid, cases, reserve, ultimate, null, List.of(), flows.factors()),
                null,
                null,
                null);
    }
}
