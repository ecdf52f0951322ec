package dev.runoff.report;

import dev.runoff.analysis.ComparisonRequest;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.analysis.batch.BatchRequest;
import dev.runoff.analysis.batch.BatchRun;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.MethodWorkings;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.workings.Workings;
import dev.runoff.report.xlsx.XlsxWriter;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** The export of an estimate, a comparison or a batch: tables for programs, then any workings, then the request. */
public final class EstimatesExport implements Export {
    private final ResultList results;
    private final String route;
    private final Object request;
    private final Function<EstimateWorkings, List<Formula>> workings;

    private EstimatesExport(
            ResultList results, String route, Object request, Function<EstimateWorkings, List<Formula>> workings) {
        this.results = results;
        this.route = route;
        this.request = request;
        this.workings = workings;
    }

    public static Export of(EstimateRequest request, Estimate estimate) {
        return new EstimatesExport(
                ResultList.of(estimate), "/v1/estimates", request, sheets -> sheets.add(request, estimate));
    }

    public static Export of(ComparisonRequest request, ComparisonRequest.Comparison comparison) {
        return new EstimatesExport(
                ResultList.of(request, comparison),
                "/v1/comparisons",
                request,
                sheets -> sheets.add(request, comparison));
    }

    public static Export of(BatchRun run, BatchRequest.Batch batch) {
        return new EstimatesExport(ResultList.of(batch), "/v1/batches", run.request(), sheets -> List.of());
    }

    /** What the workings add to the cost of a workbook. */
    public static Cost workingsCost(EstimateRequest request) {
        return workingsCost(request.triangle(), request.options(), List.of(request.model()));
    }

    public static Cost workingsCost(ComparisonRequest request) {
        return workingsCost(request.triangle(), request.options(), request.models());
    }

    private static Cost workingsCost(TriangleSpec triangle, @Nullable Options options, List<ModelSpec> models) {
        long live = models.stream()
                .filter(model -> MethodWorkings.patternOf(model) != null)
                .count();
        return Options.of(options, Detail.FULL).wantsMatrices()
                ? Workings.cost(triangle.extent(), (int) live, live)
                : Cost.NONE;
    }

    @Override
    public FlatTable table() {
        return new SummaryTable(results);
    }

    @Override
    public void addSheets(XlsxWriter workbook, JsonMapper mapper) {
        RequestSheet saved = new RequestSheet(workbook);
        new EstimateSheets(results, workbook, mapper).write();
        saved.write(route, request, workings.apply(new EstimateWorkings(workbook, mapper)), mapper);
    }
}
