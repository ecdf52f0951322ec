package dev.runoff.analysis.tariff;

import static dev.runoff.Fixtures.compute;
import static dev.runoff.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.findings.HypothesisTest;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TariffTest {
    private static final double[] AGE = {1.8, 1, 1.2, 0.9};

    @Test
    void baileySimonOverestimatesEveryMarginAndMarginalTotalsMatchEach() {
        for (int seed = 0; seed < 20; seed++) {
            List<TariffRequest.Cell> cells = cells(new RandomDraws(seed, 0), false);

            assertThat(balances(fit(cells, "'criterion':'bailey-simon'")))
                    .allSatisfy(balance -> assertThat(balance).isGreaterThan(1));
            for (String model :
                    List.of("'criterion':'poisson'", "'criterion':'least-squares','structure':'additive'")) {
                assertThat(balances(fit(cells, model)))
                        .hasSize(9)
                        .allSatisfy(balance -> assertThat(balance).isCloseTo(1, within(1e-9)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "poisson, multiplicative",
        "gamma, multiplicative",
        "bailey-simon, additive",
        "gamma, additive",
        "poisson, additive",
        "inverse-gaussian, multiplicative"
    })
    void theBaseRateAndRelativitiesGiveEveryCellsRate(String criterion, String structure) {
        Tariff tariff = fit(
                cells(new RandomDraws(1, 0), false),
                "'criterion':'" + criterion + "','structure':'" + structure + "','base':{'age':1}");

        assertThat(level(tariff.factors().get(0), "1").standardError()).isZero();
        for (Tariff.Rate cell : tariff.cells()) {
            double rate = tariff.factors().stream()
                    .mapToDouble(factor ->
                            level(factor, cell.levels().get(factor.name())).relativity())
                    .reduce(
                            tariff.baseRate().rate(),
                            (sum, part) -> structure.equals("additive") ? sum + part : sum * part);
            assertThat(rate).isCloseTo(cell.rate(), within(1e-9));
        }
    }

    @Test
    void anExposureAtTheEdgeOfTheRangeOfNumbersLeavesTheGammaRatesIntact() {
        Tariff tariff = request(
                "a,x,10,90 a,y,10,210 b,x,10,320 b,y,10,590 c,x,10,100 c,y,5e-324,5e-324", "'criterion':'gamma'");

        assertThat(tariff.cells().get(4).rate()).isCloseTo(10, within(1e-6));
    }

    @Test
    void theThreeStepErrorsMatchTheTrueSpread() {
        Function<RandomDraws, Tariff> fit = draws -> fit(cells(draws, true), "'base':{'age':1,'zone':0,'colour':0}");
        double ofRelativity = Synthetic.errorRatio(400, draws -> {
            Tariff.Level young = level(fit.apply(draws).factors().get(0), "0");
            return new Synthetic.Miss(young.relativity() - AGE[0], young.standardError());
        });
        double ofBase = Synthetic.errorRatio(400, draws -> {
            Tariff.Rate base = fit.apply(draws).baseRate();
            return new Synthetic.Miss(base.rate() - 100, base.standardError());
        });

        assertThat(ofRelativity).isCloseTo(1, within(0.12));
        assertThat(ofBase).isCloseTo(1, within(0.12));
    }

    @Test
    void theTestsTellARealFactorFromAnIdleOne() {
        Map<String, Double> pValues = fit(cells(new RandomDraws(2, 0), false), "").steps().get(0).tests().stream()
                .collect(Collectors.toMap(HypothesisTest::name, HypothesisTest::pValue));

        assertThat(pValues.get("age")).isLessThan(1e-4);
        assertThat(pValues.get("colour")).isGreaterThan(0.05);
    }

    @Test
    void emptyAndUnknownCellsGetARateWithoutEnteringTheFit() {
        Tariff tariff = request("a,x,10,100 a,y,10,200 b,x,10,300 b,y,0,0 b,y,5,null", "");

        assertThat(tariff.cells().stream().mapToDouble(Tariff.Rate::rate).toArray())
                .containsExactly(new double[] {10, 20, 30, 60, 60}, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a,x,10,100 b,x,0,0                          | ~~                                         | not-identified    | f b has no exposure
            a,x,10,100 b,y,10,200 a,x,5,40              | ~~                                         | not-identified    | f b, g y
            a,x,10,1000 a,y,10,10 b,x,10,100 b,y,0,0    | 'criterion':'gamma','structure':'additive' | non-positive-mean | f b, g y
            a,x,10,100 b,x,0,7                          | ~~                                         | invalid-exposure  | f b, g x
            a,x,10,100 b,x,10,-7                        | 'criterion':'gamma'                        | negative-cells    | f b, g x is -7
            a,x,10,100 b,x,10,70                        | 'base':{'f':'c'}                           | invalid-request   | the levels are a, b
            """)
    void aFaultIsNamed(String cells, String model, String code, String named) {
        Problem problem = refusal(() -> request(cells, model));

        assertThat(problem.code()).isEqualTo(code);
        assertThat(problem.detail()).contains(named);
    }

    /** Three factors with one combination missing. The base rate is 100, and colour has no effect. */
    private static List<TariffRequest.Cell> cells(RandomDraws draws, boolean withClaims) {
        return IntStream.range(1, 24)
                .mapToObj(cell -> {
                    double exposure = 500 + draws.below(2000);
                    double expected = exposure * 0.1 * AGE[cell % 4];
                    double claims = Math.rint(expected + Math.sqrt(expected) * draws.normal());
                    Map<String, String> levels = new TreeMap<>(
                            Map.of("age", "" + cell % 4, "zone", "" + cell / 4 % 3, "colour", "" + cell / 12));
                    int zone = cell / 4 % 3;
                    return new TariffRequest.Cell(
                            levels, exposure, draws.gamma(claims) * (1000 + 200 * zone), withClaims ? claims : null);
                })
                .toList();
    }

    private static Tariff fit(List<TariffRequest.Cell> cells, String model) {
        return compute(TariffRequest.class, "{'cells':" + Fixtures.text(cells) + ",'model':{" + model + "}}");
    }

    private static Tariff request(String cells, String model) {
        return compute(
                TariffRequest.class,
                "{'model':{" + model + "},'cells':["
                        + cells.replaceAll(
                                        "(\\w),(\\w),(\\S+),(\\S+)",
                                        "{'levels':{'f':'$1','g':'$2'},'exposure':$3,'amount':$4}")
                                .replace(" ", ",")
                        + "]}");
    }

    private static Tariff.Level level(Tariff.Factor factor, String label) {
        return factor.levels().stream()
                .filter(level -> level.level().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static List<Double> balances(Tariff tariff) {
        return tariff.factors().stream()
                .flatMap(factor -> factor.levels().stream())
                .map(Tariff.Level::balance)
                .toList();
    }
}
