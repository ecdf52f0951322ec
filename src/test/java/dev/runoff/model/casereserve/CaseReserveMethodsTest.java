package dev.runoff.model.casereserve;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.reserves;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.ultimates;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.estimate.Estimate;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseReserveMethodsTest {
    /** The case reserves are 100, 40, 10; 50, 30; and 80. */
    private static final TriangleSpec SMALL = triangle(
            "{'basis':'cumulative','values':[[20,100,136],[30,90],[10]],'incurred':[[120,140,146],[80,120],[90]]}");

    @Test
    void caseReservesRunOffByTheirRatios() {
        double paidAndLeft = 0.9 + 0.25;

        assertThat(reserves(estimate(SMALL, "{'type':'case-outstanding'}")))
                .containsExactly(
                        new double[] {10, 30 * paidAndLeft, 80 * (140 + 70 * paidAndLeft) / 150}, within(1e-9));
        assertThat(reserves(estimate(SMALL, "{'type':'case-outstanding','average':'simple'}"))[2])
                .isCloseTo(80 * (1 + 0.5 * paidAndLeft), within(1e-9));
        assertThat(reserves(estimate(SMALL, "{'type':'case-outstanding','lastPeriods':1}"))[2])
                .isCloseTo(80 * (1.2 + 0.6 * paidAndLeft), within(1e-9));
    }

    @Test
    void aStepWithoutCaseReservesPassesThemOn() {
        Estimate estimate =
                estimate(triangle(SMALL, "'incurred':[[120,100,136],[80,120],[10]]"), "{'type':'case-outstanding'}");

        assertThat(reserves(estimate)).containsExactly(new double[] {0, 30, 0}, within(1e-9));
        assertThat(warningCodes(estimate)).contains("no-case-reserves", "zero-case-reserve");
    }

    @Test
    void munichIsTheChainLadderWhereTheLayersAreProportional() {
        TriangleSpec paid = sample("chain-ladder");
        TriangleSpec both = paid.withValues(paid.values())
                .withIncurred(new Grid(Arrays.stream(paid.values().rows())
                        .map(row -> Vectors.scaled(row, 1.25))
                        .toArray(double[][]::new)));

        assertThat(reserves(estimate(both, "{'type':'munich'}")))
                .containsExactly(reserves(estimate(paid, "{'type':'chain-ladder'}")), within(1e-6));
    }

    @Test
    void munichCorrectsTheFirstStepAsQuargAndMackDefineIt() {
        TriangleSpec book = triangle(
                "{'basis':'cumulative','values':[[100,230],[100,170],[100]],'incurred':[[260,270],[200,240],[290]]}");
        // f = 2 and σ² = 18. q = 2.5 and ρ² = 21, so u = ±0.3·10/σ, and v = 0.1·10/ρ and −0.5·10/ρ.
        double slope = (3 * 1 + 3 * 5) / Math.sqrt(18 * 21.0) / (26 / 21.0);
        Estimate estimate = estimate(book, "{'type':'munich'}");

        assertThat(estimates(estimate, "lambda")[0]).isCloseTo(slope, within(1e-12));
        assertThat(ultimates(estimate)[2]).isCloseTo(200 + slope * Math.sqrt(18 / 21.0) * 40, within(1e-9));
    }

    @Test
    void munichOnIncurredIsMunichWithTheLayersSwapped() {
        TriangleSpec book = sample("munich");
        Estimate incurred = estimate(book, "{'type':'munich','layer':'incurred'}");

        assertThat(ultimates(incurred))
                .containsExactly(
                        ultimates(estimate(
                                book.withValues(book.incurred()).withIncurred(book.values()), "{'type':'munich'}")),
                        within(1e-6));
        assertThat(estimates(incurred, "lambda"))
                .containsExactly(estimates(estimate(book, "{'type':'munich'}"), "lambda"));
    }

    @Test
    void aNegativeLambdaGetsACaution() {
        TriangleSpec book = triangle(
                "{'basis':'cumulative','values':[[100,170],[100,230],[100]],'incurred':[[260,270],[200,240],[290]]}");

        assertThat(warningCodes(estimate(book, "{'type':'munich'}"))).contains("negative-lambda");
    }

    @ParameterizedTest
    @ValueSource(strings = {"munich", "case-outstanding"})
    void bothNeedIncurredAtTheValuation(String type) {
        assertThat(refusedAt(() -> estimate(triangle(SMALL, "'incurred':null"), "{'type':'" + type + "'}")))
                .isEqualTo("/triangle/incurred");
        assertThat(refusedAt(() ->
                        estimate(triangle(SMALL, "'incurred':[[120,140,146],[80],[90]]"), "{'type':'" + type + "'}")))
                .isEqualTo("/triangle/incurred/1/1");
    }
}
