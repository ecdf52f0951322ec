package dev.runoff.web;

import dev.runoff.analysis.ComparisonRequest;
import dev.runoff.analysis.Computation;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.analysis.backtest.BacktestRequest;
import dev.runoff.analysis.batch.BatchRequest;
import dev.runoff.analysis.portfolio.PortfolioRequest;
import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.json.RequestReader;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.table.SavedRequest;
import dev.runoff.table.SavedRequestReading;
import dev.runoff.web.files.Query;
import dev.runoff.web.files.Uploads;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Reopens the workbooks that the service wrote. Their requests are checked like any that a caller sends. */
@Component
class SavedRequests {
    private static final Map<String, Class<?>> TYPES = Map.of(
            "/v1/estimates", EstimateRequest.class,
            "/v1/comparisons", ComparisonRequest.class,
            "/v1/batches", BatchRequest.class,
            "/v1/reviews", ReviewRequest.class,
            "/v1/portfolios", PortfolioRequest.class,
            "/v1/backtests", BacktestRequest.class);

    private static final Warning EDITED = Warning.of(
            FileCode.WORKBOOK_EDITED,
            "Cells of the workbook were changed after the export. The changes were not read, so these are the data and"
                    + " selections as they were exported. To keep a change, make it in the request.");

    private final Computations computations;
    private final RequestReader reader;
    private final Limits limits;

    SavedRequests(Computations computations, RequestReader reader, Limits limits) {
        this.computations = computations;
        this.reader = reader;
        this.limits = limits;
    }

    /** A workbook's request, which is its own answer. */
    record Reopened(String route, Object request, List<Warning> warnings) {
        Computation<Reopened> asAnswer() {
            return new Computation<>() {
                @Override
                public Cost cost() {
                    return Cost.NONE;
                }

                @Override
                public Reopened compute(Estimator estimator) {
                    return Reopened.this;
                }
            };
        }
    }

    Reopened read(HttpServletRequest upload) throws IOException {
        Query.requireNone(upload);
        SavedRequest saved = Uploads.read(upload, file -> computations.run(new SavedRequestReading(file, limits)));
        Class<?> type = TYPES.get(saved.route());
        if (type == null) {
            throw Refusal.invalid(
                    "",
                    "the sheet " + Words.quote(SavedRequest.SHEET) + " names the route " + Words.quote(saved.route())
                            + ", which writes no workbook; send the workbook with that sheet as it was exported");
        }
        return new Reopened(
                saved.route(), reader.read(saved.json(), type), saved.edited() ? List.of(EDITED) : List.of());
    }
}
