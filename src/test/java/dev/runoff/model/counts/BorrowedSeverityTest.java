package dev.runoff.model.counts;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.estimate.Estimate;
import org.junit.jupiter.api.Test;

class BorrowedSeverityTest {
    @Test
    void aColumnWithoutClosuresTakesTheNextOnesPayment() {
        Estimate estimate = estimate(
                triangle("{'basis':'cumulative','values':[[10,510,1110],[10,510],[10]],"
                        + "'reportedCounts':[[100,100,100],[100,100],[100]],'closedCounts':[[0,50,80],[0,50],[0]]}"),
                "{'type':'per-claim-closed'}");

        assertThat(estimates(estimate, "severity")).containsExactly(10, 10, 20, 20);
        assertThat(warningCodes(estimate)).contains("no-closures").doesNotContain("disposal-falls");
    }
}
