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
import dev.runoff.estimate.CashFlow;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.RunningMoments;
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
                seed -> portfolio(
                                null,
                                lines(correlatedSquares(new RandomDraws(seed, 0), correlation, secondDecay), POISSON))
                        .correlation());
        RunningMoments estimates = new RunningMoments();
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
        RandomDraws draws = new RandomDraws(count, 0);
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
        RandomDraws draws = new RandomDraws(3, 0);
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

    @ParameterizedTest
    @ValueSource(strings = {"cross-classified", "chain-ladder"})
    void theErrorsOfACashFlowAndOfAnOriginMatchTheTrueSpread(String type) {
        ModelSpec model = model("{'type':'" + type + "'}");
        List<double[]> trials = Parallel.map(500, seed -> {
            List<double[][]> squares = correlatedSquares(new RandomDraws(seed, 1), -0.6, 0.7);
            Portfolio portfolio = portfolio(new Grid(new double[][] {{1, -0.6}, {-0.6, 1}}), lines(squares, model));
            double flowMiss = portfolio.calendar().get(1).amount();
            double originMiss = portfolio.origins().get(7).reserve();
            for (double[][] square : squares) {
                flowMiss -= Vectors.sum(Vectors.of(8, k -> square[2 + k][9 - k]));
                originMiss -= Vectors.sum(Vectors.of(7, k -> square[7][3 + k]));
            }
            return new double[] {
                portfolio.calendar().get(1).standardError(),
                flowMiss,
                portfolio.origins().get(7).standardError(),
                originMiss
            };
        });
        double[] squares = Vectors.of(
                4,
                k -> trials.stream().mapToDouble(trial -> trial[k] * trial[k]).sum());

        assertThat(Math.sqrt(squares[0] / squares[1])).isCloseTo(1, within(0.12));
        assertThat(Math.sqrt(squares[2] / squares[3])).isCloseTo(1, within(0.12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'type':'chain-ladder'",
                "'type':'chain-ladder','layer':'incurred'",
                "'type':'cape-cod','layer':'incurred'",
                "'type':'cross-classified'",
                "'type':'cross-classified','randomCalendar':'independent','calendarSd':0.05",
                "'type':'cross-classified','randomCalendar':'random-walk'",
                "'type':'cross-classified','smooth':['origin']",
                "'type':'incremental-additive'",
                "'type':'consensus'",
                "'type':'paid-incurred'",
                "'type':'credibility','weights':'volume'",
                "'type':'credibility','layer':'incurred','priorMean':[0.6,0.1,0,0,0,0,0,0,0,0],"
                        + "'priorMeanSd':[0.1,0.1,0.1,0.1,0.1,0.1,0.1,0.1,0.1,0.1]"
            })
    void everyPartOfTwoCopiesIsTwiceTheLines(String settings) {
        TriangleSpec book = triangle(
                Fixtures.sample("paid-incurred"),
                "'exposure':[21000,22000,24000,20000,25000,26000,24000,26000,29000,32000]");
        PortfolioRequest.Line line = new PortfolioRequest.Line("one", book, model("{" + settings + "}"));
        List<PortfolioRequest.Line> lines = List.of(line, new PortfolioRequest.Line("two", book, line.model()));
        Estimate alone = estimate(book, "{" + settings + "}", "{'discountRates':[0.03]}");
        Portfolio both =
                new PortfolioRequest(lines, ONES, new Options(null, List.of(0.03), null)).compute(Fixtures.ESTIMATOR);

        assertThat(portfolio(null, lines).correlation().estimate().at(0, 1)).isGreaterThan(0.999);
        assertThat(both.total().ibnr()).isCloseTo(2 * alone.total().ibnr(), within(1e-6));
        assertThat(both.calendar()).zipSatisfy(alone.calendar(), (joint, own) -> {
            assertThat(joint.date()).isEqualTo(own.date());
            assertTwice(joint.amount(), joint.standardError(), own.amount(), own.standardError());
        });
        assertThat(both.origins()).zipSatisfy(alone.origins(), (joint, own) -> {
            assertThat(joint.origin()).isEqualTo(own.origin());
            assertTwice(joint.ultimate(), joint.standardError(), own.ultimate(), own.standardError());
        });
        assertThat(both.discounted().origins())
                .zipSatisfy(
                        alone.discounted().origins(),
                        (joint, own) -> assertTwice(
                                joint.reserve(), joint.standardError(), own.reserve(), own.standardError()));
    }

    @Test
    void thePartsOfLinesOnDifferentMeshesAddUp() {
        RandomDraws draws = new RandomDraws(5, 0);
        TriangleSpec quarters =
                triangle(Synthetic.upperTriangle(Synthetic.poissonSquare(draws, 14, 5)), "'originMonths':3");
        List<PortfolioRequest.Line> lines = List.of(
                new PortfolioRequest.Line("quarters", quarters, model("{'type':'chain-ladder','tail':{'factor':1.1}}")),
                example("paid-incurred"));
        Portfolio portfolio = portfolio(new Grid(new double[][] {{1, 0.4}, {0.4, 1}}), lines);
        Estimate fine = estimate(quarters, lines.get(0).model());
        Estimate coarse = estimate(lines.get(1).triangle(), lines.get(1).model());
        double[][] covariance = portfolio.covariance().rows();

        assertThat(portfolio.calendar().stream().mapToDouble(CashFlow::amount).sum())
                .isCloseTo(portfolio.total().reserve(), within(1e-6));
        assertThat(portfolio.calendar().get(0).amount())
                .isCloseTo(
                        coarse.calendar().get(0).amount()
                                + fine.calendar().stream()
                                        .limit(4)
                                        .mapToDouble(CashFlow::amount)
                                        .sum(),
                        within(1e-6));
        assertThat(portfolio.origins().stream().mapToDouble(Reserve::ultimate).sum())
                .isCloseTo(portfolio.total().ultimate(), within(1e-6));
        assertThat(portfolio.origins().get(6).latest())
                .isCloseTo(
                        coarse.origins().get(6).latest()
                                + fine.origins().get(0).latest()
                                + fine.origins().get(1).latest(),
                        within(1e-8));
        assertThat(portfolio.origins())
                .extracting(Reserve::origin)
                .isEqualTo(lines.get(1).triangle().origins());
        assertThat(Math.sqrt(covariance[0][0])).isCloseTo(fine.total().standardError(), within(1e-6));
        assertThat(Math.sqrt(Matrices.quadratic(covariance, new double[] {1, 1})))
                .isCloseTo(portfolio.total().standardError(), within(1e-6));
        assertThat(portfolio.reserveCorrelation().at(0, 1))
                .isCloseTo(covariance[0][1] / Math.sqrt(covariance[0][0] * covariance[1][1]), within(1e-12))
                .isBetween(0.01, 0.4);
    }

    @Test
    void aLargeSummaryKeepsItsAmountsAndTotalsHasNoParts() {
        TriangleSpec months = triangle(
                Synthetic.upperTriangle(Synthetic.square(240, 240, (origin, age) -> 10 + (origin * 7 + age * age) % 5)),
                "'originMonths':1");
        Portfolio large = portfolio(
                new Grid(Matrices.identity(1)),
                List.of(new PortfolioRequest.Line("months", months, model("{'type':'chain-ladder'}"))));
        Portfolio totals = new PortfolioRequest(
                        List.of(example("chain-ladder")), null, new Options(null, null, Detail.TOTALS))
                .compute(Fixtures.ESTIMATOR);

        assertThat(large.warnings()).extracting(Warning::code).contains("part-errors-left-out");
        assertThat(large.calendar().get(0).standardError()).isNull();
        assertThat(large.calendar().stream().mapToDouble(CashFlow::amount).sum())
                .isCloseTo(large.total().reserve(), withinPercentage(1e-8));
        assertThat(totals.origins()).isEmpty();
        assertThat(totals.calendar()).isEmpty();
    }

    @Test
    void anEmptyLineChangesNothing() {
        List<PortfolioRequest.Line> two = lines(correlatedSquares(new RandomDraws(1, 0), 0.5, 0.7), POISSON);
        PortfolioRequest.Line empty =
                new PortfolioRequest.Line("empty", Synthetic.upperTriangle(new double[10][10]), POISSON);
        Portfolio three = portfolio(null, List.of(two.get(0), empty, two.get(1)));

        assertThat(three.total().standardError())
                .isCloseTo(portfolio(null, two).total().standardError(), withinPercentage(1e-3));
        assertThat(three.correlation().estimate().at(0, 1)).isZero();
        assertThat(three.diversification().atHigherCorrelation())
                .isGreaterThan(three.total().standardError());
    }

    @Test
    void linesThatDoNotPairUpGetCautions() {
        PortfolioRequest.Line paid = example("paid-incurred");
        TriangleSpec earlier = triangle(
                paid.triangle(), "'origins':['2015','2016','2017','2018','2019','2020','2021','2022','2023','2024']");
        PortfolioRequest.Line incurred =
                new PortfolioRequest.Line("incurred", earlier, model("{'type':'chain-ladder','layer':'incurred'}"));

        assertThat(portfolio(ONES, List.of(paid, incurred)).warnings())
                .extracting(Warning::code)
                .contains("layers-differ", "origins-shifted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"munich", "case-outstanding"})
    void aModelWithNoErrorIsRefusedByName(String type) {
        Problem problem = refusal(() -> portfolio(
                null,
                List.of(new PortfolioRequest.Line(
                        "one", Fixtures.sample("paid-incurred"), model("{'type':'" + type + "'}")))));

        assertThat(problem.detail()).contains(type + " has no standard error");
        assertThat(problem.errors().get(0).pointer()).isEqualTo("/lines/0/model/type");
    }

    private static void assertTwice(double amount, double error, double ownAmount, double ownError) {
        assertThat(amount).isCloseTo(2 * ownAmount, within(1e-6));
        assertThat(error).isCloseTo(2 * ownError, Fixtures.relative(2 * ownError, 0.02));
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

    private static List<double[][]> correlatedSquares(RandomDraws draws, double correlation, double secondDecay) {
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
