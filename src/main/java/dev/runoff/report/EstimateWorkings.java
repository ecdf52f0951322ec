package dev.runoff.report;

import dev.runoff.analysis.ComparisonRequest;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.report.layout.Book;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.workings.CashFlowTable;
import dev.runoff.report.workings.NamedMethod;
import dev.runoff.report.workings.PositionColumns;
import dev.runoff.report.workings.RiskTable;
import dev.runoff.report.workings.Wording;
import dev.runoff.report.workings.Workings;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;

/** The sheets for a reader of an estimate or a comparison. Each method returns the formulas that show an edit. */
record EstimateWorkings(Book workbook, JsonMapper mapper) {

    List<Formula> add(EstimateRequest request, Estimate estimate) {
        if (estimate.completion() == null) {
            return List.of();
        }
        Triangle triangle = Triangle.of(request.triangle());
        NamedMethod method = new NamedMethod(
                request.model().type(), request.model(), request.adjustments(), null, estimate.workings(), null);
        ReportSheet sheet = resultSheet("Reserve", triangle);
        Workings workings = new Workings(workbook, null, triangle);
        workings.addMethods(List.of(method), mapper);

        List<Reserve> origins = estimate.origins();
        sheet.heading("Reserve by origin, under " + method.name());
        Table table = sheet.tableWithTotal("Origin", triangle.originLabels());
        PositionColumns position = PositionColumns.addTo(
                table, workings, origin -> origins.get(origin).reconstructed());
        Series ultimate = table.addSummed(
                "Ultimate",
                origin -> workings.ultimate(
                        method.name(), origin, origins.get(origin).ultimate()));
        position.addLossRatio(ultimate);
        Series reserve = table.addResult(
                "Reserve",
                origin -> Entry.checked(origins.get(origin).reserve(), position.unpaid(ultimate.at(origin), origin)));
        position.addSplit(
                reserve,
                origin -> origins.get(origin).caseReserve(),
                origin -> origins.get(origin).ibnr());
        if (estimate.total().standardError() != null) {
            table.add(
                    "Standard error",
                    Unit.MONEY,
                    origin -> Entry.fixed(origins.get(origin).standardError()),
                    Entry.fixed(estimate.total().standardError()));
        }
        RiskTable.add(sheet, estimate.total().quantiles());
        Series rates = CashFlowTable.addRates(
                sheet, request.options() == null ? null : request.options().discountRates());
        CashFlowTable flows = CashFlowTable.add(
                sheet,
                triangle,
                estimate.calendar(),
                workings.periods() == 0 ? List.of() : workings.addPayments(method.name()),
                rates);
        workbook.write(sheet);
        workings.write();
        return List.of(workings.checksum().plus(ultimate.total()).plus(flows.checksum()));
    }

    List<Formula> add(ComparisonRequest request, ComparisonRequest.Comparison comparison) {
        List<NamedMethod> methods = new ArrayList<>();
        List<Estimate> estimates = new ArrayList<>();
        List<String> names = ResultList.namesOf(request.models());
        for (int k = 0; k < names.size(); k++) {
            Estimate estimate = comparison.results().get(k).estimate();
            if (estimate != null && estimate.completion() != null) {
                methods.add(
                        new NamedMethod(names.get(k), request.models().get(k), null, null, estimate.workings(), null));
                estimates.add(estimate);
            }
        }
        if (methods.isEmpty()) {
            return List.of();
        }
        Triangle triangle = Triangle.of(request.triangle());
        ReportSheet sheet = resultSheet("Ultimates", triangle);
        Workings workings = new Workings(workbook, null, triangle);
        workings.addMethods(methods, mapper);
        sheet.heading("Ultimates by model");
        Table table = sheet.tableWithTotal("Origin", triangle.originLabels());
        PositionColumns.addTo(table, workings, origin -> 0);
        List<Series> ultimates = IntStream.range(0, methods.size())
                .mapToObj(k -> table.addSummed(
                        methods.get(k).name(),
                        origin -> workings.ultimate(
                                methods.get(k).name(),
                                origin,
                                estimates.get(k).origins().get(origin).ultimate())))
                .toList();
        sheet.heading("Reserve by model");
        Table reserves =
                sheet.table("Model", methods.stream().map(NamedMethod::name).toList());
        reserves.add(
                "Reserve",
                Unit.MONEY,
                k -> Entry.checked(
                        estimates.get(k).total().reserve(),
                        ultimates.get(k).total().minus(workings.paid().total())));
        reserves.add(
                "Standard error",
                Unit.MONEY,
                k -> Entry.fixed(estimates.get(k).total().standardError()));
        workbook.write(sheet);
        workings.write();
        return List.of(workings.checksum().plus(Series.sumOfAll(ultimates)));
    }

    private ReportSheet resultSheet(String name, Triangle triangle) {
        return new ReportSheet(
                workbook.tab(name),
                ReportSheet.Role.RESULTS,
                Workings.magnitudeOf(triangle),
                name + Wording.asAt(triangle.spec().valuation()),
                ReportSheet.LEGEND);
    }
}
