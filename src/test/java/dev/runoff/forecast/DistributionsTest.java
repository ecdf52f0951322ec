package dev.runoff.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.numeric.Vectors;
import java.util.List;
import org.junit.jupiter.api.Test;

class DistributionsTest {
    private static final double Z_975 = 1.959963984540054;

    @Test
    void theNormalAndTheLognormalHaveTheirTabledQuantiles() {
        Distribution normal = DistributionShape.NORMAL.with(100, 400);
        // The logarithm has the mean 0 and the standard deviation 1/2.
        Distribution lognormal = DistributionShape.SKEWED.with(Math.exp(0.125), Math.exp(0.25) * Math.expm1(0.25));

        assertThat(normal.quantiles(List.of(0.975))[0]).isCloseTo(100 + 20 * Z_975, within(1e-8));
        assertThat(normal.percentile(100 + 20 * Z_975)).isCloseTo(0.975, within(1e-10));
        assertThat(lognormal.quantiles(List.of(0.975))[0]).isCloseTo(Math.exp(Z_975 / 2), within(1e-8));
        assertThat(lognormal.percentile(Math.exp(Z_975 / 2))).isCloseTo(0.975, within(1e-10));
    }

    @Test
    void aCertainAmountSplitsATie() {
        Distribution certain = DistributionShape.NORMAL.with(100, 0);

        assertThat(List.of(certain.percentile(99), certain.percentile(100), certain.percentile(101)))
                .containsExactly(0.0, 0.5, 1.0);
    }

    @Test
    void simulatedQuantilesLieBetweenNeighbouringOutcomes() {
        assertThat(new EmpiricalDistribution(new double[] {80, 10, 40, 160, 20}).quantiles(List.of(0.1, 0.5, 0.9)))
                .containsExactly(new double[] {14, 40, 128}, within(1e-9));
    }

    @Test
    void evenOutcomesFillTheHistogramEvenly() {
        List<SimulationSummary.Bin> bins = SimulationSummary.of(
                        new EmpiricalDistribution(Vectors.of(1001, k -> 500 + k)), 1, 0, List.of())
                .histogram();

        assertThat(bins).hasSize(50).allSatisfy(bin -> assertThat(bin.count()).isBetween(19, 21));
        assertThat(bins.get(10).from()).isCloseTo(501 + 10 * 19.96, within(1e-9));
        assertThat(bins.get(10).to()).isCloseTo(501 + 11 * 19.96, within(1e-9));
    }
}
