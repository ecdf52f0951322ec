package dev.runoff.report;

import dev.runoff.analysis.ComparisonRequest;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.analysis.batch.BatchRequest;
import dev.runoff.analysis.batch.BatchRun;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Estimator;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.xlsx.XlsxWriter;
import java.util.List;
import java.util.function.BiFunction;
import tools.jackson.databind.json.JsonMapper;

/** The export of an estimate, a comparison or a batch: tables for programs, then any workings, then the request. */
public final class EstimatesExport implements Export {
    private final ResultList results;
    private final String route;
    private final Object request;
    private final BiFunction<XlsxWriter, Estimator, List<Formula>> workings;

    private EstimatesExport(
            ResultList results,
            String route,
            Object request,
            BiFunction<XlsxWriter, Estimator, List<Formula>> workings) {
        this.results = results;
        this.route = route;
        this.request = request;
        this.workings = workings;
    }

    public static Export of(EstimateRequest request, Estimate estimate) {
        return new EstimatesExport(
                ResultList.of(estimate), "/v1/estimates", request, (workbook, estimator) -> List.of());
    }

    static Export withoutRequest(Estimate estimate) {
        return new EstimatesExport(
                ResultList.of(estimate), "/v1/estimates", java.util.Map.of(), (workbook, estimator) -> List.of());
    }

    public static Export of(ComparisonRequest request, ComparisonRequest.Comparison comparison) {
        return new EstimatesExport(
                ResultList.of(request, comparison), "/v1/comparisons", request, (workbook, estimator) -> List.of());
    }

    public static Export of(BatchRun run, BatchRequest.Batch batch) {
        return new EstimatesExport(
                ResultList.of(batch), "/v1/batches", run.request(), (workbook, estimator) -> List.of());
    }

    @Override
    public FlatTable table() {
        return new SummaryTable(results);
    }

    @Override
    public void addSheets(XlsxWriter workbook, JsonMapper mapper, Estimator estimator) {
        RequestSheet saved = new RequestSheet(workbook);
        new EstimateSheets(results, workbook, mapper).write();
        saved.write(route, request, workings.apply(workbook, estimator), mapper);
    }
}
