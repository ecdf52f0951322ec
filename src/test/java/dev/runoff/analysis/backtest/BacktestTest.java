package dev.runoff.analysis.backtest;

import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.forecast.DistributionShape;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.numeric.Gaussian;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BacktestTest {

    @Test
    void aSoundModelHasUniformPercentiles() {
        List<BacktestRequest.Item> items = IntStream.range(0, 400)
                .mapToObj(seed -> new BacktestRequest.Item(
                        "line " + seed,
                        TriangleSpec.of(Basis.INCREMENTAL, Synthetic.poissonSquare(new RandomDraws(seed, 0), 10, 5))))
                .toList();
        Backtest.Score score = run(items, "{'type':'cross-classified'}", 9);

        assertThat(score.tested()).isEqualTo(400);
        assertThat(score.ks()).isLessThan(score.ksCritical());
        assertThat(score.coverage90()).isCloseTo(0.9, within(0.04));
        assertThat(score.results().get(0).outcome())
                .isCloseTo(Synthetic.future(Synthetic.poissonSquare(new RandomDraws(0, 0), 10, 5)), within(1e-9));
    }

    @Test
    void theScoresAreThoseOfTheirDefinitions() {
        Backtest.Score score = Backtest.Score.of(
                ChainLadder.PLAIN,
                Stream.of(0.01, 0.5, 0.6, 0.7)
                        .map(percentile -> new Backtest.Trial(
                                "",
                                100 + 100 * percentile,
                                1.0,
                                100.0,
                                percentile,
                                percentile,
                                1.0,
                                null,
                                List.of(),
                                null))
                        .toList());

        assertThat(score.ks()).isCloseTo(0.3, within(1e-12));
        assertThat(score.coverage90()).isEqualTo(0.75);
        assertThat(score.medianAbsoluteError()).isCloseTo(0.55, within(1e-12));
        assertThat(score.ppPlot().get(1)).isEqualTo(new Backtest.Point(0.4, 0.5));
        assertThat(score.score()).isCloseTo(1.81 / 4, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 0, 0.7})
    void theProbabilityScoreOfANormalHasItsClosedForm(double z) {
        double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        double exact = 20 * (z * (2 * Gaussian.probabilityBelow(z) - 1) + 2 * density - 1 / Math.sqrt(Math.PI));

        assertThat(ProbabilityScore.of(DistributionShape.NORMAL.with(100, 400), 100 + 20 * z))
                .isCloseTo(exact, within(0.002 * exact));
    }

    @Test
    void theScaleIsTheLastDiagonalsPaymentsAndCaseReserves() {
        Triangle triangle = Triangle.of(triangle(
                "{'basis':'cumulative','values':[[10,20,18],[10,21],[7]],'incurred':[[30,25,19],[30,19],[40]]}"));

        assertThat(ProbabilityScore.scale(triangle)).isEqualTo((2 + 11 + 7) + (1 + 2 + 33));
    }

    @ParameterizedTest
    @ValueSource(strings = {"chain-ladder", "cross-classified", "bootstrap"})
    void trianglesWithNothingAtStakeEarnNoScore(String type) {
        BacktestRequest.Item miss = cumulative(
                "[[100,150,170,180,185,187],[110,168,188,200,260],[120,178,203,290],[105,160,260],[115,260],[100]]");
        BacktestRequest.Item empty = cumulative("[[0,0,0,0,0],[0,0,0,0],[0,0,0],[0,0],[0]]");
        String model = "{'type':'" + type + "'}";
        Backtest.Score score = run(List.of(miss, empty, empty), model, 1);

        assertThat(List.of(score.tested(), score.failed(), score.skipped())).containsExactly(1, 0, 2);
        assertThat(score.coverage90()).isZero();
        assertThat(score.aboveTail()).isOne();
        assertThat(score.score())
                .isPositive()
                .isEqualTo(run(List.of(miss), model, 1).score());
        assertThat(score.results()).extracting(Backtest.Trial::skipped).containsExactly(null, true, true);
    }

    @Test
    void aSettledBookIsSkippedButAForecastOrPaymentThatMissesZeroCounts() {
        Backtest.Score score = run(
                List.of(
                        cumulative("[[5,5,5,5,5],[6,6,6,6],[7,7,7],[8,8],[9]]"),
                        cumulative("[[5,7,8,9,9],[6,9,11,11],[7,9,9],[8,8],[9]]"),
                        cumulative("[[0,0,0,0,0],[0,0,0,0],[0,0,0],[0,8],[9]]")),
                "{'type':'chain-ladder'}",
                1);

        assertThat(score.results()).extracting(Backtest.Trial::skipped).containsExactly(true, null, null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "paid-incurred",
                "consensus",
                "frequency-severity",
                "cape-cod",
                "changing-settlement",
                "chain-ladder-selections",
                "credibility-log-factors"
            })
    void nothingOfTheRemovedDiagonalsReachesTheFit(String name) {
        TriangleSpec whole = sample(name);
        String model = Fixtures.MAPPER
                .readTree(Path.of("examples", name + ".json"))
                .get("model")
                .toString();
        int kept = whole.values().height() - 4;
        UnaryOperator<Grid> tamper = layer -> layer == null
                ? null
                : new Grid(Synthetic.square(
                        layer.height(),
                        layer.width(),
                        (origin, age) -> layer.at(origin, age) * (origin + age > kept ? 3 : 1)));
        List<Double> exposure = whole.exposure() == null
                ? null
                : IntStream.range(0, whole.exposure().size())
                        .mapToObj(origin -> whole.exposure().get(origin) * (origin > kept ? 3 : 1))
                        .toList();
        TriangleSpec tampered = new TriangleSpec(
                whole.basis(),
                tamper.apply(whole.values()),
                whole.origins(),
                whole.developments(),
                null,
                null,
                null,
                null,
                exposure,
                null,
                tamper.apply(whole.counts()),
                tamper.apply(whole.incurred()),
                null,
                null,
                null,
                null);
        List<Backtest.Trial> trials = run(
                        List.of(
                                new BacktestRequest.Item("real", whole),
                                new BacktestRequest.Item("tampered", tampered)),
                        model,
                        3)
                .results();

        assertThat(trials.get(0).forecast()).isNotNull().isEqualTo(trials.get(1).forecast());
        assertThat(trials.get(0).standardError()).isEqualTo(trials.get(1).standardError());
        assertThat(trials.get(0).outcome()).isLessThan(trials.get(1).outcome());
    }

    @Test
    void onlyTheRemovedCellsThatTheFitReachesCount() {
        TriangleSpec triangle =
                triangle("{'basis':'cumulative','values':[[10,20,25,27,99],[10,21,26,29],[10,19,24],[10,22],[77]]}");

        assertThat(run(List.of(new BacktestRequest.Item("a", triangle)), "{'type':'chain-ladder'}", 1)
                        .results()
                        .get(0)
                        .outcome())
                .isEqualTo(3.0 + 5 + 12);
    }

    @Test
    void theTailAndOwnLateFactorsStillShapeAnExpectedLossForecast() {
        TriangleSpec triangle = triangle(
                "{'basis':'cumulative','values':[[40,60,70,71],[41,60,71],[39,61],[40]],'exposure':[100,100,100,100]}");
        Backtest.Trial trial = run(
                        List.of(new BacktestRequest.Item("a", triangle)),
                        "{'type':'bornhuetter-ferguson','expectedLossRatio':1,'pattern':{'factors':[2,1.25,1.6],'tail':{'factor':1.25}}}",
                        1)
                .results()
                .get(0);

        // The shares emerged are 20%, 40% and 50%, so the two reachable cells expect 10 and 20.
        assertThat(trial.forecast()).isCloseTo(30, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"munich", "case-outstanding"})
    void aModelWithoutAnErrorIsJudgedOnItsForecast(String type) {
        Backtest.Score score =
                run(List.of(new BacktestRequest.Item("a", sample("consensus"))), "{'type':'" + type + "'}", 2);
        Backtest.Trial trial = score.results().get(0);
        double miss = Math.abs(trial.forecast() - trial.outcome());

        assertThat(score.tested()).isOne();
        assertThat(score.medianAbsoluteError()).isPositive().isEqualTo(miss / trial.outcome());
        assertThat(score.score()).isEqualTo(miss / trial.scale());
        assertThat(Arrays.asList(trial.percentile(), score.ks(), score.coverage90(), score.aboveTail()))
                .containsOnlyNulls();
    }

    @Test
    void failuresAreCountedAndNamed() {
        Backtest.Score score = run(
                List.of(
                        new BacktestRequest.Item("sound", sample("cape-cod")),
                        new BacktestRequest.Item("no premium", sample("chain-ladder"))),
                "{'type':'cape-cod'}",
                2);

        assertThat(List.of(score.tested(), score.failed())).containsExactly(1, 1);
        assertThat(score.results().get(1).id()).isEqualTo("no premium");
        assertThat(score.results().get(1).problem().errors().get(0).pointer()).isEqualTo("/items/1/triangle/exposure");
    }

    private static BacktestRequest.Item cumulative(String values) {
        return new BacktestRequest.Item("", triangle("{'basis':'cumulative','values':" + values + "}"));
    }

    private static Backtest.Score run(List<BacktestRequest.Item> items, String model, int holdOut) {
        return new BacktestRequest(items, List.of(model(model)), holdOut)
                .compute(Fixtures.ESTIMATOR)
                .models()
                .get(0);
    }
}
