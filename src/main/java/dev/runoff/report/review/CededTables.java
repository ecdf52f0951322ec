package dev.runoff.report.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.estimate.CashFlow;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.workings.CashFlowTable;
import dev.runoff.report.workings.Workings;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.SideResult;
import dev.runoff.review.request.CededSpec;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The ceded and net figures of a segment, on its sheet.
 *
 * @param data the reinsurers' triangle, if a share of the IBNR goes with it
 * @param projected the cells of their triangle, if it is projected by itself
 */
record CededTables(
        ReportSheet sheet,
        CededSpec spec,
        SegmentResult result,
        SegmentCells gross,
        @Nullable Workings data,
        @Nullable SegmentCells projected) {

    /** The columns of one side. */
    private record Columns(Series paid, @Nullable Series caseReserve, Series reserve, Series ultimate) {}

    SegmentCells add() {
        SideResult ceded = requireNonNull(result.ceded());
        sheet.heading("Ceded to reinsurers");
        Formula recovered = Formula.ONE.minus(
                sheet.item("Expected default", Unit.RATE, Entry.input(requireNonNullElse(spec.defaultRate(), 0.0))));
        Table table = sheet.tableWithTotal("Origin", gross.origins().labels());
        Columns columns = addCeded(table, rows(ceded), recovered);
        Series ratio = projected != null
                ? null
                : table.add(
                        "Ceded over gross reserve",
                        Unit.PERCENT,
                        origin -> Entry.formula(gross.origins()
                                .reserve()
                                .at(origin)
                                .ifZero(
                                        Formula.ZERO,
                                        columns.reserve
                                                .at(origin)
                                                .over(gross.origins().reserve().at(origin)))));
        addNet(columns);

        List<CashFlow> calendar = requireNonNull(ceded.calendar());
        int periods = Math.max(
                gross.cashFlows().size(),
                projected == null ? calendar.size() : projected.cashFlows().size());
        sheet.heading("Ceded and net cash flows");
        Table flows = sheet.tableWithTotal("Period", CashFlowTable.numbers(periods));
        Series payments = flows.addSummed(
                "Ceded",
                period -> Entry.checked(
                        period < calendar.size() ? calendar.get(period).amount() : 0,
                        cededPayment(period, ratio, recovered)));
        flows.addSummed(
                "Net", period -> Entry.formula(at(gross.cashFlows(), period).minus(payments.at(period))));
        Formula value = columns.reserve.total();
        Series factors = gross.origins().factors();
        if (factors != null) {
            Formula discounted = projected != null
                    ? projected.value().times(recovered)
                    : Formula.sumProduct(payments.range(0, factors.size()), factors.all());
            value = sheet.item(
                    "Ceded present value",
                    Unit.MONEY,
                    Entry.checked(ceded.total().discounted(), discounted));
            sheet.item(
                    "Net present value",
                    Unit.MONEY,
                    Entry.checked(
                            requireNonNull(result.net()).total().discounted(),
                            gross.value().minus(value)));
        }
        Formula checksum = gross.checksum()
                .plus(columns.ultimate.total())
                .plus(projected != null ? projected.checksum() : data != null ? data.checksum() : Formula.ZERO);
        return gross.withCeded(new SegmentCells.Ceded(
                        columns.paid.total(), columns.ultimate.total(), columns.reserve.total(), value, payments))
                .withChecksum(checksum);
    }

    private Columns addCeded(Table table, List<ReviewFigures> rows, Formula recovered) {
        Series share = projected != null
                ? null
                : table.add(
                        data == null ? "Share" : "Share of the IBNR",
                        Unit.PERCENT,
                        origin -> Entry.input(spec.shareOf(origin)));
        // The reinsurers' own projection, or else the share of the gross.
        SegmentCells.Origins source = (projected != null ? projected : gross).origins();
        BiFunction<@Nullable Series, Integer, Formula> part = (column, origin) -> column == null
                ? Formula.ZERO
                : share == null ? column.at(origin) : share.at(origin).times(column.at(origin));
        Series paid = table.addSummed(
                "Paid to date",
                origin -> Entry.checked(
                        rows.get(origin).paid(),
                        data != null ? data.paid().at(origin) : part.apply(source.paid(), origin)));
        Series incurred = data == null ? null : data.incurred();
        Series cases = source.caseReserve() == null
                ? null
                : table.addSummedIfWhole(
                        "Case reserve",
                        origin -> Entry.checked(
                                rows.get(origin).caseReserve(),
                                incurred != null
                                        ? incurred.at(origin).minus(paid.at(origin))
                                        : part.apply(source.caseReserve(), origin)));
        Series reserve = table.addResult("Reserve", origin -> {
            Formula whole = part.apply(source.reserve(), origin);
            return Entry.checked(
                    rows.get(origin).reserve(),
                    recovered.times(
                            incurred == null || cases == null
                                    ? whole
                                    : cases.at(origin).plus(whole).minus(part.apply(source.caseReserve(), origin))));
        });
        Series ultimate = table.addSummed("Ultimate", origin -> {
            Formula earned = paid.at(origin).plus(reserve.at(origin));
            return Entry.checked(
                    rows.get(origin).ultimate(),
                    source.unearned() == null ? earned : earned.plus(part.apply(source.unearned(), origin)));
        });
        return new Columns(paid, cases, reserve, ultimate);
    }

    private void addNet(Columns ceded) {
        List<ReviewFigures> rows = rows(requireNonNull(result.net()));
        SegmentCells.Origins whole = gross.origins();
        sheet.heading("Net of reinsurance");
        Table table = sheet.tableWithTotal("Origin", whole.labels());
        table.addSummed(
                "Paid to date",
                origin -> Entry.checked(
                        rows.get(origin).paid(), whole.paid().at(origin).minus(ceded.paid.at(origin))));
        table.addSummed(
                "Ultimate",
                origin -> Entry.checked(
                        rows.get(origin).ultimate(), whole.ultimate().at(origin).minus(ceded.ultimate.at(origin))));
        Series reserve = table.addResult(
                "Reserve",
                origin -> Entry.checked(
                        rows.get(origin).reserve(), whole.reserve().at(origin).minus(ceded.reserve.at(origin))));
        Series grossCases = whole.caseReserve();
        Series cededCases = ceded.caseReserve;
        if (grossCases != null && cededCases != null && cededCases.isWhole()) {
            Series cases = table.addSummed(
                    "Case reserve",
                    origin -> Entry.checked(
                            rows.get(origin).caseReserve(),
                            grossCases.at(origin).minus(cededCases.at(origin))));
            table.addSummed(
                    "IBNR",
                    origin -> Entry.checked(
                            rows.get(origin).ibnr(), reserve.at(origin).minus(cases.at(origin))));
        }
    }

    private Formula cededPayment(int period, @Nullable Series ratio, Formula recovered) {
        if (ratio == null) {
            return at(requireNonNull(projected).cashFlows(), period).times(recovered);
        }
        List<Series> byOrigin = gross.origins().payments();
        return period < byOrigin.size()
                ? Formula.sumProduct(ratio.all(), byOrigin.get(period).all())
                : ratio.at(0).times(at(gross.cashFlows(), period));
    }

    private static Formula at(Series flows, int period) {
        return period < flows.size() ? flows.at(period) : Formula.ZERO;
    }

    /** A stated reserve has no origins, and its total is its one row. */
    private static List<ReviewFigures> rows(SideResult side) {
        return side.origins() == null || side.origins().isEmpty() ? List.of(side.total()) : side.origins();
    }
}
