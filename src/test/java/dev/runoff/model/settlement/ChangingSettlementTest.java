package dev.runoff.model.settlement;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.Simulator;
import dev.runoff.numeric.ChainMixing;
import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.HamiltonianSampler;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.RunningMoments;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangingSettlementTest {
    private static final TriangleSpec GAPPED = triangle(
            "{'basis':'cumulative','values':[[30,62,80,90],[35,null,88],[28,60],[40]],'exposure':[130,140,120,150],'originMonths':6}");
    private static final int RUNS = 50_000;
    private static final double[] POINT = {-2, -3.5, -4, -5, 0.04};

    /** Cells are numbered row by row. */
    private static final int[] KNOWN = IntStream.range(0, 16)
            .filter(cell -> !Double.isNaN(GAPPED.values().at(cell / 4, cell % 4)))
            .toArray();

    private static final double[] LOGS = Arrays.stream(KNOWN)
            .mapToDouble(cell -> Math.log(GAPPED.values().at(cell / 4, cell % 4)
                            / GAPPED.exposure().get(cell / 4))
                    + 0.4)
            .toArray();

    @Test
    void theIntegratedLikelihoodIsTheDenseNormalDensity() {
        MarginalPosterior marginal = marginal();
        double[] other = {-1, -6, -3, -4.5, -0.08};

        assertThat(marginal.at(POINT, new double[5]) - marginal.at(other, new double[5]))
                .isCloseTo(denseEnergy(POINT) - denseEnergy(other), within(1e-8));
    }

    @Test
    void theGradientMatchesFiniteDifferences() {
        double[] gradient = new double[5];
        marginal().at(POINT, gradient);

        assertThat(gradient)
                .containsExactly(
                        Vectors.of(5, k -> (denseEnergy(moved(k, 1e-5)) - denseEnergy(moved(k, -1e-5))) / 2e-5),
                        within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "3, 3", "2, 2"})
    void aFutureCellsMeanIsDrawnFromTheDenseConditionalNormal(int origin, int age) {
        int cell = 4 * origin + age;
        double[] withKnown = Vectors.of(KNOWN.length, k -> priorCovariance(cell, KNOWN[k], POINT[4]));
        double[] weights = knownCovariance(POINT).solve(withKnown);
        double variance = priorCovariance(cell, cell, POINT[4]) - Vectors.dot(weights, withKnown);
        LinearPart linear = new LinearPart(logRatios());
        linear.condition(POINT[4], MarginalPosterior.variances(POINT));
        RandomDraws draws = new RandomDraws(3, 0);
        RunningMoments drawn = new RunningMoments();
        double[] shared = new double[4];
        double[] alphas = new double[4];
        for (int run = 0; run < RUNS; run++) {
            linear.draw(draws, shared, alphas);
            drawn.add(linear.mean(origin, age, shared, alphas));
        }

        assertThat(drawn.mean()).isCloseTo(Vectors.dot(weights, LOGS), within(4 * Math.sqrt(variance / RUNS)));
        assertThat(drawn.variance()).isCloseTo(variance, withinPercentage(3));
    }

    @Test
    void aRunsOutcomesScatterAroundItsExpectedPayments() {
        LogRatios data = logRatios();
        Simulator.Sampler sampler = new PredictiveSimulator(
                        data, PosteriorChains.run(data, 200, 1), RUNS, 1, new Findings(data.triangle()))
                .newSampler();
        RandomDraws draws = new RandomDraws(4, 0);
        RunningMoments[] misses = RunningMoments.array(4);
        double[][] expected = new double[4][5];
        double[][] outcome = new double[4][5];
        for (int run = 0; run < RUNS; run++) {
            sampler.draw(run, draws, expected, outcome);
            // As a share of the expected cumulative, since the amounts themselves have a heavy tail.
            double cumulative = 40;
            double miss = 0;
            for (int age = 1; age < 4; age++) {
                cumulative += expected[3][age];
                miss += outcome[3][age] - expected[3][age];
                misses[age].add(miss / cumulative);
            }
        }

        for (int age = 1; age < 4; age++) {
            assertThat(misses[age].mean()).isCloseTo(0, within(4 * Math.sqrt(misses[age].variance() / RUNS)));
        }
    }

    @ParameterizedTest
    @CsvSource({"12, 10, 0.04", "3, 24, -0.03"})
    void itRecoversAKnownYearlySpeedUp(int months, int size, double gamma) {
        RandomDraws draws = new RandomDraws(8, 0);
        double[][] square = Synthetic.square(
                size,
                size,
                (origin, age) -> 7000
                        * Math.exp(
                                -1.5 * Math.pow(1 - age / (size - 1.0), 3) * Math.pow(1 - gamma, origin * months / 12.0)
                                        + 0.004 * Math.sqrt(size - age) * draws.normal()));
        Estimate estimate = estimate(
                triangle(
                        TriangleSpec.of(Basis.CUMULATIVE, Synthetic.upper(square)),
                        "'originMonths':" + months + ",'exposure':" + Collections.nCopies(size, 10_000)),
                "{'type':'changing-settlement','simulations':4000}");
        SettlementResult result = estimate.section(SettlementResult.class).orElseThrow();

        assertThat(result.speedUp().standardError()).isLessThan(0.01);
        assertThat(result.speedUp().mean())
                .isCloseTo(gamma, within(3 * result.speedUp().standardError()));
        assertThat(estimate.total().ultimate())
                .isCloseTo(
                        Arrays.stream(square).mapToDouble(row -> row[size - 1]).sum(),
                        within(3 * estimate.total().standardError()));
        assertThat(result.rHat()).isLessThan(1.05);
    }

    @Test
    void lastColumnsWithOneCellEachAreWarnedOf() {
        double[][] values = Synthetic.square(
                5,
                20,
                (origin, age) -> 4 * origin + age > 19
                        ? Double.NaN
                        : (1000 + 7 * origin * (age % 3)) * (1 - Math.pow(0.8, age + 1)));

        Estimate estimate = estimate(
                triangle(
                        TriangleSpec.of(Basis.CUMULATIVE, values),
                        "'developmentMonths':3,'exposure':[1400,1400,1400,1400,1400]"),
                "{'type':'changing-settlement','simulations':500}");

        assertThat(estimate.warnings())
                .filteredOn(warning -> warning.code().equals("prior-dominates"))
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("4 columns have one cell each");
    }

    @Test
    void aTinyTriangleAndAmountsBelowOneAreWarnedOf() {
        Estimate estimate = estimate(
                triangle("{'basis':'cumulative','values':[[0,62,80],[35,70],[28]],'exposure':[130,140,120]}"),
                "{'type':'changing-settlement','simulations':500}");

        assertThat(Fixtures.warningCodes(estimate)).contains("prior-dominates");
        assertThat(estimate.total().processError()).isPositive();
        assertThat(estimate.warnings())
                .filteredOn(warning -> warning.code().equals("cumulatives-floored"))
                .singleElement()
                .extracting(Warning::cells)
                .isEqualTo(List.of(new CellLabel("1", "1")));
    }

    @Test
    void theSamplerAndItsDiagnosticsAreRightOnAKnownNormal() {
        double[][] chains = new double[4][];
        Arrays.setAll(chains, chain -> {
            HamiltonianSampler sampler = new HamiltonianSampler(
                    (point, gradient) -> {
                        gradient[0] = point[0] / 9;
                        return point[0] * point[0] / 18;
                    },
                    new double[] {10},
                    new double[] {1},
                    new RandomDraws(1, chain));
            sampler.warmUp(200);
            return Vectors.of(5000, k -> sampler.next()[0]);
        });
        RandomDraws draws = new RandomDraws(2, 0);
        double[][] sticky = Synthetic.square(4, 5000, (chain, k) -> draws.normal());
        Arrays.stream(sticky).forEach(chain -> IntStream.range(1, 5000).forEach(k -> chain[k] += 0.8 * chain[k - 1]));

        assertThat(Arrays.stream(chains)
                        .flatMapToDouble(Arrays::stream)
                        .map(value -> value * value)
                        .average()
                        .orElseThrow())
                .isCloseTo(9, within(0.4));
        // An autoregression with the coefficient φ is worth (1 − φ)/(1 + φ) of its length.
        assertThat(ChainMixing.of(sticky).effectiveSize()).isCloseTo(20_000 / 9.0, withinPercentage(20));
        assertThat(ChainMixing.of(Synthetic.square(4, 500, (chain, k) -> chain + draws.normal()))
                        .splitRHat())
                .isGreaterThan(1.3);
    }

    private static double[] moved(int entry, double by) {
        return Vectors.of(5, k -> POINT[k] + (k == entry ? by : 0));
    }

    private static LogRatios logRatios() {
        return LogRatios.of(Triangle.of(GAPPED), Vectors.of(GAPPED.exposure()), new Warnings());
    }

    private static MarginalPosterior marginal() {
        return new MarginalPosterior(logRatios());
    }

    /** Minus the log posterior, from the joint covariance of all known cells. */
    private static double denseEnergy(double[] point) {
        Cholesky factor = knownCovariance(point);
        double jacobian = Arrays.stream(point, 0, 4)
                .map(logit -> logit - 2 * Math.log1p(Math.exp(logit)))
                .sum();
        return (Vectors.dot(LOGS, factor.solve(LOGS)) + factor.logDeterminant() + Math.pow(point[4] / 0.05, 2)) / 2
                - jacobian;
    }

    private static Cholesky knownCovariance(double[] point) {
        double[] variances = MarginalPosterior.variances(point);
        return Cholesky.of(Synthetic.square(
                        KNOWN.length,
                        KNOWN.length,
                        (a, b) ->
                                priorCovariance(KNOWN[a], KNOWN[b], point[4]) + (a == b ? variances[KNOWN[a] % 4] : 0)))
                .orElseThrow();
    }

    /** That of two cells' means under Meyers' priors. */
    private static double priorCovariance(int cell, int other, double gamma) {
        return 10
                + (cell / 4 == other / 4 && cell >= 4 ? 10 : 0)
                + (cell % 4 == other % 4 && cell % 4 < 3 ? 10 * Math.pow(1 - gamma, years(cell) + years(other)) : 0);
    }

    private static double years(int cell) {
        int origin = cell / 4;
        return origin / 2.0;
    }
}
