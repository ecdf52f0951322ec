package dev.runoff.model.counts;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.reserves;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.estimate.Estimate;
import dev.runoff.triangle.TriangleSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerClaimClosedTest {
    /** 100 claims a year, of which 50, 80 and 90 are closed on average. A claim costs 2, then 5, then 9. */
    private static final TriangleSpec SMALL = triangle(
            "{'basis':'incremental','values':[[100,150,90],[120,100],[80]],'reportedCounts':[[80,20,0],[80,20],[80]],'closedCounts':[[50,30,10],[60,20],[40]]}");

    @Test
    void openClaimsCloseByTheDisposalRatesAndCostTheirColumnsAverage() {
        Estimate estimate = estimate(SMALL, "{'type':'per-claim-closed'}");

        assertThat(estimates(estimate, "disposal-rate")).containsExactly(new double[] {0.5, 0.8, 0.9}, within(1e-12));
        assertThat(reserves(estimate)).containsExactly(new double[] {10 * 9, 20 * 9, 36 * 5 + 24 * 9}, within(1e-9));
        assertThat(estimate.calendar().get(0).amount()).isCloseTo(5 * 9 + 10 * 9 + 36 * 5, within(1e-9));
    }

    @Test
    void pooledColumnsShareOneSeverity() {
        assertThat(estimate(SMALL, "{'type':'per-claim-closed','poolFrom':'2'}")
                        .total()
                        .reserve())
                .isCloseTo(90 * 340 / 60.0, within(1e-9));
    }

    @Test
    void aLastColumnWithoutClosuresJoinsTheOneBefore() {
        Estimate estimate =
                estimate(triangle(SMALL, "'closedCounts':[[50,30,0],[60,20],[40]]"), "{'type':'per-claim-closed'}");

        assertThat(estimate.total().reserve()).isCloseTo(100 * 340 / 50.0, within(1e-9));
        assertThat(warningCodes(estimate)).contains("pool-widened");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'closedCounts':[[50,30,10],[60,41],[40]]|/triangle/closedCounts/1/1",
                "'closedCounts':[[50,30,10],[60,20],[-1]]|/triangle/closedCounts/2/0",
                "'closedCounts':[[50,30,10],[60],[40]]|/triangle/closedCounts/1/1",
                "'closedCounts':null|/triangle/closedCounts",
                "'reportedCounts':null|/triangle/reportedCounts"
            })
    void badCountsAreRefusedAtTheirPlace(String layer, String pointer) {
        assertThat(refusedAt(() -> estimate(triangle(SMALL, layer), "{'type':'per-claim-closed'}")))
                .isEqualTo(pointer);
    }

    @Test
    void aPoolThatStartsNowhereIsRefused() {
        assertThat(refusedAt(() -> estimate(SMALL, "{'type':'per-claim-closed','poolFrom':'36'}")))
                .isEqualTo("/model/poolFrom");
    }
}
