package dev.runoff.model.additive;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.triangle.TriangleSpec;
import org.junit.jupiter.api.Test;

class AdditiveExclusionsTest {
    private static final TriangleSpec BOOK = triangle(
            "{'basis':'incremental','exposure':[100,200,100,100],'values':[[10,8,3,1],[40,10,4],[90,6],[30]]}");

    private static double[] rates(String settings) {
        return estimates(estimate(BOOK, "{'type':'incremental-additive'," + settings + "}"), "rate");
    }

    @Test
    void anExcludedCellLeavesItsRateButNotTheLatestAmount() {
        String exclusion = "'exclude':[{'origin':'3','development':'1'}]";

        assertThat(rates(exclusion)[0]).isCloseTo(80.0 / 400, within(1e-12));
        assertThat(estimate(BOOK, "{'type':'incremental-additive'," + exclusion + "}")
                        .origins()
                        .get(2)
                        .latest())
                .isEqualTo(96);
    }

    @Test
    void theLatestPeriodsAreCountedAfterAnExcludedDiagonal() {
        assertThat(rates("'excludeDiagonals':[3],'lastPeriods':2"))
                .containsExactly(new double[] {70.0 / 300, 14.0 / 200, 4.0 / 200, 0.01}, within(1e-12));
    }

    @Test
    void extremesAreRankedByTheirRatioAndNeverEmptyAColumn() {
        assertThat(rates("'dropHigh':1,'dropLow':1"))
                .containsExactly(new double[] {70.0 / 300, 0.06, 7.0 / 300, 0.01}, within(1e-12));
    }

    @Test
    void anExclusionThatNamesNothingIsRefused() {
        assertThat(refusedAt(() -> rates("'exclude':[{'origin':'4','development':'2'}]")))
                .isEqualTo("/model/exclude/0");
        assertThat(refusedAt(() -> rates("'excludeDiagonals':[5]"))).isEqualTo("/model/excludeDiagonals/0");
    }
}
