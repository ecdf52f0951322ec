package dev.runoff.model.paidincurred;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.relative;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.ultimates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Parameter;
import dev.runoff.forecast.Options;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class JointReportTest {
    private static final String MODEL = "{'type':'paid-incurred'}";

    @Test
    void parametersAndResidualsFollowTheUnitOfMoney() {
        Estimate units = estimate(inUnitsOf(1), MODEL);
        Estimate cents = estimate(inUnitsOf(100), MODEL);

        for (int k = 0; k < units.parameters().size(); k++) {
            Parameter one = units.parameters().get(k);
            double factor = one.group().equals("level") || one.label().equals("scale") ? 100 : 1;

            assertThat(cents.parameters().get(k).standardError())
                    .as(one.group() + " " + one.label())
                    .isCloseTo(factor * one.standardError(), relative(factor * one.standardError(), 1e-4));
        }
        assertThat(cents.diagnostics().residuals().at(1, 1))
                .isCloseTo(units.diagnostics().residuals().at(1, 1), within(1e-4));
        assertThat(Arrays.stream(units.diagnostics().residuals().rows())
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .map(residual -> residual * residual)
                        .average()
                        .orElseThrow())
                .isBetween(0.3, 1.2);
    }

    @Test
    void theTailRunsOffAsTheUnpaidShareFell() {
        TriangleSpec book = triangle(
                "{'basis':'cumulative','values':[[40,70,85,90],[40,70,85],[40,70],[40]],'incurred':[[80,95,100,100],[80,95,100],[80,95],[80]]}");
        double[] timing =
                model(MODEL).fit(Triangle.of(book), Options.BARE).forecast().tailTiming();
        // The unpaid share fell from 30% to 10% over the last two columns.
        double staying = Math.sqrt(1.0 / 3);

        assertThat(timing).startsWith(new double[] {1 - staying, staying * (1 - staying)}, within(1e-3));
        assertThat(Vectors.sum(timing)).isCloseTo(1, within(1e-12));
    }

    @Test
    void aGapInEitherLayerIsFilledByItsPattern() {
        Estimate estimate = estimate(
                triangle(
                        "{'basis':'incremental','values':[[40,30,15,5],[40,null,15],[40,30],[40]],'incurred':[[80,15,5,0],[80,null,5],[80,15],[80]]}"),
                MODEL);

        assertThat(ultimates(estimate)).containsExactly(Vectors.filled(4, 100), within(0.5));
        PaidIncurredResult.Split total =
                estimate.section(PaidIncurredResult.class).orElseThrow().total();
        assertThat(new double[] {total.caseReserve(), total.ibnr(), total.ultimate()})
                .containsExactly(new double[] {10 + 15 + 25 + 40, 5 + 20, 400}, within(0.5));
    }

    private static TriangleSpec inUnitsOf(double unit) {
        double[][] paid = {
            {100, 190, 240, 262, 270, 273},
            {120, 215, 281, 303, 314},
            {90, 185, 226, 250},
            {130, 232, 300},
            {110, 221},
            {140}
        };
        double[][] incurred = {
            {210, 255, 272, 276, 279, 278},
            {250, 300, 309, 322, 320},
            {170, 240, 258, 260},
            {260, 305, 338},
            {245, 285},
            {270}
        };
        Arrays.setAll(paid, origin -> Vectors.scaled(paid[origin], unit));
        Arrays.setAll(incurred, origin -> Vectors.scaled(incurred[origin], unit));
        return triangle(TriangleSpec.of(Basis.CUMULATIVE, paid), "'incurred':" + Arrays.deepToString(incurred));
    }
}
