package dev.runoff.model.expectedloss;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Diagnostics;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectedLossTest {
    private static final TriangleSpec SMALL =
            triangle("{'basis':'cumulative','values':[[100,150,200],[120,180],[50]],'exposure':[250,300,400]}");

    @Test
    void theReservesAreThoseOfTheTextbook() {
        assertThat(reserve("{'type':'bornhuetter-ferguson','expectedLossRatio':0.8}"))
                .isCloseTo(240 * 0.25 + 320 * 0.5, within(1e-9));
        assertThat(reserve("{'type':'bornhuetter-ferguson','expectedLossRatios':[1,0.5,0.25],'iterations':2}"))
                .isCloseTo((180 + 37.5) * 0.25 + (50 + 50) * 0.5, within(1e-9));
        assertThat(reserve("{'type':'cape-cod'}")).isCloseTo(430.0 / (250 + 225 + 200) * (75 + 200), within(1e-9));
        assertThat(reserve("{'type':'cape-cod','trend':0.1}"))
                .isCloseTo((200 * 1.21 + 180 * 1.1 + 50) / 675 * (75 / 1.1 + 200), within(1e-9));
    }

    @Test
    void onePatternWithItsTailServesThemAll() {
        String pattern = "'lastPeriods':4,'average':'simple','tail':{'factor':1.04}";
        TriangleSpec book = sample("cape-cod");
        double chainLadder = estimate(book, "{'type':'chain-ladder'," + pattern + "}")
                .total()
                .reserve();

        assertThat(estimate(book, "{'type':'cape-cod','decay':0,'pattern':{" + pattern + "}}")
                        .total()
                        .reserve())
                .isCloseTo(chainLadder, within(1e-6));
        assertThat(estimate(
                                book,
                                "{'type':'bornhuetter-ferguson','expectedLossRatio':0.3,'iterations':500,'pattern':{"
                                        + pattern + "}}")
                        .total()
                        .reserve())
                .isCloseTo(chainLadder, within(1e-6));
        assertThat(estimate(book, "{'type':'bootstrap','pattern':{" + pattern + "}}")
                        .total()
                        .reserve())
                .isCloseTo(chainLadder, withinPercentage(0.5));
    }

    @Test
    void inTheChainLadderLimitTheErrorIsThatOfThePoissonModel() {
        TriangleSpec book = sample("cape-cod");
        double poisson = estimate(book, "{'type':'cross-classified'}").total().standardError();

        assertThat(estimate(book, "{'type':'cape-cod','decay':0}").total().standardError())
                .isCloseTo(poisson, within(1e-6));
        assertThat(estimate(book, "{'type':'bornhuetter-ferguson','expectedLossRatio':0.3,'iterations':500}")
                        .total()
                        .standardError())
                .isCloseTo(poisson, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'bornhuetter-ferguson','expectedLossRatio':1                            | 0
            'bornhuetter-ferguson','expectedLossRatio':1,'expectedLossRatioCv':0.05 | 0.05
            'bornhuetter-ferguson','expectedLossRatio':1,'iterations':2             | 0
            'bornhuetter-ferguson','expectedLossRatio':1,'pattern':{'average':'simple'} | 0
            'cape-cod'                                                              | 0
            'cape-cod','pattern':{'lastPeriods':2}                                  | 0
            'cape-cod','decay':0.7                                                  | 0
            """)
    void theStandardErrorMatchesTheTrueSpread(String settings, double priorVariation) {
        ModelSpec model = model("{'type':" + settings + "}");
        double[] premiums = Vectors.of(8, origin -> Vectors.sum(Vectors.of(8, age -> Synthetic.mean(origin, age))));
        double ratio = Synthetic.errorRatio(1000, draws -> {
            double[][] square = Synthetic.poissonSquare(draws, 8, 8);
            return Synthetic.Miss.of(
                    estimate(
                            triangle(
                                    Synthetic.upperTriangle(square),
                                    "'exposure':"
                                            + Arrays.toString(
                                                    Vectors.scaled(premiums, 1 + priorVariation * draws.normal()))),
                            model),
                    Synthetic.future(square));
        });
        assertThat(ratio).isCloseTo(1, within(0.08));
    }

    @Test
    void anOriginWithNothingPaidIsReservedFromItsPremium() {
        Estimate estimate = estimate(
                triangle(
                        "{'basis':'cumulative','values':[[100,200],[110,220],[0],[null]],'exposure':[250,250,300,100]}"),
                "{'type':'bornhuetter-ferguson','expectedLossRatio':0.8}");

        assertThat(estimate.origins().stream().mapToDouble(Reserve::reserve).toArray())
                .containsExactly(new double[] {0, 0, 120, 80}, within(1e-9));
    }

    @Test
    void anExcludedOutlierDoesNotReachTheDispersion() {
        String model = "{'type':'cape-cod','pattern':{'exclude':[{'origin':2,'development':2}]}}";
        String book =
                "{'basis':'cumulative','exposure':[250,250,250,250,250],'values':[[100,150,170,176,178],[110,168,187,195],[105,155,178],[98,150],[102]]}";
        Diagnostics clean = estimate(triangle(book), model).diagnostics();
        Diagnostics spoilt =
                estimate(triangle(book.replace("187,195", "387,403.5")), model).diagnostics();

        assertThat(spoilt.degreesOfFreedom()).isEqualTo(9 - 4);
        assertThat(spoilt.dispersion()).isCloseTo(clean.dispersion(), withinPercentage(10));
    }

    @Test
    void aFaultInThePatternIsPointedAt() {
        assertThat(refusal(() -> reserve("{'type':'cape-cod','pattern':{'tail':{'factor':1.1,'sigma':1}}}"))
                        .errors()
                        .get(0)
                        .pointer())
                .isEqualTo("/model/pattern/tail/sigma");
        assertThat(refusal(() -> reserve("{'type':'cape-cod','pattern':{'factors':[1]}}"))
                        .errors()
                        .get(0)
                        .pointer())
                .isEqualTo("/model/pattern/factors");
        assertThat(refusal(() -> reserve("{'type':'cape-cod','pattern':{'type':'chain-ladder'}}"))
                        .errors()
                        .get(0)
                        .pointer())
                .isEqualTo("/pattern/type");
        assertThat(refusal(() -> estimate(sample("chain-ladder"), "{'type':'cape-cod'}"))
                        .errors()
                        .get(0)
                        .pointer())
                .isEqualTo("/triangle/exposure");
    }

    private static double reserve(String model) {
        return estimate(SMALL, model).total().reserve();
    }
}
