package dev.runoff.adjustment;

import static dev.runoff.Fixtures.adjusted;
import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.analysis.AdjustmentRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Warnings;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Adjustments on dates, gaps and counts that are off the usual path, worked by hand. */
class AdjustmentEdgesTest {
    private static final String LINEAR = "[{'type':'settlement-rate','curve':'linear'}]";
    private static final String CHAIN_LADDER = "{'type':'chain-ladder'}";

    @Test
    void aRateChangeInsideAMonthCountsFromItsDay() {
        TriangleSpec book = triangle(
                "{'basis':'cumulative','valuation':'2025-12-31','exposure':[1000,1000],'values':[[100,400],[150]]}");

        assertThat(restated(book, "[{'type':'on-level','changes':[{'date':'2025-06-16','change':0.1}]}]")
                        .exposure()
                        .get(1))
                .isCloseTo(1100 / (1 + 0.1 * 6.5 * 6.5 / 24 / 12), within(1e-9));
    }

    @Test
    void aMovementAcrossAGapGetsTheMeanOfItsPeriodsIndices() {
        TriangleSpec book = triangle("{'basis':'cumulative','values':[[100,null,400],[100,200],[100]]}");

        assertThat(restated(book, "[{'type':'inflation','pastRates':[0.1]}]")
                        .values()
                        .at(0, 2))
                .isCloseTo(121 + 300 * 1.05, within(1e-9));
    }

    @Test
    void anOverdueTailIsInflatedToThePeriodInWhichItIsPaid() {
        TriangleSpec book = triangle("{'basis':'cumulative','values':[[100,150],[110,170],[90,130],[100]]}");
        String model = "{'type':'chain-ladder','tail':{'factor':1.2}}";
        Estimate real = estimate(book, model);
        Estimate nominal = adjusted(book, model, "[{'type':'inflation','pastRates':[0],'futureRates':[0.1]}]");

        assertThat(nominal.total().reserve())
                .isCloseTo(
                        real.calendar().stream()
                                .mapToDouble(flow -> flow.amount() * Math.pow(1.1, flow.period()))
                                .sum(),
                        within(1e-9));
    }

    @Test
    void aSlowerSettlementIsReadFromEarlierColumns() {
        TriangleSpec book = withCounts(
                "[[100,100,100,100],[100,100,100],[100,100],[100]]", "[[40,70,90,95],[38,44,50],[38,45],[38]]");

        assertThat(restated(book, LINEAR).values().rows()[0])
                .containsExactly(new double[] {80, 150, 200, 900}, within(1e-9));
        assertThat(warningCodes(adjusted(book, CHAIN_LADDER, LINEAR)))
                .contains("restated-far")
                .doesNotContain("closed-count-capped");
    }

    @Test
    void aSlowReporterClosesNoMoreThanItReported() {
        TriangleSpec book = withCounts(
                "[[45,100,100,100],[100,100,100],[100,100],[55]]", "[[40,70,90,95],[45,70,90],[45,70],[35]]");

        assertThat(restated(book, LINEAR).values().at(0, 0)).isCloseTo(150, within(1e-9));
        assertThat(warningCodes(adjusted(book, CHAIN_LADDER, LINEAR)))
                .contains("closed-count-capped")
                .doesNotContain("restated-far");
    }

    private static TriangleSpec withCounts(String reported, String closed) {
        return triangle(
                "{'basis':'cumulative','values':[[100,400,800,900],[150,300,600],[140,290],[120]],'reportedCounts':"
                        + reported + ",'closedCounts':" + closed + "}");
    }

    private static TriangleSpec restated(TriangleSpec book, String adjustments) {
        return Fixtures.compute(
                        AdjustmentRequest.class,
                        "{'triangle':" + Fixtures.text(book) + ",'adjustments':" + adjustments + "}")
                .triangle();
    }

    @Test
    void aRateChangeReachesAnUnderwritingYearAsItIsWritten() {
        TriangleSpec triangle = Fixtures.triangle(
                "{'basis':'cumulative','values':[[10,60],[12]],'exposure':[100,100],'valuation':'2025-12-31','policyMonths':12}");
        OnLevel rise = new OnLevel(List.of(new OnLevel.RateChange(LocalDate.of(2025, 7, 1), 0.1, null)), 12);

        assertThat(Vectors.of(rise.apply(Triangle.of(triangle), "", new Warnings())
                        .triangle()
                        .spec()
                        .exposure()))
                .containsExactly(new double[] {110, 100 * 1.1 / 1.05}, within(1e-9));
    }
}
