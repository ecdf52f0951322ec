package dev.runoff.model.casereserve;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.estimate.Estimate;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Words;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import org.junit.jupiter.api.Test;

class CaseReserveEdgesTest {
    private static final String PAID =
            "{'basis':'cumulative','values':[[100,200,260,270],[110,230,280],[90,170],[100]],'incurred':%s}";

    @Test
    void aSumAcrossAGapIsSharedOutByThePaidPattern() {
        Estimate estimate = estimate(
                triangle("{'basis':'cumulative','values':[[100,200,250],[60,null,450],[100,200],[100]],"
                        + "'incurred':[[240,250,260],[400,440,460],[230,250],[250]]}"),
                "{'type':'case-outstanding'}");

        // The factors 2 and 1.25 put two parts in the second column for one in the third.
        assertThat(estimate.completion().incremental().rows()[1])
                .containsExactly(new double[] {60, 260, 130}, within(1e-9));
    }

    @Test
    void aRunawayCorrectionGivesWayToTheChainLadder() {
        TriangleSpec book = triangle(PAID.formatted("[[250,200.4,265,272],[300,230.1,283],[180,170.3],[400]]"));
        double onPaid = estimate(book, "{'type':'chain-ladder'}").total().reserve();
        double onIncurred = estimate(book, "{'type':'chain-ladder','layer':'incurred'}")
                .total()
                .reserve();
        Estimate munich = estimate(book, "{'type':'munich'}");

        assertThat(munich.total().reserve()).isCloseTo(onPaid, within(1e-9));
        assertThat(munich.warnings())
                .filteredOn(warning -> warning.code().equals("correction-unstable"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message())
                        .contains(Words.rough(onPaid) + " and " + Words.rough(onIncurred)));
    }

    @Test
    void anOrdinaryCorrectionGetsNoCaution() {
        TriangleSpec book = triangle(PAID.formatted("[[230,260,275,278],[270,285,295],[190,230],[240]]"));

        assertThat(warningCodes(estimate(book, "{'type':'munich'}"))).doesNotContain("correction-unstable");
    }

    @Test
    void aTailMultipliesTheUltimatesOfTheChosenLayer() {
        TriangleSpec book = triangle(PAID.formatted("[[230,260,275,278],[270,285,295],[190,230],[240]]"));

        for (String layer : List.of("values", "incurred")) {
            Estimate without = estimate(book, "{'type':'munich','layer':'%s'}".formatted(layer));
            Estimate with = estimate(book, "{'type':'munich','layer':'%s','tail':{'factor':1.05}}".formatted(layer));
            assertThat(Fixtures.ultimates(with))
                    .containsExactly(Vectors.scaled(Fixtures.ultimates(without), 1.05), within(1e-9));
        }
        assertThat(Fixtures.refusedAt(() -> estimate(book, "{'type':'munich','tail':{'factor':1.05,'sigma':1}}")))
                .isEqualTo("/model/tail/sigma");
    }

    @Test
    void aSmallCaseReserveThatLedToALargePaymentGetsACaution() {
        TriangleSpec odd = triangle(PAID.formatted("[[230,260,261,278],[270,285,395],[190,230],[240]]"));
        TriangleSpec usual = triangle(PAID.formatted("[[230,260,275,278],[270,285,295],[190,230],[240]]"));

        assertThat(warningCodes(estimate(odd, "{'type':'case-outstanding'}"))).contains("above-chain-ladders");
        assertThat(warningCodes(estimate(usual, "{'type':'case-outstanding'}"))).doesNotContain("above-chain-ladders");
    }
}
