package dev.runoff.review;

import static dev.runoff.review.Books.book;
import static dev.runoff.review.Books.review;
import static dev.runoff.review.Books.segment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.runoff.review.answer.ReviewFigures;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Closes simulated books inside a year with no method or selection given, so that the consensus sets every figure. */
class DefaultAtQuarterEndTest {
    private static final int DECEMBER = 120;
    private static final int BOOKS = 30;

    @ParameterizedTest
    @CsvSource({"1.5, 12", "1.5, 3", "14, 12", "14, 3"})
    void theEarnedReserveIsUnbiasedAndItsErrorCoversItsMisses(double delay, int columns) {
        List<SimulatedClaims> books = IntStream.range(0, BOOKS)
                .mapToObj(seed -> SimulatedClaims.noisy(seed, delay))
                .toList();
        for (int valuation = DECEMBER; valuation < DECEMBER + 12; valuation += 3) {
            double reserves = 0;
            double outcomes = 0;
            int inside = 0;
            for (SimulatedClaims claims : books) {
                ReviewFigures total = close(claims.triangle(valuation, 12, columns));
                double outcome = claims.reserve(valuation);
                reserves += total.reserve();
                outcomes += outcome;
                inside += Math.abs(total.reserve() - outcome) < 1.645 * total.standardError() ? 1 : 0;
            }
            assertThat(reserves).as("at " + valuation).isCloseTo(outcomes, withinPercentage(3));
            assertThat(inside).as("at " + valuation).isGreaterThanOrEqualTo(BOOKS * 85 / 100);
        }
    }

    @ParameterizedTest
    @CsvSource({"1.5, 12", "14, 3"})
    void aClaimInTheFirstQuarterRaisesTheEarnedReserveByAboutItself(double delay, int columns) {
        double rises = 0;
        for (int seed = 0; seed < 10; seed++) {
            ObjectNode triangle = SimulatedClaims.noisy(seed, delay).triangle(DECEMBER + 3, 12, columns);
            double before = close(triangle).reserve();
            ArrayNode newest = (ArrayNode) triangle.get("incurred").get(10);
            newest.set(0, newest.get(0).asDouble() + 200);
            rises += close(triangle).reserve() - before;
        }

        assertThat(rises / 10).isCloseTo(200, withinPercentage(15));
    }

    private static ReviewFigures close(ObjectNode triangle) {
        return review(book("'note':'Default'", segment("A", triangle))).total();
    }
}
