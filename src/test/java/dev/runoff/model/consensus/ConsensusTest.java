package dev.runoff.model.consensus;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.relative;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.text;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.analysis.portfolio.PortfolioRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsensusTest {
    private static final String CONSENSUS = "{'type':'consensus'}";
    private static final TriangleSpec BOOK = sample("consensus");

    @ParameterizedTest
    @CsvSource({"10,10,12,12", "14,8,12,12", "24,24,3,3", "6,24,12,3"})
    void aBookWithoutNoiseGetsItsTrueReserve(int origins, int ages, int originMonths, int developmentMonths) {
        int perOrigin = originMonths / developmentMonths;
        double[] premiums = Vectors.of(origins, origin -> 1000 * Math.pow(1.1, origin));
        DoubleUnaryOperator paid = age -> 0.7 * (1 - Math.exp(-3 * (age + 1) / ages));
        DoubleUnaryOperator incurred = age -> 0.7 * (1 - 0.4 * Math.pow(1 - (age + 1) / ages, 2));
        List<String> layers = List.of(paid, incurred).stream()
                .map(share -> text(new Grid(Synthetic.square(
                        origins,
                        ages,
                        (origin, age) -> age < (origins - origin) * perOrigin
                                ? premiums[origin] * share.applyAsDouble(age)
                                : Double.NaN))))
                .toList();
        double toDate = Vectors.dot(
                premiums,
                Vectors.of(origins, origin -> paid.applyAsDouble(Math.min(ages, (origins - origin) * perOrigin) - 1)));
        TriangleSpec paidAlone = triangle("{'basis':'cumulative','originMonths':" + originMonths
                + ",'developmentMonths':" + developmentMonths + ",'values':" + layers.get(0) + "}");

        for (String exposure : List.of("null", text(premiums))) {
            TriangleSpec book = triangle(paidAlone, "'exposure':" + exposure);
            assertThat(reserve(book, CONSENSUS))
                    .isCloseTo(Vectors.sum(premiums) * paid.applyAsDouble(ages - 1) - toDate, within(1e-6));
            assertThat(reserve(triangle(book, "'incurred':" + layers.get(1)), CONSENSUS))
                    .isCloseTo(Vectors.sum(premiums) * 0.7 - toDate, within(1e-6));
        }
    }

    @Test
    void theMembersAreTheOrdinaryModels() {
        Estimate consensus = estimate(BOOK, FixedFormTest.RELEASED);
        String factors = "'factors':" + text(estimates(consensus, "incurred-factor"));
        Estimate incurredCapeCod =
                estimate(BOOK, "{'type':'cape-cod','layer':'incurred','decay':0.75,'pattern':{" + factors + "}}");
        List<ConsensusResult.MemberReserve> members = section(consensus).members();
        double tail = members.get(0).reserve() - reserve(BOOK, "{'type':'chain-ladder','recency':0.7}");

        assertThat(members.get(0).originReserves().get(0)).isEqualTo(15049.0 - 14987);
        assertThat(members.get(1).reserve() - tail)
                .isCloseTo(reserve(BOOK, "{'type':'cape-cod','decay':0.75,'pattern':{'recency':0.7}}"), within(1e-6));
        assertThat(members.get(2).reserve())
                .isCloseTo(reserve(BOOK, "{'type':'chain-ladder','layer':'incurred'," + factors + "}"), within(1e-6));
        assertThat(members.get(3).reserve()).isCloseTo(incurredCapeCod.total().reserve(), within(1e-6));
        assertThat(members.stream()
                        .mapToDouble(member -> member.weight() * member.reserve())
                        .sum())
                .isCloseTo(consensus.total().reserve(), within(1e-6));
        assertThat(consensus.warnings()).isEmpty();
    }

    @Test
    void theVarianceIsThatOfItsFormula() {
        TriangleSpec book = triangle(BOOK, "'incurred':null");
        double chainLadder = reserve(book, "{'type':'chain-ladder','recency':0.7}");
        double capeCod = reserve(book, "{'type':'cape-cod','decay':0.75,'pattern':{'recency':0.7}}");
        double additive = Math.pow(
                estimate(book, "{'type':'incremental-additive'}").total().standardError(), 2);
        double mean = 0.25 * chainLadder + 0.75 * capeCod;
        double lastYear = 147 + 110 + 381 + 368 + 713 + 1361 + 1735 + 3111 + 4808 + 6995;
        double disagreement = 2 * 0.25 * 0.75 * Math.pow(chainLadder - capeCod, 2);
        double variance = disagreement
                + (0.003 + 0.001) * mean * mean
                + 1.5 * additive / (1 + additive / Math.pow((capeCod + lastYear) / 2, 2));

        Estimate estimate = estimate(book, withWeights("exposure", "[0.25,0.75]"));

        assertThat(estimate.total().reserve()).isCloseTo(mean, within(1e-6));
        assertThat(estimate.total().standardError()).isCloseTo(Math.sqrt(variance), within(1e-6));
        assertThat(section(estimate).varianceShares().disagreement()).isCloseTo(disagreement / variance, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"true,0.4,16", "false,0.7,4"})
    void anIncurredFactorIsDrawnTowardsOneByItsNoise(boolean adaptive, double recency, int divisor) {
        Estimate consensus = estimate(BOOK, adaptive ? CONSENSUS : FixedFormTest.RELEASED);
        double[] paid = estimates(consensus, "paid-factor");
        Estimate observed = estimate(BOOK, "{'type':'chain-ladder','layer':'incurred','recency':" + recency + "}");

        for (int age = 0; age < 9; age++) {
            double movement = observed.parameters().get(age).estimate() - 1;
            double prior = Math.pow((9 - age) / 9.0, 2) * (Math.pow(paid[age] - 1, 2) + movement * movement / divisor);
            double noise = Math.pow(observed.parameters().get(age).standardError(), 2);
            assertThat(estimates(consensus, "incurred-factor")[age])
                    .isCloseTo(1 + movement * prior / (prior + noise), within(1e-12));
        }
    }

    @Test
    void aWildMemberMovesNeitherTheReserveNorTheErrorWithoutBound() {
        List<Estimate> estimates = List.of("0.01", "0.000001").stream()
                .map(first -> estimate(
                        triangle("{'basis':'cumulative','exposure':[200,200,200,200],'values':[[" + first
                                + ",90,100,100],[" + first + ",80,95],[" + first + ",85],[30]]}"),
                        CONSENSUS))
                .toList();

        assertThat(section(estimates.get(1)).members().get(0).reserve()).isGreaterThan(1e9);
        assertThat(estimates.get(1).total().reserve()).isBetween(50.0, 200.0);
        assertThat(estimates.get(1).total().standardError())
                .isCloseTo(estimates.get(0).total().standardError(), within(1.0));
        assertThat(warningCodes(estimates.get(1))).contains("members-disagree");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            incurred-unused | 'incurred':[[null,null,null,30],[null,null,32],[null,31],[25]]
            incurred-unused | 'incurred':[[0,0,0,0],[0,0,0],[0,0],[0]]
            incurred-unused | 'incurred':[[10,20,25,27],[11,21,27],[12,22],[9]]
            incurred-unused | 'incurred':[[20,25,27,28],[21,27,29],[22,28],[]]
            exposure-unused | 'exposure':[0,0,-5,0]
            """)
    void dataThatCannotCarryAMemberAreLeftOutWithAWarning(String code, String fields) {
        TriangleSpec paid = triangle("{'basis':'cumulative','values':[[10,20,25,27],[11,21,27],[12,22],[9]]}");
        Estimate estimate = estimate(triangle(paid, fields), CONSENSUS);

        assertThat(estimate.total().reserve()).isEqualTo(reserve(paid, CONSENSUS));
        assertThat(warningCodes(estimate)).contains(code, "unlike-calibration", "still-developing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            no-amounts          | 'basis':'cumulative','values':[[0,0,0],[0,0],[0]],'exposure':[5,5,5]
            no-volume           | 'basis':'cumulative','values':[[0,0,0],[4,6],[5]]
            zero-latest         | 'basis':'cumulative','values':[[4,6,7],[4,7],[0]]
            factors-bounded     | 'basis':'cumulative','values':[[4,6,-1],[4,7],[5]]
            holes-reconstructed | 'basis':'incremental','values':[[4,2,1,1],[4,null,1],[5,2],[4]]
            gap-left-out        | 'basis':'cumulative','values':[[4,6,7,8],[4,null,7],[5,7],[4]]
            exposure-replaced   | 'basis':'cumulative','values':[[4,6,7],[4,7],[0]],'incurred':[[6,7,7],[6,8],[5]],'exposure':[9,9,0]
            """)
    void oddDataAreReportedOnce(String code, String fields) {
        assertThat(warningCodes(estimate(triangle("{" + fields + "}"), CONSENSUS)))
                .containsOnlyOnce(code);
    }

    @Test
    void ownConstantsAreNotHeldToTheEvidenceOfTheDefaults() {
        TriangleSpec coarse = triangle(BOOK, "'originMonths':24,'developmentMonths':24");

        assertThat(warningCodes(estimate(coarse, CONSENSUS))).contains("unlike-calibration");
        assertThat(warningCodes(estimate(coarse, withWeights("incurredAndExposure", "[0.1,0.2,0.3,0.4]"))))
                .doesNotContain("unlike-calibration");
    }

    @Test
    void itAnswersWheneverTheChainLadderDoes() {
        int answered = 0;
        for (int seed = 0; seed < 3000; seed++) {
            TriangleSpec book = awkward(new RandomDraws(seed, 0));
            try {
                estimate(book, "{'type':'chain-ladder'}");
            } catch (Refusal refusal) {
                continue;
            }
            try {
                assertThat(estimate(book, CONSENSUS).total().standardError())
                        .as(text(book))
                        .isFinite();
            } catch (Refusal refusal) {
                throw new AssertionError(text(book), refusal);
            }
            answered++;
        }
        assertThat(answered).isGreaterThan(2000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 1})
    void aCorrelationBetweenTwinLinesActsOnTheirWholeError(double correlation) {
        String line = "'triangle':" + text(BOOK) + ",'model':" + CONSENSUS;
        double expected = estimate(BOOK, CONSENSUS).total().standardError() * Math.sqrt(2 + 2 * correlation);

        assertThat(Fixtures.compute(
                                PortfolioRequest.class,
                                "{'lines':[{'name':'a'," + line + "},{'name':'b'," + line + "}],'correlation':[[1,"
                                        + correlation + "],[" + correlation + ",1]]}")
                        .total()
                        .standardError())
                .isCloseTo(expected, relative(expected, 1e-6));
    }

    @Test
    void theCorrelationBetweenLinesIsThatOfTheAdditiveMethod() {
        TriangleSpec other = triangle(
                Synthetic.upperTriangle(Synthetic.poissonSquare(new RandomDraws(3, 0), 10, 5)),
                "'exposure':" + text(BOOK.exposure()));
        List<Double> correlations = List.of(CONSENSUS, "{'type':'incremental-additive'}").stream()
                .map(model -> Fixtures.compute(
                                PortfolioRequest.class,
                                "{'lines':[{'name':'a','triangle':" + text(BOOK) + ",'model':" + model
                                        + "},{'name':'b','triangle':" + text(other) + ",'model':" + model + "}]}")
                        .correlation()
                        .estimate()
                        .at(0, 1))
                .toList();

        assertThat(correlations.get(0)).isNotZero().isCloseTo(correlations.get(1), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1]", "[0.5,0.6]", "[0,0]"})
    void weightsThatDoNotFitTheirMembersAreRefused(String weights) {
        assertThat(refusal(() -> estimate(BOOK, withWeights("incurred", weights)))
                        .errors()
                        .get(0)
                        .pointer())
                .isEqualTo("/model/constants/incurred/weights");
    }

    @Test
    void constantsForOtherDataLeaveTheDefaultsAndSaySo() {
        Estimate estimate = estimate(BOOK, withWeights("paidAlone", "[1]"));

        assertThat(estimate.total()).isEqualTo(estimate(BOOK, CONSENSUS).total());
        assertThat(warningCodes(estimate)).containsExactly("constants-unused");
    }

    /** Up to 6 × 6 cells with zeros, negatives and holes in both layers, and any premiums. */
    private static TriangleSpec awkward(RandomDraws draws) {
        int origins = 1 + draws.below(6);
        int ages = 1 + draws.below(6);
        double oddness = Math.pow(draws.uniform(), 2);
        double[] oddities = {0, 0, 0, -3, 1e6, Double.NaN};
        Supplier<double[][]> layer = () -> Synthetic.upper(Synthetic.square(
                origins,
                ages,
                (origin, age) -> draws.uniform() < oddness ? oddities[draws.below(6)] : 1 + draws.below(20)));
        return triangle(
                TriangleSpec.of(draws.below(2) == 0 ? Basis.CUMULATIVE : Basis.INCREMENTAL, layer.get()),
                "'incurred':" + (draws.below(4) == 0 ? "null" : text(new Grid(layer.get()))) + ",'exposure':"
                        + (draws.below(4) == 0
                                ? "null"
                                : text(Vectors.of(origins, origin -> 10 * (draws.below(6) - 1)))));
    }

    private static String withWeights(String data, String weights) {
        return "{'type':'consensus','constants':{'" + data + "':{'weights':" + weights
                + ",'disagreement':2,'systematic':0.003,'lumpiness':0.001,'volatility':1.5,'wideShare':0.3,'wideRatio':5,'shift':1}}}";
    }

    private static double reserve(TriangleSpec book, String model) {
        return estimate(book, model).total().reserve();
    }

    private static ConsensusResult section(Estimate estimate) {
        return (ConsensusResult) estimate.sections().get("consensus");
    }
}
