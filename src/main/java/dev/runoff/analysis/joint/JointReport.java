package dev.runoff.analysis.joint;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.estimate.Discounted;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Estimator;
import dev.runoff.estimate.Reserve;
import dev.runoff.estimate.ValuationPosition;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AnalysisCode;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.MackForecast;
import dev.runoff.model.joint.JointChainLadder;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the answer for lines that have been developed together. */
record JointReport(List<JointLine> lines, JointChainLadder joint, Options options, Warnings warnings) {
    JointEstimate write(Estimator estimator) {
        List<JointEstimate.Line> results = lines.stream()
                .map(line -> JointLine.about(line.index(), line.id(), () -> result(line, estimator)))
                .toList();
        warnOfMovedReserves(results);
        Triangle labelled = firstWith(TriangleSpec::origins);
        Triangle dated = firstWith(TriangleSpec::valuation);
        ReserveSums sums = new ReserveSums(labelled, joint);
        List<ValuationPosition> positions = positions();
        int shownOrigins = options.wantsParts() ? labelled.origins() : 0;
        List<Outcome> origins =
                outcomes(IntStream.range(0, shownOrigins).mapToObj(sums::origin).toList());
        List<Double> rates = options.discountRates();
        return new JointEstimate(
                Reserve.of(
                        null,
                        positions.stream().reduce(ValuationPosition.NOTHING, ValuationPosition::plus),
                        outcomes(List.of(sums.total())).get(0),
                        options.levels()),
                IntStream.range(0, shownOrigins)
                        .mapToObj(origin -> Reserve.of(
                                labelled.originLabels().get(origin),
                                positions.get(origin),
                                origins.get(origin),
                                options.levels()))
                        .toList(),
                Estimator.calendar(dated, outcomes(options.wantsParts() ? sums.calendar() : List.of())),
                rates == null
                        ? null
                        : Discounted.of(
                                outcomes(List.of(sums.discounted(rates))).get(0),
                                options.levels(),
                                labelled.originLabels(),
                                outcomes(options.wantsParts() ? sums.discountedOrigins(rates) : List.of())),
                correlation(joint.covariance(sums.total()).total()),
                results,
                IntStream.range(0, options.wantsParts() ? joint.steps().size() : 0)
                        .mapToObj(age -> new JointEstimate.Step(
                                firstWith(TriangleSpec::developments)
                                        .developmentLabels()
                                        .get(age),
                                joint.steps().get(age).together(),
                                correlation(joint.steps().get(age).residualCovariance())))
                        .toList(),
                warnings.list());
    }

    private JointEstimate.Line result(JointLine line, Estimator estimator) {
        MackForecast forecast = joint.line(line.index());
        forecast.pattern().addParameters(line.findings());
        Estimate estimate =
                estimator.report(line.triangle(), ChainLadder.PLAIN, options, new Fit(forecast, line.findings()));
        Reserve alone = Reserve.of(
                null,
                ValuationPosition.ofOrigins(line.triangle(), line.alone().means()).stream()
                        .reduce(ValuationPosition.NOTHING, ValuationPosition::plus),
                line.alone()
                        .project(List.of(new ReserveSums(line.triangle(), line.alone()).total()))
                        .outcomes()
                        .get(0),
                options.levels());
        return new JointEstimate.Line(
                line.id(),
                estimate.total(),
                alone,
                estimate.origins(),
                estimate.calendar(),
                estimate.discounted(),
                estimate.completion(),
                estimate.parameters(),
                estimate.warnings());
    }

    /** Both fits are unbiased, so they should differ by less than the separate one's estimation error. */
    private void warnOfMovedReserves(List<JointEstimate.Line> results) {
        warnings.addNames(
                AnalysisCode.JOINT_FIT_UNSTABLE,
                results.stream()
                        .filter(line -> Math.abs(Vectors.withoutRounding(
                                        line.total().reserve() - line.alone().reserve(),
                                        Math.abs(line.alone().ultimate())))
                                > requireNonNullElse(line.alone().parameterError(), Double.NaN))
                        .map(JointEstimate.Line::id)
                        .toList(),
                "The joint factors move the reserves of lines {} by more than their own chain ladder's parameter error. A covariance"
                        + " from few origins can do that: raise separateLast, or develop fewer lines together.");
    }

    private List<Outcome> outcomes(List<CellSum> sums) {
        return joint.project(sums).outcomes();
    }

    private List<ValuationPosition> positions() {
        List<List<ValuationPosition>> byLine = lines.stream()
                .map(line -> ValuationPosition.ofOrigins(
                        line.triangle(), joint.line(line.index()).means()))
                .toList();
        return IntStream.range(0, byLine.get(0).size())
                .mapToObj(origin -> byLine.stream()
                        .map(line -> line.get(origin))
                        .reduce(ValuationPosition.NOTHING, ValuationPosition::plus))
                .toList();
    }

    /** The first line's triangle that gives the field, or else the first of all. */
    private Triangle firstWith(Function<TriangleSpec, @Nullable Object> field) {
        return lines.stream()
                .map(JointLine::triangle)
                .filter(triangle -> field.apply(triangle.spec()) != null)
                .findFirst()
                .orElse(lines.get(0).triangle());
    }

    private static Grid correlation(double[][] covariance) {
        return new Grid(Matrices.correlation(covariance));
    }
}
