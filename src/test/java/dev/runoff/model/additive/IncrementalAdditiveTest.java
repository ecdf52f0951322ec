package dev.runoff.model.additive;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.reserves;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncrementalAdditiveTest {
    private static final TriangleSpec SMALL = triangle(
            "{'basis':'incremental','values':[[50,30,10],[80,0],[40]],'exposure':[100,200,50],'reportedCounts':[[8,2,0],[16,4],[4]]}");

    @Test
    void eachRateIsItsColumnsAverageAndZerosCount() {
        assertThat(reserves(estimate(SMALL, "{'type':'incremental-additive'}")))
                .containsExactly(new double[] {0, 20, 10}, within(1e-9));
        assertThat(reserves(estimate(SMALL, "{'type':'incremental-additive','average':'simple'}"))[2])
                .isCloseTo(12.5, within(1e-9));
        assertThat(reserves(estimate(SMALL, "{'type':'incremental-additive','lastPeriods':1}"))[2])
                .isCloseTo(5, within(1e-9));
    }

    @Test
    void perClaimTheVolumeIsTheUltimateCount() {
        Estimate estimate =
                estimate(triangle(SMALL, "'exposure':null"), "{'type':'incremental-additive','per':'claims'}");

        assertThat(estimates(estimate, "ultimate-claims")).containsExactly(new double[] {10, 20, 5}, within(1e-9));
        assertThat(reserves(estimate)).containsExactly(new double[] {0, 20, 10}, within(1e-9));
    }

    @Test
    void theErrorOfOneOriginFollowsTheFormula() {
        // The second column has the rate 0.1 and s² = 400/100 + 400/200, which the third repeats.
        Reserve second =
                estimate(SMALL, "{'type':'incremental-additive'}").origins().get(1);

        assertThat(second.processError()).isCloseTo(Math.sqrt(6 * 200), within(1e-9));
        assertThat(second.parameterError()).isCloseTo(Math.sqrt(6 * 200 * 200 / 100.0), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'average':'volume'", "'average':'simple'", "'lastPeriods':4"})
    void aSimulationConfirmsTheError(String settings) {
        List<Double> premiums = List.of(300.0, 2000.0, 800.0, 1500.0, 200.0, 2500.0, 900.0, 1200.0);
        double ratio = Synthetic.errorRatio(2000, draws -> {
            double[][] square = Synthetic.square(
                    8,
                    7,
                    (origin, age) -> premiums.get(origin) * 0.3 * Math.pow(0.6, age)
                            + Math.pow(0.7, age) * Math.sqrt(premiums.get(origin)) * draws.normal());
            return Synthetic.Miss.of(
                    estimate(
                            Synthetic.upperTriangle(square).withExposure(premiums),
                            "{'type':'incremental-additive'," + settings + "}"),
                    Synthetic.future(square));
        });

        assertThat(ratio).isCloseTo(1, within(0.05));
    }

    @Test
    void aMissingVolumeIsNamed() {
        assertThat(refusedAt(() -> estimate(triangle(SMALL, "'exposure':null"), "{'type':'incremental-additive'}")))
                .isEqualTo("/triangle/exposure");
        assertThat(refusedAt(() -> estimate(
                        triangle(SMALL, "'reportedCounts':null"), "{'type':'incremental-additive','per':'claims'}")))
                .isEqualTo("/triangle/reportedCounts");
        assertThat(refusedAt(() -> estimate(
                        triangle(SMALL, "'reportedCounts':[[8,2,0],[16,4],[0]]"),
                        "{'type':'incremental-additive','per':'claims'}")))
                .isEqualTo("/triangle/reportedCounts/2");
    }
}
