package dev.runoff.estimate;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.reserves;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.findings.codes.Severity;
import dev.runoff.triangle.TriangleSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Books that began late, hold nothing, or have a premium that no model can use. */
class AwkwardBookTest {
    private static final String PAID = "[100,160,190,200],[120,170,210],[90,150],[130]";
    private static final String INCURRED = "[170,190,204,205],[180,215,222],[160,178],[200]";
    private static final TriangleSpec PLAIN = triangle("{'basis':'cumulative','values':[" + PAID + "],'incurred':["
            + INCURRED + "],'exposure':[300,310,290,330]}");
    private static final String EMPTY_ROWS = "[0,0,0,0,0,0],[0,0,0,0,0],";
    private static final TriangleSpec LATE = triangle("{'basis':'cumulative','values':[" + EMPTY_ROWS + PAID
            + "],'incurred':[" + EMPTY_ROWS + INCURRED + "],'exposure':[0,0,300,310,290,330]}");

    @ParameterizedTest
    @ValueSource(strings = {"cross-classified", "credibility", "incremental-additive"})
    void aLateStarterIsFittedOnTheYearsThatItWrote(String type) {
        Estimate late = estimate(LATE, "{'type':'" + type + "'}");
        Reserve plain = estimate(PLAIN, "{'type':'" + type + "'}").total();

        assertThat(late.total().reserve()).isCloseTo(plain.reserve(), within(1e-6));
        assertThat(late.total().standardError()).isCloseTo(plain.standardError(), within(1e-6));
        assertThat(warningCodes(late)).contains("columns-without-business");
        assertThat(late.diagnostics().residualMeans().development()).hasSize(6);
        assertThat(late.completion().cumulative().width()).isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cross-classified", "credibility", "growth-curve", "incremental-additive"})
    void aBookOfZerosGetsZeroAndACaution(String type) {
        Estimate estimate = estimate(
                triangle("{'basis':'cumulative','values':[[0,0,0],[0,0],[0]],'exposure':[0,0,0]}"),
                "{'type':'" + type + "'}");

        assertThat(estimate.total().reserve()).isZero();
        assertThat(estimate.warnings())
                .anyMatch(warning -> warning.code().equals("no-amounts") && warning.severity() == Severity.CAUTION);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[[5,8,null],[6,null],[7]]", "[[0,0,null],[0,null],[0]]"})
    void aColumnWithNoKnownCellStaysRefused(String values) {
        assertThat(refusal(() -> estimate(
                                triangle("{'basis':'cumulative','values':" + values + "}"),
                                "{'type':'cross-classified'}"))
                        .code())
                .isEqualTo("not-identified");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cross-classified", "cape-cod", "credibility", "incremental-additive"})
    void anUnusablePremiumIsReplacedByTheOneThatTheAmountsImply(String type) {
        // Every origin pays 40%, 20% and 10% of its premium, and the second one's was 2,000.
        for (int premium : new int[] {0, -50}) {
            Estimate estimate = estimate(
                    triangle("{'basis':'incremental','values':[[400,200,100],[800,400],[200]],'exposure':[1000,"
                            + premium + ",500]}"),
                    "{'type':'" + type + "'}");

            assertThat(reserves(estimate)).containsExactly(new double[] {0, 200, 150}, within(1e-6));
            assertThat(estimate.total().latest()).isEqualTo(2100);
            assertThat(estimate.origins().get(1).exposure()).isEqualTo(premium);
            assertThat(warningCodes(estimate)).contains("exposure-replaced");
        }
    }

    @Test
    void aGrowthCurveLeavesOutAnOriginWithANegativeTotal() {
        Estimate estimate = estimate(
                triangle(PLAIN, "'values':[[100,160,190,200],[120,170,210],[90,150],[-5]]"), "{'type':'growth-curve'}");

        assertThat(estimate.origins().get(3).ultimate()).isEqualTo(-5);
        assertThat(estimate.origins().get(2).reserve()).isPositive();
        assertThat(warningCodes(estimate)).contains("negative-origins");
    }

    @Test
    void aGrowthCurveLevelsAColumnThatItCannotFollow() {
        String rows = "{'basis':'incremental','values':[[100,60,30,10,X],[120,50,40,12],[90,60,25],[130,70],[110]]}";
        Estimate falling = estimate(triangle(rows.replace("X", "-60")), "{'type':'growth-curve'}");

        assertThat(reserves(falling))
                .containsExactly(
                        reserves(estimate(triangle(rows.replace("X", "0")), "{'type':'growth-curve'}")), within(1e-9));
        assertThat(warningCodes(falling)).contains("falling-columns-levelled");
    }

    @Test
    void theFirstSampleHasNothingToWarnOf() {
        assertThat(estimate(sample("chain-ladder"), "{'type':'chain-ladder'}").warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cross-classified", "credibility", "incremental-additive"})
    void nothingPaidBesideCaseReservesGetsBothCautions(String type) {
        Estimate estimate =
                estimate(triangle(PLAIN, "'values':[[0,0,0,0],[0,0,0],[0,0],[0]]"), "{'type':'" + type + "'}");

        assertThat(warningCodes(estimate)).containsOnlyOnce("no-amounts", "reserve-below-case-reserves");
    }

    @ParameterizedTest
    @CsvSource({"munich,zero-latest", "growth-curve,zero-means"})
    void aNewestOriginAtZeroGetsACaution(String type, String code) {
        Estimate estimate = estimate(
                triangle(
                        PLAIN,
                        "'values':[" + PAID.replace("[130]", "[0]") + "],'incurred':["
                                + INCURRED.replace("[200]", "[0]") + "]"),
                "{'type':'" + type + "'}");

        assertThat(estimate.warnings())
                .anyMatch(warning -> warning.code().equals(code) && warning.severity() == Severity.CAUTION);
    }

    @Test
    void movementsThatCancelWithinAColumnInflateThePoissonError() {
        Estimate estimate = estimate(
                triangle(PLAIN, "'incurred':[[170,190,204,205],[180,215,201.01],[160,178],[200]]"),
                "{'type':'cape-cod','layer':'incurred'}");

        assertThat(warningCodes(estimate)).contains("dispersion-inflated", "extreme-error");
        assertThat(warningCodes(estimate(PLAIN, "{'type':'cape-cod','layer':'incurred'}")))
                .doesNotContain("dispersion-inflated", "extreme-error");
    }
}
