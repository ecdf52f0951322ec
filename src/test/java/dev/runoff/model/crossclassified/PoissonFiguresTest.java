package dev.runoff.model.crossclassified;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.analysis.portfolio.Portfolio;
import dev.runoff.analysis.portfolio.PortfolioRequest;
import dev.runoff.estimate.Reserve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures come from dense Poisson fits, with and without a penalty, made apart from this code. */
class PoissonFiguresTest {
    private static final String BOOK =
            "{'basis':'incremental','values':[[100,90,50,22,8,3],[120,95,66,22,11],[90,95,41,24],[130,102,68],[110,111],[140]]}";
    private static final String OTHER =
            "{'basis':'incremental','values':[[60,41,20,12,4,2],[55,47,25,8,6],[70,44,29,13],[62,53,22],[75,49],[71]]}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'randomCalendar':'independent','calendarSd':0.07|390.203207|37.908237
            'randomCalendar':'random-walk','calendarSd':0.07|411.756668|44.302742
            'shocks':[5]|422.317674|24.165795
            """)
    void calendarEffectsGiveTheDenseFit(String settings, double reserve, double error) {
        Reserve total = estimate(triangle(BOOK), "{'type':'cross-classified'," + settings + "}")
                .total();

        assertThat(total.reserve()).isCloseTo(reserve, within(1e-5));
        assertThat(total.standardError()).isCloseTo(error, within(1e-5));
    }

    @Test
    void aPortfoliosPartsPairTheCellsOfItsLines() {
        String line = "{'name':'%s','triangle':%s,'model':{'type':'cross-classified'}}";
        Portfolio portfolio = Fixtures.compute(
                PortfolioRequest.class,
                "{'correlation':[[1,0.4],[0.4,1]],'lines':[" + line.formatted("a", BOOK) + ","
                        + line.formatted("b", OTHER) + "]}");

        assertThat(portfolio.calendar().get(1).standardError()).isCloseTo(16.288959, within(1e-5));
        assertThat(portfolio.origins().get(4).standardError()).isCloseTo(16.030144, within(1e-5));
    }
}
