package dev.runoff.adjustment;

import static dev.runoff.Fixtures.adjusted;
import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.reserves;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.ultimates;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.analysis.AdjustmentRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdjustmentsTest {
    private static final String CHAIN_LADDER = "{'type':'chain-ladder'}";
    private static final TriangleSpec COUNTS = triangle(
            "{'basis':'cumulative','valuation':'2025-12-31','exposure':[1000,1000,1000],'values':[[100,400,800],[150,500],[200]],'incurred':[[400,700,900],[400,800],[640]],"
                    + "'reportedCounts':[[100,100,100],[100,100],[100]],'closedCounts':[[40,70,90],[50,80],[60]]}");

    private static TriangleSpec restated(TriangleSpec book, String adjustments) {
        return Fixtures.compute(
                        AdjustmentRequest.class,
                        "{'triangle':" + Fixtures.text(book) + ",'adjustments':" + adjustments + "}")
                .triangle();
    }

    @Test
    void onLevelFollowsTheParallelogram() {
        List<Double> premiums = restated(COUNTS, "[{'type':'on-level','changes':[{'date':'2024-07-01','change':0.1}]}]")
                .exposure();

        assertThat(Vectors.of(premiums))
                .containsExactly(new double[] {1100, 1100 / 1.0125, 1100 / 1.0875}, within(1e-9));
    }

    @Test
    void onLevelCompoundsChangesInAnyOrderAndKnowsAValuationInsideTheYear() {
        String changes =
                "[{'type':'on-level','termMonths':6,'changes':[{'date':'2025-01-01','change':0.2},{'date':'2024-01-01','change':0.1}]}]";
        double[] expected = {1320, 1320 / 1.075, 1320 / (1.1 + 0.22 * 0.75)};

        assertThat(Vectors.of(restated(COUNTS, changes).exposure())).containsExactly(expected, within(1e-9));
        assertThat(Vectors.of(restated(triangle(COUNTS, "'valuation':'2025-03-31','firstAgeMonths':3"), changes)
                        .exposure()))
                .containsExactly(expected, within(1e-9));
        assertThat(adjusted(COUNTS, "{'type':'cape-cod'}", changes).total().exposure())
                .isEqualTo(3000);
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 3})
    void inflationRecoversABookThatFollowsAKnownIndex(int months) {
        // Prices rose by 10% in the latest year and 2% before it, and will rise by 5% and then 1%.
        DoubleUnaryOperator index = years -> years < 0
                ? Math.pow(1.1, Math.max(-1, years)) * Math.pow(1.02, Math.min(0, years + 1))
                : Math.pow(1.05, Math.min(1, years)) * Math.pow(1.01, Math.max(0, years - 1));
        double[][] square = Synthetic.square(
                8,
                8,
                (origin, age) -> Synthetic.mean(origin, age) * index.applyAsDouble((origin + age - 7) * months / 12.0));
        for (TriangleSpec book : List.of(
                Synthetic.upperTriangle(square),
                TriangleSpec.of(Basis.CUMULATIVE, Synthetic.upper(Synthetic.accumulated(square))))) {
            Estimate estimate = adjusted(
                    triangle(book, "'originMonths':" + months),
                    CHAIN_LADDER,
                    "[{'type':'inflation','pastRates':[0.1,0.02],'futureRates':[0.05,0.01]}]");

            assertThat(estimate.total().reserve()).isCloseTo(Synthetic.future(square), within(1e-6));
            assertThat(estimate.total().latest())
                    .isEqualTo(estimate(book, CHAIN_LADDER).total().latest());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'chain-ladder','tail':{'factor':1.2}}",
                "{'type':'cape-cod','layer':'incurred'}",
                "{'type':'bootstrap','simulations':100}"
            })
    void futureInflationWeighsEachCashFlowAndItsError(String model) {
        Estimate plain = estimate(sample("incurred"), model);
        Estimate inflated = adjusted(
                sample("incurred"), model, "[{'type':'inflation','pastRates':[0],'futureRates':[0.1,0.3,0.02]}]");

        assertThat(inflated.calendar()).hasSameSizeAs(plain.calendar());
        for (int period = 0; period < plain.calendar().size(); period++) {
            double index = period == 0 ? 1.1 : 1.1 * 1.3 * Math.pow(1.02, period - 1);
            assertThat(inflated.calendar().get(period).amount())
                    .isCloseTo(index * plain.calendar().get(period).amount(), within(1e-6));
            assertThat(inflated.calendar().get(period).standardError())
                    .isCloseTo(index * plain.calendar().get(period).standardError(), within(1e-6));
        }
    }

    @Test
    void inflationRestatesCaseReservesAtTheirOwnDateAndNoCounts() {
        TriangleSpec restated = restated(COUNTS, "[{'type':'inflation','pastRates':[0.1]}]");

        assertThat(restated.incurred().rows()[0])
                .containsExactly(new double[] {484, 121 + 330 + 330, 121 + 330 + 400 + 100}, within(1e-9));
        assertThat(restated.closedCounts().rows())
                .isEqualTo(COUNTS.closedCounts().rows());
    }

    @Test
    void caseAdequacyGivesEarlierCellsTodaysReservePerOpenClaim() {
        double[][] incurred = restated(COUNTS, "[{'type':'case-adequacy','trend':0.1}]")
                .incurred()
                .rows();

        assertThat(incurred[0])
                .containsExactly(new double[] {100 + 60 * 11 / 1.21, 400 + 30 * 15 / 1.1, 900}, within(1e-9));
        assertThat(incurred[1][0]).isCloseTo(150 + 50 * 11 / 1.1, within(1e-9));
    }

    @Test
    void settlementRateInterpolatesBetweenTheCellsThatBracketTheCount() {
        TriangleSpec linear = restated(COUNTS, "[{'type':'settlement-rate','curve':'linear'}]");

        assertThat(linear.values().rows()[0]).containsExactly(new double[] {300, 600, 800}, within(1e-9));
        assertThat(linear.closedCounts().rows()[0]).containsExactly(new double[] {60, 80, 90}, within(1e-9));
        assertThat(restated(COUNTS, "[{'type':'settlement-rate'}]").values().rows()[0])
                .containsExactly(new double[] {100 * Math.pow(4, 2 / 3.0), 400 * Math.sqrt(2), 800}, within(1e-9));
        // 75 closed claims lie between the row's second and third cells, not beside the cell itself.
        assertThat(restated(
                                triangle(COUNTS, "'closedCounts':[[40,70,90],[50,80],[75]]"),
                                "[{'type':'settlement-rate','curve':'linear'}]")
                        .values()
                        .rows()[0][0])
                .isCloseTo(500, within(1e-9));
    }

    @Test
    void bothBasesGiveTheSameAnswer() {
        TriangleSpec incremental = triangle(
                COUNTS,
                "'basis':'incremental','values':[[100,300,400],[150,350],[200]],'incurred':[[400,300,200],[400,400],[640]],'reportedCounts':[[100,0,0],[100,0],[100]],'closedCounts':[[40,30,20],[50,30],[60]]");
        String all =
                "[{'type':'settlement-rate'},{'type':'case-adequacy','trend':0.05},{'type':'inflation','pastRates':[0.04]}]";
        String model = "{'type':'chain-ladder','layer':'incurred'}";

        assertThat(reserves(adjusted(incremental, model, all)))
                .containsExactly(reserves(adjusted(COUNTS, model, all)), within(1e-9));
        assertThat(adjusted(COUNTS, model, all)
                        .section(AppliedAdjustments.class)
                        .orElseThrow()
                        .steps())
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'valuation':null|{'type':'on-level','changes':[{'date':'2024-01-01','change':0.1}]}|/triangle/valuation",
                "'exposure':null|{'type':'on-level','changes':[{'date':'2024-01-01','change':0.1}]}|/triangle/exposure",
                "'counts':null|{'type':'on-level','changes':[{'date':'2024-01-01','change':-1}]}|/adjustments/0/changes/0/change",
                "'counts':null|{'type':'inflation','pastRates':[0.1,-1]}|/adjustments/0/pastRates/1",
                "'counts':null|{'type':'case-adequacy'}|/adjustments/0/trend",
                "'counts':null|{'type':'trend'}|/adjustments/0/type",
                "'incurred':null|{'type':'case-adequacy','trend':0}|/triangle/incurred",
                "'closedCounts':[[40,70,101],[50,80],[60]]|{'type':'settlement-rate'}|/triangle/closedCounts/0/2"
            })
    void whatAnAdjustmentCannotTakeIsRefusedAtItsPlace(String fields, String adjustment, String pointer) {
        assertThat(refusedAt(() -> adjusted(triangle(COUNTS, fields), CHAIN_LADDER, "[" + adjustment + "]")))
                .isEqualTo(pointer);
    }

    @Test
    void aRateWrittenAsAPercentageGetsACaution() {
        assertThat(warningCodes(adjusted(COUNTS, CHAIN_LADDER, "[{'type':'inflation','pastRates':[4]}]")))
                .contains("large-rate");
    }

    @Test
    void settlementRateChangesNothingWhereTheSpeedNeverChanged() {
        TriangleSpec book = TriangleSpec.of(Basis.CUMULATIVE, alike(5, 100, 200, 250, 280, 300));
        TriangleSpec counted = triangle(
                book,
                "'reportedCounts':" + Fixtures.text(new Grid(alike(5, 20, 20, 20, 20, 20))) + ",'closedCounts':"
                        + Fixtures.text(new Grid(alike(5, 10, 18, 18, 18, 20))));

        assertThat(adjusted(counted, CHAIN_LADDER, "[{'type':'settlement-rate'}]")
                        .total()
                        .reserve())
                .isCloseTo(370, within(1e-9));
    }

    @Test
    void onATrapeziumFinishedOriginsGiveRestatedFactorsAndKeepTheirRealCaseReserves() {
        // The case reserve per open claim is 10, and 20 on the latest diagonal.
        double[] paid = {100, 200, 250};
        double[] open = {10, 5, 3};
        double[][] incurred = Synthetic.upper(Synthetic.square(
                6, 3, (origin, age) -> paid[age] + open[age] * (origin + age == 5 ? 20 : 10)));
        TriangleSpec book = triangle(
                TriangleSpec.of(Basis.CUMULATIVE, alike(6, paid)),
                "'incurred':" + Fixtures.text(new Grid(incurred)) + ",'reportedCounts':"
                        + Fixtures.text(new Grid(alike(6, 20, 20, 20))) + ",'closedCounts':"
                        + Fixtures.text(new Grid(alike(6, 10, 15, 17))));

        assertThat(ultimates(adjusted(
                        book, "{'type':'chain-ladder','layer':'incurred'}", "[{'type':'case-adequacy','trend':0}]")))
                .containsExactly(new double[] {280, 280, 280, 310, 310, 310}, within(1e-9));
    }

    @Test
    void anAdjustmentThatTheModelCannotSeeGetsACaution() {
        String onLevel = "[{'type':'on-level','changes':[{'date':'2024-01-01','change':0.1}]}]";

        assertThat(warningCodes(adjusted(COUNTS, CHAIN_LADDER, "[{'type':'case-adequacy','trend':0}]")))
                .contains("adjustment-idle");
        assertThat(warningCodes(adjusted(COUNTS, CHAIN_LADDER, onLevel))).contains("adjustment-idle");
        assertThat(warningCodes(adjusted(COUNTS, "{'type':'cape-cod'}", onLevel)))
                .doesNotContain("adjustment-idle");
        assertThat(warningCodes(adjusted(COUNTS, "{'type':'munich'}", "[{'type':'case-adequacy','trend':0}]")))
                .doesNotContain("adjustment-idle");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'cross-classified'",
                "'cross-classified','criterion':'gamma'",
                "'cross-classified','effects':'row-column-diagonal'",
                "'cross-classified','effects':'column-diagonal'",
                "'cross-classified','structure':'additive'",
                "'cross-classified','smooth':['origin']",
                "'cross-classified','smooth':['development']",
                "'frequency-severity'",
                "'frequency-severity','frequencyStructure':'additive'",
                "'changing-settlement'",
                "'growth-curve'",
                "'credibility'",
                "'consensus'",
                "'incremental-additive'"
            })
    void onLevelIsCalledIdleJustWhereItLeavesTheReserve(String settings) {
        String model = "{'type':" + settings + "}";
        Synthetic.CellValue paid = (origin, age) -> 900
                * Math.exp(-0.35 * age)
                * (1 + 0.05 * origin)
                * (1 + 0.2 * Math.sin(12.9 * origin * origin + 78.2 * age * (origin + 1)));
        TriangleSpec book = triangle("{'basis':'incremental','valuation':'2025-12-31','exposure':"
                + Arrays.toString(Vectors.of(10, origin -> 4000 + 200 * origin))
                + ",'values':" + known(paid)
                + ",'counts':" + known((origin, age) -> Math.rint(3 + paid.at(origin, age) / 20)) + "}");

        Estimate onLevel =
                adjusted(book, model, "[{'type':'on-level','changes':[{'date':'2021-01-01','change':0.6}]}]");
        double move = onLevel.total().reserve() / estimate(book, model).total().reserve() - 1;
        boolean idle = Math.abs(move) < 0.01;

        assertThat(warningCodes(onLevel).contains("adjustment-idle")).isEqualTo(idle);
        assertThat(warningCodes(adjusted(book, model, "[{'type':'inflation','pastRates':[0.05]}]"))
                        .contains("premiums-not-restated"))
                .isEqualTo(!idle);
    }

    private static String known(Synthetic.CellValue cell) {
        return Fixtures.text(new Grid(Synthetic.upper(Synthetic.square(10, 10, cell))));
    }

    private static double[][] alike(int origins, double... row) {
        return Synthetic.upper(Synthetic.square(origins, row.length, (origin, age) -> row[age]));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'type':'per-claim-closed'}|200",
                "{'type':'expected-loss','expectedLossRatio':0.7}|350",
                "{'type':'chain-ladder','layer':'incurred'}|200"
            })
    void aFinishedOriginKeepsItsUltimateUnderARestatedSpeedOfSettlement(String model, double ultimate) {
        double[] usual = {10, 15, 17};
        double[][] closed =
                Synthetic.upper(Synthetic.square(6, 3, (origin, age) -> usual[age] + (origin + age == 5 ? 2 : 0)));
        TriangleSpec book = triangle(
                TriangleSpec.of(Basis.CUMULATIVE, Synthetic.square(6, 3, (origin, age) -> 10 * closed[origin][age]))
                        .withExposure(Collections.nCopies(6, 500.0))
                        .withClosedCounts(new Grid(closed)),
                "'incurred':" + Fixtures.text(new Grid(alike(6, 200, 200, 200))) + ",'reportedCounts':"
                        + Fixtures.text(new Grid(alike(6, 20, 20, 20))));

        assertThat(ultimates(adjusted(book, model, "[{'type':'settlement-rate','curve':'linear'}]")))
                .containsExactly(Vectors.filled(6, ultimate), within(1e-9));
    }

    @Test
    void restatedLossesOverNominalPremiumsGetACaution() {
        String inflation = "{'type':'inflation','pastRates':[0.05]}";

        assertThat(warningCodes(adjusted(COUNTS, "{'type':'cape-cod'}", "[" + inflation + "]")))
                .contains("premiums-not-restated");
        assertThat(warningCodes(adjusted(COUNTS, CHAIN_LADDER, "[" + inflation + "]")))
                .doesNotContain("premiums-not-restated");
        assertThat(warningCodes(adjusted(
                        COUNTS,
                        "{'type':'cape-cod'}",
                        "[" + inflation + ",{'type':'on-level','changes':[{'date':'2024-01-01','change':0.1}]}]")))
                .doesNotContain("premiums-not-restated");
    }
}
