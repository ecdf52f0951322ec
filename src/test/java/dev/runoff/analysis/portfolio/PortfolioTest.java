package dev.runoff.analysis.portfolio;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.analysis.granularity.AggregationRequest;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.numeric.Draws;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Moments;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Problem;
import dev.runoff.triangle.CoarseMesh;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Parallel;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortfolioTest {
    private static final ModelSpec POISSON = model("{'type':'cross-classified'}");
    private static final Grid ONES = new Grid(Matrices.filled(2, 2, 1));

    @ParameterizedTest
    @CsvSource({
        "-0.5, 0.78, 0.03",
        "0, 0.78, 0.03",
        "0.3, 0.78, 0.03",
        "0.9, 0.78, 0.03",
        "-0.5, 0.62, 0.05",
        "0, 0.62, 0.05",
        "0.3, 0.62, 0.05",
        "0.9, 0.62, 0.05"
    })
    void theEstimateRecoversAKnownCorrelation(double correlation, double secondDecay, double allowedBias) {
        List<Portfolio.Correlation> trials = Parallel.map(
                400,
                seed -> portfolio(null, lines(correlatedSquares(new Draws(seed, 0), correlation, secondDecay), POISSON))
                        .correlation());
        Moments estimates = new Moments();
        trials.forEach(trial -> estimates.add(trial.estimate().at(0, 1)));
        double reported = Math.sqrt(trials.stream()
                .mapToDouble(trial -> Math.pow(trial.standardError().at(0, 1), 2))
                .average()
                .orElseThrow());

        assertThat(estimates.mean()).isCloseTo(correlation, within(allowedBias));
        assertThat(reported).isCloseTo(Math.sqrt(estimates.variance()), withinPercentage(20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cross-classified", "chain-ladder"})
    void theTotalsErrorMatchesTheTrueSpread(String type) {
        ModelSpec model = model("{'type':'" + type + "'}");
        double ratio = Synthetic.errorRatio(500, draws -> {
            List<double[][]> squares = correlatedSquares(draws, -0.6, 0.7);
            Reserve total = portfolio(new Grid(new double[][] {{1, -0.6}, {-0.6, 1}}), lines(squares, model))
                    .total();
            return new Synthetic.Miss(
                    total.reserve()
                            - squares.stream().mapToDouble(Synthetic::future).sum(),
                    total.standardError());
        });
        assertThat(ratio).isCloseTo(1, within(0.12));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20, 50})
    void theEstimateIsAValidMatrixForLinesOfDifferentSizes(int count) {
        Draws draws = new Draws(count, 0);
        List<double[][]> squares = IntStream.range(0, count)
                .mapToObj(line -> Synthetic.poissonSquare(draws, 8 + line % 4, 5))
                .toList();
        Portfolio portfolio = portfolio(null, lines(squares, POISSON));

        GivenCorrelation.check(portfolio.correlation().estimate(), count, "line");
        assertThat(portfolio.lines().stream().mapToDouble(Portfolio.Line::share).sum())
                .isCloseTo(1, within(1e-9));
        assertThat(portfolio.total().standardError())
                .isBetween(
                        portfolio.diversification().atLowerCorrelation(),
                        portfolio.diversification().atHigherCorrelation());
        assertThat(portfolio.diversification().atLowerCorrelation())
                .isGreaterThan(portfolio.total().standardError() / 2);
        assertThat(portfolio.warnings()).extracting(Warning::code).contains("correlation-attenuated");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chain-ladder",
                "calendar-effects",
                "cape-cod",
                "credibility",
                "paid-incurred",
                "growth-curve",
                "credibility-log-factors"
            })
    void copiesOfALineAreFoundToMoveTogetherAndDoNotDiversify(String name) {
        PortfolioRequest.Line line = example(name);
        Portfolio portfolio =
                portfolio(null, List.of(line, new PortfolioRequest.Line("copy", line.triangle(), line.model())));
        Reserve alone = estimate(line.triangle(), line.model()).total();

        assertThat(portfolio.lines().get(0).total()).isEqualTo(alone);
        assertThat(portfolio.correlation().estimate().at(0, 1)).isGreaterThan(0.999);
        assertThat(portfolio.total().standardError()).isCloseTo(2 * alone.standardError(), withinPercentage(2));
    }

    @Test
    void linesOfEveryAnalyticModelCombine() {
        List<PortfolioRequest.Line> lines = Stream.of(
                        "calendar-effects", "frequency-severity", "paid-incurred", "credibility-log-factors")
                .map(PortfolioTest::example)
                .toList();
        Portfolio estimated = portfolio(null, lines);
        Portfolio independent = new PortfolioRequest(
                        lines, new Grid(Matrices.identity(4)), new Options(null, List.of(0.0), null))
                .compute(Fixtures.ESTIMATOR);
        double squares = lines.stream()
                .mapToDouble(line ->
                        Math.pow(estimate(line.triangle(), line.model()).total().standardError(), 2))
                .sum();

        GivenCorrelation.check(estimated.correlation().estimate(), 4, "line");
        assertThat(independent.total().standardError()).isCloseTo(Math.sqrt(squares), within(1e-6));
        assertThat(independent.discounted().standardError()).isCloseTo(Math.sqrt(squares), within(1e-6));
    }

    @Test
    void aQuarterlyLineCorrelatesWithItsOwnYearlySums() {
        Draws draws = new Draws(3, 0);
        TriangleSpec quarters = triangle(
                Synthetic.upperTriangle(Synthetic.square(
                        32,
                        32,
                        (origin, age) -> Synthetic.gamma(draws, 500 * Math.pow(0.9, age), 1000 * Math.pow(0.9, age)))),
                "'originMonths':3");
        TriangleSpec years = new AggregationRequest(quarters, 12, CoarseMesh.Preserve.CALENDAR)
                .compute(Fixtures.ESTIMATOR)
                .triangle();
        List<PortfolioRequest.Line> lines = List.of(
                new PortfolioRequest.Line("quarters", quarters, POISSON),
                new PortfolioRequest.Line("years", years, POISSON));

        assertThat(portfolio(null, lines).correlation().estimate().at(0, 1)).isGreaterThan(0.85);
        assertThat(portfolio(ONES, lines).diversification().benefitShare()).isBetween(0.0, 0.25);
    }

    @Test
    void theLikelihoodsGradientMatchesFiniteDifferences() {
        Warnings warnings = new Warnings();
        List<FittedLine> fitted = Stream.of("paid-incurred", "credibility", "calendar-effects")
                .map(name -> FittedLine.of(example(name), 0, Options.BARE, Fixtures.ESTIMATOR))
                .toList();
        CommonMesh alignment = CommonMesh.of(fitted, warnings);
        CorrelationLikelihood likelihood = new CorrelationLikelihood(
                3,
                LinkedResiduals.of(
                        fitted.stream()
                                .map(line -> new AlignedLine(line, alignment).observations())
                                .toList(),
                        warnings));
        double[] point = {1.1, 0.3, 0.8, -0.4, 0.2, 1.3};
        double[] gradient = new double[6];
        likelihood.at(point, gradient);
        BiFunction<Integer, Double, Double> moved =
                (entry, by) -> likelihood.at(Vectors.of(6, k -> point[k] + (k == entry ? by : 0)), new double[6]);

        assertThat(gradient)
                .containsExactly(
                        Vectors.of(6, k -> (moved.apply(k, 1e-6) - moved.apply(k, -1e-6)) / 2e-6), within(1e-7));
    }

    @Test
    void eachFaultHasItsOwnMessage() {
        PortfolioRequest.Line sound = example("chain-ladder");
        Function<PortfolioRequest.Line, Problem> with = other -> refusal(() -> portfolio(null, List.of(sound, other)));
        Problem failing = with.apply(
                new PortfolioRequest.Line("Marine", triangle("{'basis':'incremental','values':[[0,5],[3]]}"), POISSON));

        assertThat(failing.detail()).startsWith("line \"Marine\"");
        assertThat(failing.errors().get(0).pointer()).startsWith("/lines/1/triangle");
        assertThat(with.apply(example("bootstrap")).code()).isEqualTo("model-not-supported");
        assertThat(with.apply(new PortfolioRequest.Line(
                                "New", triangle("{'basis':'incremental','values':[[9,5,1],[8,3],[7]]}"), POISSON))
                        .code())
                .isEqualTo("too-few-common-cells");
        assertThat(refusal(() -> GivenCorrelation.check(
                                new Grid(new double[][] {{1, 0.9, -0.9}, {0.9, 1, 0.9}, {-0.9, 0.9, 1}}), 3, "line"))
                        .detail())
                .contains("no correlation matrix", "0.555");
        assertThat(refusal(() -> GivenCorrelation.check(new Grid(new double[][] {{1, 0.5}, {0.4, 1}}), 2, "line"))
                        .detail())
                .contains("symmetric");
    }

    private static List<double[][]> correlatedSquares(Draws draws, double correlation, double secondDecay) {
        double[][] first = Synthetic.square(10, 10, (origin, age) -> draws.normal());
        double[][] second = Synthetic.square(
                10,
                10,
                (origin, age) ->
                        correlation * first[origin][age] + Math.sqrt(1 - correlation * correlation) * draws.normal());
        BiFunction<double[][], Double, double[][]> amounts =
                (noise, decay) -> Synthetic.square(10, 10, (origin, age) -> {
                    double mean = 10 * Synthetic.mean(origin, 0) * Math.pow(decay, age);
                    return mean + Math.sqrt(4 * mean) * noise[origin][age];
                });
        return List.of(amounts.apply(first, 0.78), amounts.apply(second, secondDecay));
    }

    private static PortfolioRequest.Line example(String name) {
        EstimateRequest request = Fixtures.MAPPER.readValue(Path.of("examples", name + ".json"), EstimateRequest.class);
        return new PortfolioRequest.Line(name, request.triangle(), request.model());
    }

    private static List<PortfolioRequest.Line> lines(List<double[][]> squares, ModelSpec model) {
        return IntStream.range(0, squares.size())
                .mapToObj(line ->
                        new PortfolioRequest.Line("line " + line, Synthetic.upperTriangle(squares.get(line)), model))
                .toList();
    }

    private static Portfolio portfolio(Grid correlation, List<PortfolioRequest.Line> lines) {
        return new PortfolioRequest(lines, correlation, null).compute(Fixtures.ESTIMATOR);
    }
}
