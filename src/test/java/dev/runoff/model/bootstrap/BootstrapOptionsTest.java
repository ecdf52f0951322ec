package dev.runoff.model.bootstrap;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Findings;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.PoissonResiduals;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BootstrapOptionsTest {
    private static final TriangleSpec BOOK = sample("cape-cod");

    private static PoissonResiduals residuals(String pattern) {
        Findings findings = new Findings(Triangle.of(BOOK));
        return PoissonResiduals.of(
                DevelopmentPattern.of(
                        findings.triangle(), (ChainLadder) model(pattern), "/model", Options.BARE, findings),
                findings);
    }

    /** The figures are the second origin's in chainladder-python 0.10.0, which inverts the design matrix. Ours run backward. */
    @Test
    void theLeveragesAreThoseOfTheHatMatrix() {
        assertThat(Arrays.copyOfRange(residuals("{'type':'chain-ladder'}").leverages(), 10, 19))
                .containsExactly(
                        new double[] {
                            0.50895176,
                            0.33341432,
                            0.27434539,
                            0.23156999,
                            0.21473233,
                            0.22493539,
                            0.27559799,
                            0.333565,
                            0.36509293
                        },
                        within(1e-7));
    }

    @Test
    void underExclusionsTheLeveragesStillAddUpToTheParameters() {
        PoissonResiduals residuals = residuals(
                "{'type':'chain-ladder','exclude':[{'origin':'2018','development':'36'}],'excludeDiagonals':[6]}");

        assertThat(Vectors.sum(residuals.leverages())).isCloseTo(residuals.parameters(), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'widening':'hat-matrix'|'type':'cross-classified'",
                "'process':'over-dispersed-poisson'|'type':'cross-classified'",
                "'method':'cape-cod','decay':0.8,'trend':0.02|'type':'cape-cod','decay':0.8,'trend':0.02",
                "'method':'bornhuetter-ferguson','expectedLossRatio':0.7|'type':'bornhuetter-ferguson','expectedLossRatio':0.7",
                "'method':'bornhuetter-ferguson','expectedLossRatio':0.7,'expectedLossRatioCv':0.1,'iterations':2,'pattern':{'tail':{'factor':1.03}}"
                        + "|'type':'bornhuetter-ferguson','expectedLossRatio':0.7,'expectedLossRatioCv':0.1,'iterations':2,'pattern':{'tail':{'factor':1.03}}"
            })
    void theRunsAgreeWithTheAnalyticErrors(String settings, String analytic) {
        Reserve simulated =
                estimate(BOOK, "{'type':'bootstrap'," + settings + "}").total();
        Reserve exact = estimate(BOOK, "{" + analytic + "}").total();

        assertThat(simulated.reserve()).isCloseTo(exact.reserve(), withinPercentage(0.3));
        assertThat(simulated.processError()).isCloseTo(exact.processError(), withinPercentage(3));
        assertThat(simulated.parameterError()).isCloseTo(exact.parameterError(), withinPercentage(4));
    }

    @Test
    void aPoissonAmountIsAWholeMultipleOfTheDispersion() {
        Estimate estimate = estimate(
                BOOK,
                "{'type':'bootstrap','simulations':1001,'process':'over-dispersed-poisson'}",
                "{'quantiles':[0.5]}");
        double multiple = estimate.total().quantiles().get(0).reserve()
                / estimate.diagnostics().dispersion();

        assertThat(multiple).isCloseTo(Math.rint(multiple), within(1e-7));
    }

    @Test
    void aSettingOfAnotherMethodIsRefused() {
        assertThat(refusedAt(() -> estimate(BOOK, "{'type':'bootstrap','decay':0.8}")))
                .isEqualTo("/model/decay");
        assertThat(refusedAt(() -> estimate(BOOK, "{'type':'bootstrap','method':'bornhuetter-ferguson'}")))
                .isEqualTo("/model/expectedLossRatio");
    }
}
