package dev.runoff.model.additive;

import static dev.runoff.Fixtures.adjusted;
import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Parameter;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.model.chainladder.RatioAverage;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import org.junit.jupiter.api.Test;

/** Worked by hand: the rates are 0.7, 1/3 and 0.05, and s² is 3/4, 1/6 and, repeated, 1/6. */
class AdditiveErrorsTest {
    private static final String ADDITIVE = "{'type':'incremental-additive'}";
    private static final TriangleSpec BOOK =
            triangle("{'basis':'incremental','values':[[60,30,5],[150,70],[210]],'exposure':[100,200,300]}");

    @Test
    void ratesAndResidualsHaveTheirErrors() {
        Estimate estimate = estimate(BOOK, ADDITIVE);

        assertThat(estimate.parameters().stream()
                        .filter(parameter -> parameter.group().equals("rate"))
                        .mapToDouble(Parameter::standardError)
                        .toArray())
                .containsExactly(
                        new double[] {Math.sqrt(0.75 / 600), Math.sqrt(1.0 / 1800), Math.sqrt(1.0 / 600)},
                        within(1e-12));
        assertThat(estimate.diagnostics().residuals().at(0, 0)).isCloseTo(-10 / Math.sqrt(75), within(1e-12));
    }

    @Test
    void aCellsWeightIsSquaredInItsVariance() {
        Reserve total = adjusted(BOOK, ADDITIVE, "[{'type':'inflation','pastRates':[0],'futureRates':[0.1]}]")
                .total();

        assertThat(total.processError()).isCloseTo(Math.sqrt((1.21 * 500 + 1.4641 * 300) / 6), within(1e-9));
        assertThat(total.parameterError())
                .isCloseTo(Math.sqrt((330 * 330 / 300.0 + 583 * 583 / 100.0) / 6), within(1e-9));
    }

    @Test
    void twoCellsGiveTheSameSigmaUnderEitherAverage() {
        assertThat(estimates(estimate(BOOK, "{'type':'incremental-additive','average':'simple'}"), "sigma")[1])
                .isCloseTo(Math.sqrt(1.0 / 6), within(1e-12));
    }

    @Test
    void aHighPastCellRaisesTheForecastByItsShareOfTheVolume() {
        CellSum twice = CellSum.withMoments();
        twice.add(2, 1, 2);
        CellBlock.Cell past = new AdditiveForecast(
                        Triangle.of(BOOK), new double[] {100, 200, 300}, RatioAverage.VOLUME, null)
                .linearise(twice).stream()
                        .map(block -> block.cells().get(0))
                        .filter(cell -> cell.origin() == 0 && cell.age() == 1)
                        .findFirst()
                        .orElseThrow();

        assertThat(past.loading()).isCloseTo(-2, within(1e-12));
        assertThat(past.residual()).isCloseTo(-10.0 / 3 * Math.sqrt(2), within(1e-12));
    }
}
