package dev.runoff.model.crossclassified;

import static dev.runoff.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.analysis.portfolio.PortfolioRequest;
import dev.runoff.triangle.TriangleSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random effects and estimated volumes are much of a line's error, so a portfolio must correlate them too. */
class PortfolioLoadingsTest {

    /** The spread between the points of a grid, and the past volumes' own part, are not linear in the amounts. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            random-calendar     | 'randomCalendar':'independent','calendarSd':0.1 | 1e-6
            random-calendar     | 'randomCalendar':'random-walk','calendarSd':0.1 | 1e-6
            smoothed            | 'smooth':['origin','development']               | 1e-6
            random-calendar     | 'randomCalendar':'independent','shocks':[6]     | 0.02
            random-calendar     | 'randomCalendar':'random-walk'                  | 0.02
            incomplete-exposure | 'criterion':'gamma'                             | 0.1
            """)
    void aLineAndItsPerfectlyCorrelatedCopyHaveTwiceItsError(String book, String settings, double tolerance) {
        assertThat(copiedOverTwice(sample(book), "{'type':'cross-classified'," + settings + "}"))
                .isCloseTo(1, within(tolerance));
    }

    /** A portfolio sees a cell's amount alone, and so misses the little that its count says besides. */
    @Test
    void soHaveCountsAndSizes() {
        assertThat(copiedOverTwice(sample("frequency-severity"), "{'type':'frequency-severity'}"))
                .isCloseTo(1, within(0.02));
    }

    private static double copiedOverTwice(TriangleSpec book, String model) {
        String line = "'triangle':" + Fixtures.text(book) + ",'model':" + model;
        double together = Fixtures.compute(
                        PortfolioRequest.class,
                        "{'lines':[{'name':'a'," + line + "},{'name':'b'," + line + "}],'correlation':[[1,1],[1,1]]}")
                .total()
                .standardError();
        return together / Fixtures.estimate(book, model).total().standardError() / 2;
    }
}
