package dev.runoff.analysis.portfolio;

import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Estimator;
import dev.runoff.estimate.ValuationPosition;
import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.List;

/** One line fitted alone. */
record FittedLine(
        int index,
        String name,
        Triangle triangle,
        Estimate estimate,
        AnalyticForecast forecast,
        ReserveSums sums,
        List<ValuationPosition> positions) {

    static FittedLine of(PortfolioRequest.Line line, int index, Options options, Estimator estimator) {
        try {
            if (line.model().runs() > 0 || !line.model().givesErrors()) {
                throw cannotTakePart(line);
            }
            Triangle triangle = Triangle.of(line.triangle());
            return estimator.fit(triangle, line.model(), options, fit -> {
                if (!(fit.forecast() instanceof AnalyticForecast forecast)) {
                    throw cannotTakePart(line);
                }
                Estimate estimate = estimator.report(triangle, line.model(), options, fit);
                if (estimate.total().standardError() == null) {
                    throw Refusal.of(
                            ProblemCode.NOT_IDENTIFIED,
                            "/triangle",
                            "it has too few observations for a standard error, which a portfolio"
                                    + " needs: add origins, or use credibility with priors");
                }
                return new FittedLine(
                        index,
                        line.name(),
                        triangle,
                        estimate,
                        forecast,
                        new ReserveSums(triangle, forecast),
                        ValuationPosition.ofOrigins(triangle, forecast.means()));
            });
        } catch (Refusal refusal) {
            throw refusal.moved("/", "/lines/" + index + "/").about("line " + Words.quote(line.name()));
        }
    }

    private static Refusal cannotTakePart(PortfolioRequest.Line line) {
        return Refusal.of(
                ProblemCode.MODEL_NOT_SUPPORTED,
                "/model/type",
                line.model().type()
                        + (line.model().givesErrors()
                                ? " simulates, so it has no cell covariance"
                                : " has no standard error, so it has no risk")
                        + " to correlate: use a model with errors"
                        + " in closed form, such as cross-classified or chain-ladder, or join the lines in a review");
    }
}
