package dev.runoff.model.bootstrap;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.forecast.EmpiricalDistribution;
import dev.runoff.forecast.SimulationSummary;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.OneYear;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.TriangleSpec;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BootstrapTest {
    private static final String BOOTSTRAP = "{'type':'bootstrap','simulations':20000}";

    @ParameterizedTest
    @CsvSource({"10, 10", "12, 6"})
    void itAgreesWithTheAnalyticPoissonErrors(int origins, int ages) {
        RandomDraws draws = new RandomDraws(9, 0);
        TriangleSpec triangle = Synthetic.upperTriangle(Synthetic.square(
                origins,
                ages,
                (origin, age) -> Synthetic.gamma(draws, Synthetic.mean(origin, age), 5 * Synthetic.mean(origin, age))));
        Reserve analytic = estimate(triangle, "{'type':'cross-classified'}").total();
        Reserve simulated = estimate(triangle, BOOTSTRAP).total();

        assertThat(simulated.reserve()).isCloseTo(analytic.reserve(), withinPercentage(0.5));
        assertThat(simulated.parameterError()).isCloseTo(analytic.parameterError(), withinPercentage(3));
        assertThat(simulated.processError()).isCloseTo(analytic.processError(), withinPercentage(5));
    }

    @Test
    void theOneYearViewMatchesReReservingOfTrueData() {
        double ratio = Synthetic.errorRatio(400, draws -> {
            double[][] square = Synthetic.poissonSquare(draws, 7, 5);
            Estimate now = estimate(Synthetic.upperTriangle(square), "{'type':'bootstrap','simulations':400}");
            Function<Integer, Double> ultimate = known -> estimate(
                            TriangleSpec.of(
                                    Basis.INCREMENTAL,
                                    Synthetic.square(
                                            7,
                                            7,
                                            (origin, age) -> origin + age <= known ? square[origin][age] : Double.NaN)),
                            ChainLadder.PLAIN)
                    .total()
                    .ultimate();
            return new Synthetic.Miss(
                    ultimate.apply(7) - ultimate.apply(6),
                    now.section(OneYear.class).orElseThrow().standardError());
        });
        assertThat(ratio).isCloseTo(1, within(0.12));
    }

    @Test
    void theSummaryDescribesTheTotal() {
        Estimate estimate = estimate(sample("bootstrap"), BOOTSTRAP);
        SimulationSummary summary = estimate.section(SimulationSummary.class).orElseThrow();

        assertThat(summary.histogram().stream()
                        .mapToInt(SimulationSummary.Bin::count)
                        .sum())
                .isBetween(19_950, 19_970);
        assertThat(summary.monteCarloError())
                .isCloseTo(estimate.total().standardError() / Math.sqrt(20_000), within(1e-9));
        // The total is close to normal, whose mean above its median is 0.798 standard deviations higher.
        assertThat((summary.tailMeans().get(0).reserve() - estimate.total().reserve())
                        / estimate.total().standardError())
                .isCloseTo(0.798, within(0.02));
    }

    @Test
    void negativeIncrementsKeepTheirSign() {
        TriangleSpec falling =
                triangle("{'basis':'incremental','values':[[1000,-100,-50,-20],[1100,-120,-45],[900,-80],[1000]]}");
        Reserve total = estimate(falling, BOOTSTRAP).total();

        assertThat(total.reserve())
                .isCloseTo(estimate(falling, ChainLadder.PLAIN).total().reserve(), withinPercentage(1));
        assertThat(total.quantiles().get(5).reserve()).isNegative();
    }

    @Test
    void aVolumeThatVanishesIsCountedNotDividedBy() {
        Estimate estimate =
                estimate(triangle("{'basis':'incremental','values':[[0,90,2,0],[3,1,70],[0,5],[2]]}"), BOOTSTRAP);

        assertThat(estimate.section(SimulationSummary.class).orElseThrow().degenerateRuns())
                .isPositive();
        assertThat(estimate.total().standardError()).isFinite();
        assertThat(Fixtures.warningCodes(estimate)).contains("degenerate-runs");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.9, 1, 40})
    void theGammaSamplerHasTheGammaDistribution(double shape) {
        RandomDraws draws = new RandomDraws(1, 0);
        EmpiricalDistribution sampled = new EmpiricalDistribution(Vectors.of(100_000, k -> draws.gamma(shape)));

        for (double level : new double[] {0.1, 0.5, 0.99}) {
            assertThat(sampled.percentile(GammaDistribution.of(shape, 1).inverseCumulativeProbability(level)))
                    .isCloseTo(level, within(0.005));
        }
    }
}
