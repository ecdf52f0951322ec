package dev.runoff.adjustment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.findings.Warnings;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.succession.MonotoneCurve;
import java.util.List;
import org.junit.jupiter.api.Test;

class CarriedCurvesTest {
    /** The values are those of SciPy's PchipInterpolator, whose inner slopes are the same. */
    @Test
    void unevenAgesAreInterpolatedAsFritschAndButlandDo() {
        MonotoneCurve curve = new MonotoneCurve(new double[] {0, 3, 15, 27, 51}, new double[] {0, 0.1, 0.5, 0.8, 0.95});

        assertThat(curve.at(7)).isCloseTo(0.23756613756613756, within(1e-12));
        assertThat(curve.at(22)).isCloseTo(0.7036458333333334, within(1e-12));
    }

    @Test
    void aQuarterOnEachYearsInflationBlendsTwoRates() {
        List<Double> past = new InflationCarrier(new Inflation(List.of(0.1, 0.02), List.of(0.05)), 3)
                .carry(new Warnings())
                .pastRates();

        assertThat(Vectors.of(past))
                .containsExactly(
                        new double[] {
                            Math.pow(1.05, 0.25) * Math.pow(1.1, 0.75) - 1,
                            Math.pow(1.1, 0.25) * Math.pow(1.02, 0.75) - 1,
                            0.02
                        },
                        within(1e-12));
    }
}
