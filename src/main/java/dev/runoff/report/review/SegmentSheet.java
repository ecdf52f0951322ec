package dev.runoff.report.review;

import static dev.runoff.report.layout.Formula.sumProduct;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.workings.CashFlowTable;
import dev.runoff.report.workings.PositionColumns;
import dev.runoff.report.workings.RiskTable;
import dev.runoff.report.workings.Workings;
import dev.runoff.review.answer.MethodResult;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One segment's results: the selected reserve, the ultimates and weights behind it, its change and its cash flows. */
final class SegmentSheet {
    private final ReportSheet sheet;
    private final Workings workings;
    private final Triangle triangle;
    private final SegmentResult result;
    private final List<ReviewFigures> origins;
    private final ReviewFigures total;
    private final List<MethodResult> methods;

    SegmentSheet(ReportSheet sheet, Workings workings, Triangle triangle, SegmentResult result) {
        this.sheet = sheet;
        this.workings = workings;
        this.triangle = triangle;
        this.result = result;
        this.origins = result.origins();
        this.total = requireNonNull(result.total());
        this.methods = result.methods().stream()
                .filter(method -> method.problem() == null)
                .toList();
    }

    SegmentCells fill(@Nullable String note, boolean includeUnearned, @Nullable Series rates) {
        sheet.heading("Selected reserve");
        Table table = sheet.tableWithTotal("Origin", triangle.originLabels());
        sheet.paragraph(note);
        sheet.heading("Ultimates by method");
        Table byMethod = sheet.tableWithTotal("Origin", triangle.originLabels());
        List<Series> ultimates =
                methods.stream().map(method -> addUltimates(byMethod, method)).toList();
        sheet.heading("Weights");
        Table weighting = sheet.table("Origin", triangle.originLabels());
        List<Series> weights =
                methods.stream().map(method -> addWeights(weighting, method)).toList();
        weighting.add(
                "Sum",
                Unit.PERCENT,
                origin -> Entry.formula(Series.across(weights, origin).sum()));
        Series selected = byMethod.addResult(
                "Selected",
                origin -> origins.get(origin).ultimateSet() != null
                        ? Entry.input(origins.get(origin).ultimate())
                        : Entry.checked(
                                origins.get(origin).ultimate(),
                                sumProduct(Series.across(weights, origin), Series.across(ultimates, origin))));
        addNotes();

        PositionColumns position = PositionColumns.addTo(
                table,
                workings,
                origin -> requireNonNullElse(origins.get(origin).reconstructed(), 0.0));
        Series ultimate = table.addSummed("Ultimate", origin -> Entry.formula(selected.at(origin)));
        position.addLossRatio(ultimate);
        Series unearned = includeUnearned || total.unearned() == 0 ? null : addUnearned(table, ultimate, weights);
        Series reserve = table.addResult("Reserve", origin -> {
            Formula unpaid = position.unpaid(ultimate.at(origin), origin);
            return Entry.checked(
                    origins.get(origin).reserve(), unearned == null ? unpaid : unpaid.minus(unearned.at(origin)));
        });
        Series caseReserve = position.addSplit(
                reserve,
                origin -> origins.get(origin).caseReserve(),
                origin -> origins.get(origin).ibnr());

        Formula assumptions = result.change() == null
                ? null
                : ChangeTables.addByOrigin(sheet, result.change(), triangle.originLabels(), ultimate);
        RiskTable.add(sheet, total.quantiles());
        SelectedPayments payments = new SelectedPayments(workings, triangle, result);
        List<Series> byPeriod =
                payments.add(methods.stream().map(MethodResult::name).toList(), weights, reserve);
        CashFlowTable flows = CashFlowTable.add(sheet, triangle, result.calendar(), byPeriod, rates);
        Series presentValue =
                flows.factors() == null ? null : payments.addPresentValues(table, byPeriod, flows.factors());
        if (total.standardError() != null) {
            table.add(
                    "Standard error",
                    Unit.MONEY,
                    origin -> Entry.fixed(origins.get(origin).standardError()),
                    Entry.fixed(total.standardError()));
        }
        return new SegmentCells(
                totalOf(position.premium()),
                position.paid().total(),
                totalOf(caseReserve),
                reserve.total(),
                ultimate.total(),
                totalOf(unearned),
                totalOf(presentValue == null ? null : flows.presentValues()),
                assumptions,
                flows.payments(),
                triangle.developmentMonths(),
                workings.checksum()
                        .plus(Series.sumOfAll(ultimates))
                        .plus(ultimate.total())
                        .plus(flows.checksum()),
                new SegmentCells.Origins(
                        triangle.originLabels(),
                        position.premium(),
                        position.paid(),
                        caseReserve,
                        reserve,
                        ultimate,
                        unearned,
                        byPeriod,
                        flows.factors()),
                null,
                null,
                null);
    }

    private Series addUltimates(Table table, MethodResult method) {
        List<MethodResult.Ultimate> figures = requireNonNull(method.origins());
        return table.addSummed(
                method.name(),
                origin -> workings.ultimate(
                        method.name(), origin, figures.get(origin).ultimate()));
    }

    private Series addWeights(Table table, MethodResult method) {
        return table.add(
                method.name(),
                Unit.SHARE,
                origin -> Entry.input(
                        requireNonNull(origins.get(origin).weights()).getOrDefault(method.name(), 0.0)));
    }

    /** What has happened is earned, so the unearned share applies to the methods' expected ultimates. */
    private Series addUnearned(Table results, Series ultimate, List<Series> weights) {
        int[] unended = IntStream.range(0, origins.size())
                .filter(origin -> triangle.earned(origin) < 1)
                .toArray();
        sheet.heading("Expected ultimates of the origins that are not fully earned");
        Table table = sheet.table("Origin", triangle.originsWhere(origin -> triangle.earned(origin) < 1));
        List<Series> byMethod = methods.stream()
                .map(method ->
                        table.add(method.name(), Unit.MONEY, row -> workings.expected(method.name(), unended[row])))
                .toList();
        Series expected = table.add(
                "Selected",
                Unit.MONEY,
                row -> Entry.formula(
                        origins.get(unended[row]).ultimateSet() != null
                                ? ultimate.at(unended[row])
                                : sumProduct(Series.across(weights, unended[row]), Series.across(byMethod, row))));
        Series earned = table.add("Share earned", Unit.PERCENT, row -> Entry.input(triangle.earned(unended[row])));
        return results.addSummed("Unearned", origin -> {
            int row = Arrays.binarySearch(unended, origin);
            return row < 0
                    ? Entry.BLANK
                    : Entry.checked(
                            origins.get(origin).unearned(), expected.at(row).times(Formula.ONE.minus(earned.at(row))));
        });
    }

    private void addNotes() {
        Map<String, List<String>> noted = new LinkedHashMap<>();
        for (ReviewFigures origin : origins) {
            String note = (origin.ultimateSet() == null
                            ? ""
                            : "The ultimate is set, and the weights only time its payments. ")
                    + requireNonNullElse(origin.note(), "");
            if (!note.isEmpty()) {
                noted.computeIfAbsent(note, text -> new ArrayList<>()).add(requireNonNull(origin.origin()));
            }
        }
        noted.forEach((note, labels) -> sheet.paragraph(
                (labels.size() == origins.size() ? "All origins" : String.join(", ", labels)) + ": " + note));
        for (MethodResult method : result.methods()) {
            if (method.problem() != null) {
                sheet.paragraph(
                        method.name() + " has no result: " + method.problem().detail() + ".");
            }
        }
    }

    private static @Nullable Formula totalOf(@Nullable Series column) {
        return column == null ? null : column.total();
    }
}
