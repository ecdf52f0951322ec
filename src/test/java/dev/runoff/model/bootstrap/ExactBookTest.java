package dev.runoff.model.bootstrap;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.estimate.Reserve;
import dev.runoff.model.chainladder.OneYear;
import dev.runoff.triangle.TriangleSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every row is 100, 50, 20, 10 times its number, so the ultimates add up to 1,800 and 430 is unpaid. */
class ExactBookTest {
    private static final TriangleSpec BOOK =
            triangle("{'basis':'incremental','values':[[100,50,20,10],[200,100,40],[300,150],[400]]}");

    @Test
    void aYearWithoutSurprisesLeavesTheReserveAsItWas() {
        OneYear view = estimate(BOOK, "{'type':'bootstrap','simulations':200,'seed':1}")
                .section(OneYear.class)
                .orElseThrow();

        assertThat(view.quantiles())
                .isNotEmpty()
                .allSatisfy(quantile -> assertThat(quantile.reserve()).isCloseTo(430, within(1e-6)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.1})
    void aTailsErrorIsThenTheWholeError(double factor) {
        Reserve total = estimate(
                        BOOK,
                        "{'type':'bootstrap','simulations':4000,'seed':1,'pattern':{'tail':{'factor':" + factor
                                + ",'standardError':0.01}}}")
                .total();

        assertThat(total.reserve()).isCloseTo(430 + 1800 * (factor - 1), within(1.0));
        assertThat(total.standardError()).isCloseTo(18, within(0.8));
    }
}
