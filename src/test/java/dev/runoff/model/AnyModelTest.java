package dev.runoff.model;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.relative;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.CashFlow;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Fitting;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Parallel;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of every model, on random triangles. */
class AnyModelTest {
    // Beside each model stands the number of degenerate triangles that it answers; it refuses the rest.
    private static final Map<String, Integer> ANALYTIC = Map.ofEntries(
            entry("{'type':'chain-ladder'}", 347),
            entry("{'type':'chain-ladder','average':'simple','dropHigh':1,'tail':{'factor':1.05}}", 347),
            entry(
                    "{'type':'chain-ladder','average':'regression','lastSigma':'log-linear','tail':{'curve':'exponential'}}",
                    68),
            entry("{'type':'cross-classified'}", 233),
            entry("{'type':'cross-classified','effects':'row-column-diagonal'}", 89),
            entry("{'type':'cross-classified','effects':'column-diagonal','criterion':'gamma'}", 111),
            entry("{'type':'cross-classified','criterion':'gamma','shape':'maximum-likelihood'}", 101),
            entry("{'type':'cross-classified','criterion':'inverse-gaussian'}", 98),
            entry("{'type':'cross-classified','criterion':'least-squares'}", 219),
            entry("{'type':'cross-classified','criterion':'least-squares','structure':'additive'}", 259),
            entry("{'type':'cross-classified','criterion':'gamma','structure':'additive'}", 87),
            entry("{'type':'cross-classified','criterion':'log-least-squares','correction':'lognormal'}", 51),
            entry("{'type':'cross-classified','criterion':'bailey-simon','correction':'calibration'}", 105),
            entry("{'type':'cross-classified','criterion':'tweedie','power':1.5}", 126),
            entry("{'type':'cross-classified','criterion':'tweedie','power':-1}", 119),
            entry("{'type':'cross-classified','randomCalendar':'independent'}", 238),
            entry("{'type':'cross-classified','smooth':['origin','development'],'randomCalendar':'random-walk'}", 255),
            entry("{'type':'cross-classified','shocks':[2]}", 145),
            entry("{'type':'cross-classified','criterion':'unweighted-least-squares'}", 221),
            entry("{'type':'frequency-severity'}", 59),
            entry("{'type':'bornhuetter-ferguson','expectedLossRatio':0.7,'iterations':2}", 338),
            entry("{'type':'cape-cod','decay':0.8,'trend':0.02}", 338),
            entry("{'type':'growth-curve'}", 84),
            entry("{'type':'growth-curve','curve':'loglogistic','level':'exposure','maxMonths':600}", 88),
            entry("{'type':'credibility'}", 273),
            entry("{'type':'credibility','observation':'log-factors'}", 137),
            entry("{'type':'paid-incurred'}", 259),
            entry(
                    "{'type':'chain-ladder','average':'geometric','recency':0.7,'excludeDiagonals':[3],'tail':{'curve':'weibull'}}",
                    56),
            entry(
                    "{'type':'chain-ladder','steps':[{'development':'1','average':'simple','lastPeriods':2}],'tail':{'curve':'bondy','attachAt':'2'}}",
                    170),
            entry("{'type':'chain-ladder','layer':'incurred'}", 347),
            entry("{'type':'cape-cod','layer':'incurred','pattern':{'recency':0.8,'tail':{'factor':1.02}}}", 334),
            entry("{'type':'consensus'}", 347),
            entry("{'type':'trend-family'}", 146),
            entry("{'type':'trend-family','developmentBreaks':['2'],'futureTrend':0.03,'layer':'incurred'}", 121),
            entry("{'type':'cross-classified','criterion':'tweedie','estimatePower':true}", 57),
            entry("{'type':'chain-ladder','dropAbove':2,'dropBelow':1.06,'tail':{'curve':'growth-weibull'}}", 69),
            entry("{'type':'incremental-additive','dropHigh':1,'excludeDiagonals':[2]}", 245),
            entry("{'type':'incremental-additive'}", 273),
            entry(
                    "{'type':'incremental-additive','per':'claims','average':'simple','lastPeriods':3,'layer':'incurred'}",
                    182));
    private static final Map<String, Integer> WITHOUT_ERRORS = Map.ofEntries(
            entry("{'type':'expected-loss','expectedLossRatio':0.8}", 338),
            entry("{'type':'expected-loss','expectedLossRatio':0.8,'layer':'incurred'}", 335),
            entry("{'type':'munich'}", 249),
            entry("{'type':'munich','layer':'incurred'}", 249),
            entry("{'type':'munich','tail':{'factor':1.05}}", 249),
            entry("{'type':'case-outstanding'}", 250),
            entry("{'type':'case-outstanding','average':'simple','lastPeriods':2}", 250),
            entry("{'type':'per-claim-closed'}", 148),
            entry("{'type':'per-claim-closed','average':'simple','poolFrom':'2'}", 107));
    private static final Map<String, Integer> SIMULATED = Map.ofEntries(
            entry("{'type':'bootstrap','simulations':50}", 324),
            entry("{'type':'bootstrap','simulations':50,'pattern':{'average':'simple','tail':{'factor':1.1}}}", 210),
            entry(
                    "{'type':'bootstrap','simulations':50,'layer':'incurred','pattern':{'average':'geometric','recency':0.9}}",
                    306),
            entry(
                    "{'type':'bootstrap','simulations':50,'widening':'hat-matrix','process':'over-dispersed-poisson'}",
                    324),
            entry("{'type':'bootstrap','simulations':50,'method':'cape-cod','decay':0.8}", 309),
            entry(
                    "{'type':'bootstrap','simulations':50,'method':'bornhuetter-ferguson','expectedLossRatio':0.7,'expectedLossRatioCv':0.1}",
                    309),
            entry("{'type':'changing-settlement','simulations':50}", 40));

    static Stream<String> analytic() {
        return Stream.concat(ANALYTIC.keySet().stream(), WITHOUT_ERRORS.keySet().stream())
                .sorted();
    }

    static Stream<String> all() {
        return Stream.concat(analytic(), SIMULATED.keySet().stream()).sorted();
    }

    static Stream<Arguments> withCounts() {
        return all().map(model -> Arguments.of(
                model, ANALYTIC.getOrDefault(model, WITHOUT_ERRORS.getOrDefault(model, SIMULATED.get(model)))));
    }

    @Test
    void theListsCoverTheCatalog() {
        assertThat(all().map(spec -> model(spec).type())).containsAll(ModelCatalog.types());
    }

    @ParameterizedTest
    @MethodSource("withCounts")
    void aDegenerateTriangleGivesAFiniteEstimateOrAProblem(String model, int expected) {
        int answered = 0;
        for (int seed = 0; seed < (model.contains("settlement") ? 60 : 400); seed++) {
            TriangleSpec triangle = degenerate(new RandomDraws(seed, 0));
            try {
                Estimate estimate = estimate(triangle, model, "{'discountRates':[0.03]}");
                assertThat(Fixtures.text(estimate)).as(Fixtures.text(triangle)).doesNotContain("NaN", "Infinity");
                assertConsistent(estimate, Fixtures.text(triangle));
                answered++;
            } catch (Refusal refusal) {
                assertThat(refusal.code().status()).isIn(400, 422);
            } catch (RuntimeException crash) {
                throw new AssertionError(Fixtures.text(triangle), crash);
            }
        }
        assertThat(answered).as("triangles answered").isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("analytic")
    void scalingTheAmountsScalesTheAnswer(String model) {
        boolean premiumIsMoney = model.contains("expectedLossRatio");
        Reserve base = estimate(book(Basis.INCREMENTAL, 1, 1), model).total();
        for (double scale : new double[] {1e-6, 1e-2, 1e4, 1e9}) {
            Reserve scaled = estimate(book(Basis.INCREMENTAL, scale, premiumIsMoney ? scale : 1), model)
                    .total();
            assertThat(scaled.reserve() / scale).isCloseTo(base.reserve(), relative(base.reserve(), 1e-6));
            assertSameError(model, scaled.standardError(), scale, base.standardError(), 1e-5);
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void bothBasesAgree(String model) {
        Estimate incremental = estimate(book(Basis.INCREMENTAL, 1, 1), model);
        Estimate cumulative = estimate(book(Basis.CUMULATIVE, 1, 1), model);

        assertThat(cumulative.total().reserve())
                .isCloseTo(
                        incremental.total().reserve(),
                        relative(incremental.total().reserve(), 1e-9));
        assertSameError(
                model,
                cumulative.total().standardError(),
                1,
                incremental.total().standardError(),
                1e-9);
    }

    @ParameterizedTest
    @MethodSource("all")
    void aRateOfZeroDiscountsNothing(String model) {
        Estimate estimate = estimate(book(Basis.CUMULATIVE, 1, 1), model, "{'discountRates':[0]}");

        assertThat(estimate.discounted().reserve())
                .isCloseTo(estimate.total().reserve(), relative(estimate.total().reserve(), 1e-9));
        assertSameError(
                model,
                estimate.discounted().standardError(),
                1,
                estimate.total().standardError(),
                1e-7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'chain-ladder'}",
                "{'type':'chain-ladder','average':'simple'}",
                "{'type':'cross-classified','criterion':'gamma','effects':'row-column-diagonal'}",
                "{'type':'cape-cod'}",
                "{'type':'consensus'}",
                "{'type':'chain-ladder','average':'geometric','recency':0.7}",
                "{'type':'chain-ladder','layer':'incurred'}",
                "{'type':'incremental-additive','average':'simple'}",
                "{'type':'credibility'}",
                "{'type':'credibility','priorMean':[1,1,1,1,1,1,1],'priorMeanSd':[0.2,0.2,0.2,0.2,0.1,0.1,0.1],'priorSd':[0.1,0.1,0.1,0.1,0.1,0.1,0.1]}"
            })
    void theLoadingsOfTheCellsExplainTheWholeError(String model) {
        assertThat(explainedShare(model)).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'paid-incurred'}",
                "{'type':'trend-family'}",
                "{'type':'credibility','observation':'log-factors'}"
            })
    void theLoadingsOfANonLinearModelExplainNearlyAllOfIt(String model) {
        assertThat(explainedShare(model)).isCloseTo(1, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'bootstrap','simulations':2000,'seed':7}",
                "{'type':'changing-settlement','simulations':500,'seed':7}"
            })
    void aSeedGivesTheSameBytesOnOneThreadAsOnAll(String model) {
        TriangleSpec book = book(Basis.CUMULATIVE, 1, 1);
        String onAll = Fixtures.text(estimate(book, model));

        // With a task on every core there is no helper left to borrow, so each runs on its own thread alone.
        assertThat(Parallel.map(Parallel.threads(), task -> Fixtures.text(estimate(book, model))))
                .containsOnly(onAll);
        assertThat(estimate(book, model.replace("'seed':7", "'seed':8")).total())
                .isNotEqualTo(estimate(book, model).total());
    }

    /** Clark's errors use the observed information, which equals the loadings' only where the curve fits. */
    @Test
    void theLoadingsOfAGrowthCurveThatFitsExplainItsError() {
        RandomDraws draws = new RandomDraws(1, 0);
        double[][] increments = Synthetic.square(
                7,
                7,
                (origin, age) ->
                        (Math.exp(-Math.max(0, age - 0.5) / 3) - Math.exp(-(age + 0.5) / 3)) * (1000 + draws.normal()));

        assertThat(explainedShare(Synthetic.upperTriangle(increments), "{'type':'growth-curve'}"))
                .isCloseTo(1, within(0.005));
    }

    private static void assertSameError(String model, Double actual, double scale, Double expected, double share) {
        assertThat(model(model).givesErrors()).isEqualTo(!WITHOUT_ERRORS.containsKey(model));
        if (model(model).givesErrors()) {
            assertThat(actual / scale).isCloseTo(expected, relative(expected, share));
        } else {
            assertThat(new Double[] {actual, expected}).containsOnlyNulls();
        }
    }

    private static double explainedShare(String model) {
        return explainedShare(book(Basis.INCREMENTAL, 1, 1), model);
    }

    private static double explainedShare(TriangleSpec book, String model) {
        Triangle triangle = Triangle.of(book);
        AnalyticForecast forecast = (AnalyticForecast)
                Fitting.fit(triangle, model(model), Options.BARE).forecast();
        CellSum total = new ReserveSums(triangle, forecast).total();
        return forecast.linearise(total).stream()
                        .mapToDouble(block -> Matrices.quadratic(
                                block.covariance(),
                                block.cells().stream()
                                        .mapToDouble(CellBlock.Cell::loading)
                                        .toArray()))
                        .sum()
                / forecast.variance(total).total();
    }

    private static void assertConsistent(Estimate estimate, String request) {
        Reserve total = estimate.total();
        double size = estimate.origins().stream()
                        .mapToDouble(origin -> Math.abs(origin.reserve()))
                        .sum()
                + estimate.calendar().stream()
                        .mapToDouble(flow -> Math.abs(flow.amount()))
                        .sum();
        assertThat(estimate.origins().stream().mapToDouble(Reserve::reserve).sum())
                .as(request)
                .isCloseTo(total.reserve(), relative(size, 1e-9));
        assertThat(estimate.calendar().stream().mapToDouble(CashFlow::amount).sum())
                .as(request)
                .isCloseTo(total.reserve(), relative(size, 1e-9));
        if (total.ibnr() != null) {
            assertThat(total.caseReserve() + total.ibnr())
                    .as(request)
                    .isCloseTo(
                            total.reserve(),
                            relative(size + Math.abs(total.ultimate()) + Math.abs(total.caseReserve()), 1e-9));
        }
        if (total.standardError() == null) {
            assertThat(Fixtures.warningCodes(estimate)).as(request).contains("errors-unavailable");
        } else {
            assertThat(Math.hypot(total.processError(), total.parameterError()))
                    .as(request)
                    .isCloseTo(total.standardError(), relative(total.standardError() + 1e-3 * size, 1e-4));
        }
    }

    /** A sound book of whole amounts with every layer. */
    private static TriangleSpec book(Basis basis, double scale, double premiumScale) {
        RandomDraws draws = new RandomDraws(5, 0);
        double[][] paid = Synthetic.square(
                7, 7, (origin, age) -> scale * Math.rint(Synthetic.mean(origin, age) * (1 + 0.1 * draws.normal())));
        double[][] counts = Synthetic.square(
                7, 7, (origin, age) -> Math.rint(Synthetic.mean(origin, age) / 10 * (1 + 0.05 * draws.normal())));
        double[][] incurred = Synthetic.square(
                7,
                7,
                (origin, age) -> scale * Math.rint(2.4 * Synthetic.mean(origin, 3 * age) * (1 + 0.1 * draws.normal())));
        Function<double[][], Grid> layer = increments ->
                new Grid(Synthetic.upper(basis == Basis.CUMULATIVE ? Synthetic.accumulated(increments) : increments));
        return new TriangleSpec(
                basis,
                layer.apply(paid),
                null,
                null,
                null,
                null,
                null,
                null,
                IntStream.range(0, 7)
                        .mapToObj(origin -> premiumScale * (5000 + 200 * origin))
                        .toList(),
                null,
                layer.apply(counts),
                layer.apply(incurred),
                layer.apply(
                        Synthetic.square(7, 7, (origin, age) -> Math.rint(6 * counts[origin][0] * Math.pow(0.2, age)))),
                layer.apply(counts),
                null,
                null);
    }

    /** Up to 5 × 6 cells with any mix of zeros, negatives, repeats, holes and huge amounts. */
    private static TriangleSpec degenerate(RandomDraws draws) {
        int origins = 1 + draws.below(5);
        int ages = 1 + draws.below(6);
        int agesPerOrigin = draws.below(4) == 0 ? 2 : 1;
        int valuation = (origins - 1) * agesPerOrigin + draws.below(3) - (draws.below(8) == 0 ? 1 : 0);
        double oddness = Math.pow(draws.uniform(), 2);
        double[] oddities = {0, 0, 1, -1, 5, -5, Double.NaN, Double.NaN, 1e12, 1e-9, 0.1};
        Supplier<Grid> layer = () -> new Grid(Synthetic.square(origins, ages, (origin, age) -> {
            if (origin * agesPerOrigin + age > valuation) {
                return Double.NaN;
            }
            return draws.uniform() < oddness ? oddities[draws.below(oddities.length)] : 1 + draws.below(20);
        }));
        List<Double> exposure = IntStream.range(0, origins)
                .mapToObj(origin -> draws.below(25) == 0 ? 0.0 : 1 + draws.below(50))
                .toList();
        Grid reported = layer.get();
        return new TriangleSpec(
                List.of(Basis.values()).get(draws.below(2)),
                layer.get(),
                null,
                null,
                12,
                12 / agesPerOrigin,
                draws.below(5) == 0 ? 3 : null,
                null,
                exposure,
                null,
                layer.get(),
                layer.get(),
                reported,
                new Grid(Synthetic.square(origins, ages, (origin, age) -> reported.at(origin, age) * (age + 1) / 8)),
                null,
                null);
    }
}
