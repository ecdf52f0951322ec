package dev.runoff.model.chainladder;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.ultimates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Diagnostics;
import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Options;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The expected figures were computed apart from this code, from Mack (1993, 1994, 1999) and Merz and Wüthrich (2008). */
class ChainLadderFiguresTest {
    private static final String PLAIN = "{'type':'chain-ladder'}";
    private static final TriangleSpec BOOK =
            triangle("{'basis':'cumulative','values':[[100,190,240,262,270,273],[120,215,281,303,314],"
                    + "[90,185,226,250],[130,232,300],[110,221],[140]]}");

    @Test
    void theLastSigmaFollowsItsRule() {
        assertThat(estimates(estimate(BOOK, PLAIN), "sigma")[4]).isCloseTo(0.021163286, within(1e-8));
        assertThat(estimates(estimate(BOOK, "{'type':'chain-ladder','lastSigma':'log-linear'}"), "sigma")[4])
                .isCloseTo(0.0283445056, within(1e-8));
    }

    @Test
    void eachOriginHasItsOneYearError() {
        OneYear view = estimate(BOOK, PLAIN).section(OneYear.class).orElseThrow();

        assertThat(view.origins().stream()
                        .mapToDouble(OneYear.Origin::standardError)
                        .toArray())
                .containsExactly(
                        new double[] {0, 0.551534223, 1.33557027, 4.77576, 10.2493243, 24.9504749}, within(1e-6));
        assertThat(view.runOff()).extracting(OneYear.Year::year).containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void theDiagnosticsAreMacks() {
        Diagnostics diagnostics = estimate(BOOK, PLAIN).diagnostics();

        assertThat(diagnostics.observations()).isEqualTo(15);
        assertThat(diagnostics.parameters()).isEqualTo(5);
        assertThat(diagnostics.fitted().at(1, 1)).isCloseTo(107.563636, within(1e-6));
        assertThat(diagnostics.residuals().at(1, 1)).isCloseTo(-0.891596655, within(1e-8));
        assertThat(diagnostics.tests())
                .filteredOn(test -> test.name().equals("factor-correlation"))
                .singleElement()
                .satisfies(test -> {
                    assertThat(test.statistic()).isCloseTo(-0.9, within(1e-8));
                    assertThat(test.pValue()).isCloseTo(0.0274863361, within(1e-8));
                });
    }

    @Test
    void aFixedTailTakesItsErrorFromTheFactorsDecayAndGoesOnFromTheLastPayments() {
        Estimate estimate = estimate(BOOK, "{'type':'chain-ladder','tail':{'factor':1.02}}");
        double withoutTail = estimate(BOOK, PLAIN).calendar().get(0).amount();
        double[] oldest = estimate.completion().incremental().rows()[0];
        double tail = estimate.origins().get(0).reserve();
        double decay = tail / (tail + oldest[oldest.length - 1]);

        assertThat(estimate.origins().get(0).standardError()).isCloseTo(0.888752008, within(1e-7));
        assertThat(estimate.calendar().get(0).amount() - withoutTail)
                .isCloseTo(oldest[oldest.length - 1] * decay, within(1e-7));
        assertThat(estimate.calendar().get(8).amount()
                        / estimate.calendar().get(7).amount())
                .isCloseTo(decay, within(1e-8));
    }

    @Test
    void aGivenDecayTimesAFixedTailAndIsRefusedForACurve() {
        Estimate estimate = estimate(BOOK, "{'type':'chain-ladder','tail':{'factor':1.02,'decay':0.8}}");

        assertThat(estimate.calendar().get(8).amount()
                        / estimate.calendar().get(7).amount())
                .isCloseTo(0.8, within(1e-12));
        assertThat(Fixtures.refusedAt(
                        () -> estimate(BOOK, "{'type':'chain-ladder','tail':{'curve':'weibull','decay':0.8}}")))
                .isEqualTo("/model/tail/decay");
    }

    @Test
    void aTailsOwnErrorsAreStandardDeviations() {
        Reserve oldest = estimate(
                        BOOK, "{'type':'chain-ladder','tail':{'factor':1.02,'sigma':0.5,'standardError':0.01}}")
                .origins()
                .get(0);

        assertThat(oldest.processError()).isCloseTo(0.5 * Math.sqrt(273), within(1e-9));
        assertThat(oldest.parameterError()).isCloseTo(2.73, within(1e-9));
    }

    @Test
    void aHoleIsFilledByThePattern() {
        Estimate estimate = estimate(
                triangle("{'basis':'incremental','values':[[100,50,20,10],[200,null,40],[300,150],[400]]}"), PLAIN);

        assertThat(ultimates(estimate)).containsExactly(new double[] {180, 360, 540, 720}, within(1e-9));
    }

    @Test
    void aPastLinkRatioMovesTheForecastAsItsLoadingSays() {
        CellSum next = CellSum.withMoments();
        next.add(5, 1, 1);
        AnalyticForecast forecast = (AnalyticForecast)
                ChainLadder.PLAIN.fit(Triangle.of(BOOK), Options.BARE).forecast();
        CellBlock.Cell past = forecast.linearise(next).stream()
                .map(block -> block.cells().get(0))
                .filter(cell -> cell.origin() == 1 && cell.age() == 1)
                .findFirst()
                .orElseThrow();

        assertThat(past.loading()).isCloseTo(-140.0 / 550, within(1e-12));
        assertThat(past.residual()).isCloseTo((215 - 120 * 1043.0 / 550) * Math.sqrt(1.25), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(Average.class)
    void anAveragesSlopesAreTheDerivativesOfItsFactor(Average average) {
        DoubleBinaryOperator factor = (start, end) -> average.factor(
                (average.term(start, end) + average.term(3, 4)) / (average.weight(start) + average.weight(3)));
        double at = factor.applyAsDouble(2, 5);
        double perStep = (average.weight(2) + average.weight(3)) / 2e-6;

        assertThat(average.startSlope(2, 5, at))
                .isCloseTo(
                        (factor.applyAsDouble(2 + 1e-6, 5) - factor.applyAsDouble(2 - 1e-6, 5)) * perStep,
                        within(1e-6));
        assertThat(average.endSlope(2, 5, at))
                .isCloseTo(
                        (factor.applyAsDouble(2, 5 + 1e-6) - factor.applyAsDouble(2, 5 - 1e-6)) * perStep,
                        within(1e-6));
        assertThat(average.unitVariance(7) * average.weight(7)).isEqualTo(49);
    }
}
