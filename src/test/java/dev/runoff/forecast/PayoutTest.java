package dev.runoff.forecast;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.ultimates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Worked by hand on origins of 100 that pay 40, 30, 15 and 5, and leave 10 for the tail. */
class PayoutTest {
    private static final String BOOK = "{'basis':'incremental','values':[[40,30,15,5],[40,30,15],[%s,30],[40]]}";

    @Test
    void whatIsUnpaidFollowsTheBooksSpeed() {
        assertThat(payout("40").payments(3, 160)).containsExactly(new double[] {64, 60, 30, 10, 20}, within(1e-9));
    }

    @Test
    void aGapIsNotPaidAgain() {
        assertThat(payout("null").payments(2, 100)).containsExactly(new double[] {40, 30, 15, 5, 10}, within(1e-9));
    }

    @Test
    void theTailDecaysAsTheLastThreeYearsDid() {
        double staying = (3 * 30 + 2 * 15 + 10.0) / (3 * 60 + 2 * 30 + 15);
        double[] timing = payout("40").tailTiming();

        assertThat(timing)
                .startsWith(new double[] {1 - staying, staying * (1 - staying)}, within(1e-12))
                .hasSize(11);
        assertThat(Vectors.sum(timing)).isCloseTo(1, within(1e-12));
    }

    @Test
    void aTailThatDoesNotDecayPaysATenthAYearForFiftyYears() {
        Triangle quarters = Triangle.of(
                triangle("{'basis':'incremental','originMonths':3,'developmentMonths':3,'values':[[4,3],[4]]}"));
        double[] timing = Payout.decaying(quarters, 1);

        assertThat(timing).hasSize(200);
        assertThat(Arrays.stream(timing, 0, 4).sum()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void aGapInTheIncurredAmountsCountsInTheUltimate() {
        TriangleSpec book = triangle(triangle(BOOK.formatted(40)), "'incurred':[[70,20,8,2],[70,null,8],[70,20],[70]]");

        assertThat(ultimates(estimate(book, "{'type':'chain-ladder','layer':'incurred'}")))
                .containsExactly(Vectors.filled(4, 100), within(1e-9));
    }

    private static Payout payout(String cell) {
        return new Payout(Triangle.of(triangle(BOOK.formatted(cell))), Vectors.filled(4, 100));
    }
}
