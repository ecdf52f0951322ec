package dev.runoff.analysis.exhibits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.triangle.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExhibitsTest {
    /** Claims grow by 10% a year on a level exposure, and their cost by 20%. */
    private static final String BOOK = """
            'basis': 'cumulative', 'exposure': [1000, 1000, 1000],
            'values': [[200, 400, 500], [264, 528], [348.48]], 'incurred': [[400, 450, 500], [528, 594], [696.96]],
            'reportedCounts': [[80, 100, 100], [88, 110], [96.8]], 'closedCounts': [[40, 90, 100], [44, 99], [48.4]]""";

    @ParameterizedTest
    @CsvSource({
        "paid-to-incurred, 0.5", "case-reserves, 200", "paid-loss-ratio, 0.2", "incurred-loss-ratio, 0.4",
                "open-counts, 40",
        "closure-rate, 0.5", "frequency, 0.08", "average-case-reserve, 5", "average-paid, 5", "average-incurred, 5"
    })
    void eachRatioIsWhatItsNameSays(String name, double first) {
        Grid values = values(exhibits(BOOK), name);

        assertThat(values.at(0, 0)).isCloseTo(first, within(1e-12));
        assertThat(values.at(2, 1)).isNaN();
    }

    @Test
    void incrementsGiveTheRatiosOfTheirCumulatives() {
        Exhibits answer =
                exhibits("'basis': 'incremental', 'values': [[200, 200], [264]], 'incurred': [[400, 100], [528]]");

        assertThat(answer.exhibits())
                .extracting(Exhibits.Exhibit::name)
                .containsExactly("paid-to-incurred", "case-reserves");
        assertThat(values(answer, "paid-to-incurred").at(0, 1)).isEqualTo(0.8);
    }

    @Test
    void anAverageOverNoClaimsIsAbsent() {
        assertThat(values(exhibits(BOOK), "average-case-reserve").at(0, 2)).isNaN();
    }

    @Test
    void theTrendsAreThoseThatTheBookWasBuiltWith() {
        UltimateRatios ultimates = exhibits(BOOK).ultimates();

        assertThat(ultimates.origins().get(2).severity()).isCloseTo(7.2, within(1e-9));
        assertThat(ultimates.trends().frequency()).isCloseTo(0.1, within(1e-9));
        assertThat(ultimates.trends().severity()).isCloseTo(0.2, within(1e-9));
        assertThat(ultimates.trends().lossRatio()).isCloseTo(0.32, within(1e-9));
        assertThat(exhibits(BOOK + ", 'originMonths': 6").ultimates().trends().frequency())
                .isCloseTo(0.21, within(1e-9));
    }

    @Test
    void aModelThatTheCallerChoseMustFit() {
        assertThat(Fixtures.refusedAt(() -> Fixtures.compute(
                        ExhibitsRequest.class,
                        "{'triangle': {'basis': 'cumulative', 'values': [[1, 2], [1]]}, 'model': {'type': 'munich'}}")))
                .isEqualTo("/triangle/incurred");
    }

    private static Exhibits exhibits(String fields) {
        return Fixtures.compute(ExhibitsRequest.class, "{'triangle': {" + fields + "}}");
    }

    private static Grid values(Exhibits answer, String name) {
        return answer.exhibits().stream()
                .filter(exhibit -> exhibit.name().equals(name))
                .findFirst()
                .orElseThrow()
                .values();
    }
}
