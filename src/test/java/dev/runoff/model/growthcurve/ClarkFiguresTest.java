package dev.runoff.model.growthcurve;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Parameter;
import org.junit.jupiter.api.Test;

/** The expected figures come from a general optimiser and a numerical Hessian of Clark's (2003) likelihood. */
class ClarkFiguresTest {
    @Test
    void aWeibullFitHasClarksErrors() {
        Estimate estimate = estimate(
                triangle(
                        "{'basis':'incremental','values':[[100,90,50,22,8,3],[120,95,66,22,11],[90,95,41,24],[130,102,68],[110,111],[140]]}"),
                "{'type':'growth-curve'}");
        Parameter shape = estimate.parameters().stream()
                .filter(parameter -> parameter.label().equals("shape"))
                .findFirst()
                .orElseThrow();

        assertThat(estimate.total().reserve()).isCloseTo(469.44886, within(1e-3));
        assertThat(estimate.total().processError()).isCloseTo(25.31831, within(1e-3));
        assertThat(estimate.total().parameterError()).isCloseTo(51.74192, within(1e-3));
        assertThat(estimate.calendar().get(1).amount()).isCloseTo(113.02445, within(1e-3));
        assertThat(shape.estimate()).isCloseTo(0.90595, within(1e-5));
        assertThat(shape.standardError()).isCloseTo(0.04332, within(1e-5));
        assertThat(estimate.diagnostics().residuals().at(0, 1)).isCloseTo(-0.37596, within(1e-4));
    }
}
