package dev.runoff.model.paidincurred;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.Severity;
import dev.runoff.forecast.CellSum;
import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.RunningMoments;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaidIncurredTest {
    private static final String MODEL = "{'type':'paid-incurred'}";
    /** With a sum across a gap in each layer, a falling incurred and a flat column. */
    private static final TriangleSpec AWKWARD = triangle("""
            {'basis':'cumulative',
             'values':  [[30,62,80,90,90],[35,null,88,97],[28,60,81],[40,71],[33]],
             'incurred':[[80,99,96,95,95],[85,104,108,103],[null,93,97],[95,115],[84]]}""");

    @Test
    void theClosedFormsAgreeWithDenseNormalConditioning() {
        Triangle triangle = Triangle.of(AWKWARD);
        PairedLayers book = PairedLayers.of(triangle, triangle.layer(Measure.INCURRED, "test"), new Warnings());
        FisherScoring.Solution solution = FisherScoring.maximise(book);
        JointForecast forecast = new JointForecast(solution);
        double widening = book.observations() / (book.observations() - 14.0);
        double logLikelihood = 0;
        for (int origin = 0; origin < 5; origin++) {
            int position = origin;
            double[] means = Vectors.of(
                    12,
                    cell -> solution.point()
                            .cell(position, cell / 6, cell % 6, new NormalSum())
                            .mean());
            double[][] covariance = Matrices.rescaled(
                    Matrices.identity(12),
                    Vectors.of(
                            12,
                            cell -> Math.sqrt(solution.point()
                                    .cell(position, cell / 6, cell % 6, new NormalSum())
                                    .variance())));
            condition(means, covariance, Vectors.of(12, cell -> cell < 6 ? 1 : -1), 0);
            for (CellRun run : book.origins().get(origin).known()) {
                logLikelihood += condition(
                        means,
                        covariance,
                        Vectors.of(
                                12,
                                cell -> cell / 6 == run.layer() && cell % 6 >= run.from() && cell % 6 <= run.to()
                                        ? 1
                                        : 0),
                        run.amount());
            }
            CellSum sum = CellSum.withMoments();
            double[] weights = new double[12];
            for (int age = triangle.firstFuture(origin); age <= 5; age++) {
                weights[age] = 1 - 0.1 * age;
                sum.add(origin, age, weights[age]);
                assertThat(forecast.means()[origin][age]).isCloseTo(means[age], within(1e-8));
                assertThat(forecast.incurredMeans()[origin][age]).isCloseTo(means[6 + age], within(1e-8));
            }
            assertThat(forecast.variance(sum).process())
                    .isCloseTo(widening * Matrices.quadratic(covariance, weights), within(1e-8));
        }
        assertThat(solution.logLikelihood()).isCloseTo(logLikelihood, within(1e-7));
    }

    @Test
    void theScoreIsTheDerivativeOfTheLikelihood() {
        Triangle triangle = Triangle.of(AWKWARD);
        PairedLayers book = PairedLayers.of(triangle, triangle.layer(Measure.INCURRED, "test"), new Warnings());
        JointParameters start = JointParameters.startingFrom(book);
        JointLikelihood likelihood = new JointLikelihood(start);
        int size = start.size();
        JointParameters point = start.moved(Vectors.of(size, Math::sin), 0.02);
        double[] score = new double[size];
        likelihood.withPriors(point, score);

        assertThat(score)
                .containsExactly(
                        Vectors.of(size, parameter -> {
                            double[] direction = Matrices.identity(size)[parameter];
                            return (likelihood.withPriors(point.moved(direction, 1e-7), new double[size])
                                            - likelihood.withPriors(point.moved(direction, -1e-7), new double[size]))
                                    / 2e-7;
                        }),
                        within(1e-4));
    }

    @Test
    void theEnvelopeSolvesAsTheDenseFactorDoes() {
        int[] first = {0, 0, 1, 3, 0, 2, 6, 1};
        RandomDraws draws = new RandomDraws(1, 0);
        EnvelopeCholesky envelope = new EnvelopeCholesky(first);
        double[][] dense = new double[8][8];
        for (int row = 0; row < 8; row++) {
            for (int column = first[row]; column <= row; column++) {
                dense[row][column] = draws.normal() + (row == column ? 10 : 0);
                envelope.add(row, column, dense[row][column]);
            }
        }
        double[] vector = Vectors.of(8, row -> row < 2 ? 0 : draws.normal());
        double[] expected = Cholesky.of(dense).orElseThrow().solve(vector);

        assertThat(envelope.factor()).isTrue();
        assertThat(envelope.solve(vector)).containsExactly(expected, within(1e-12));
        assertThat(envelope.inverseQuadratics(450, k -> Vectors.scaled(vector, k)))
                .containsExactly(Vectors.of(450, k -> k * k * Vectors.dot(vector, expected)), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.01})
    void closedOldOriginsOfAnySizeDoNotFreeTheLatePattern(double oldSize) {
        Synthetic.CellValue closed = (origin, age) -> oldSize * (100 + 40 * origin);
        Synthetic.CellValue paid = (origin, age) -> origin < 4
                ? closed.at(origin, age)
                : (300 + 50 * origin) * (1 - Math.pow(0.3 + 0.04 * origin, age + 1));
        Synthetic.CellValue incurred = (origin, age) -> origin < 4
                ? closed.at(origin, age)
                : (300 + 50 * origin) * (age == 0 ? 1.3 + 0.2 * Math.sin(origin) : 1);
        Estimate estimate = estimate(paired(10, paid, incurred), MODEL);
        double unpaid = IntStream.range(4, 10)
                .mapToDouble(origin -> 300 + 50 * origin - paid.at(origin, 9 - origin))
                .sum();

        assertThat(estimate.total().reserve()).isBetween(0.7 * unpaid, 1.3 * unpaid);
    }

    @Test
    void aSlowPayerWithRedundantCaseReservesHasNoNegativeCashFlow() {
        double[] paidShares = {0.05, 0.16, 0.33, 0.5, 0.67, 0.81, 0.91, 0.96, 0.99, 0.997, 1};
        double[] incurredShares = {0.3, 0.5, 0.68, 0.82, 0.89, 0.95, 0.99, 1.02, 1.01, 1.003, 1};
        Synthetic.CellValue noise = (origin, age) -> 1 + 0.15 * (1 - paidShares[age]) * Math.sin(7 * origin + 3 * age);
        Estimate estimate = estimate(
                paired(
                        11,
                        (origin, age) -> 1000 * (2 + origin) * paidShares[age] * noise.at(origin, age),
                        (origin, age) -> 1000 * (2 + origin) * incurredShares[age] * noise.at(origin + 5, age)),
                MODEL);

        assertThat(estimate.calendar())
                .allSatisfy(flow -> assertThat(flow.amount()).isNotNegative());
        assertThat(Fixtures.warningCodes(estimate)).doesNotContain("negative-cash-flows", "above-chain-ladders");
    }

    @Test
    void aBookThatIsReportedSlowlyIsNotUnderReserved() {
        double[] reported = Vectors.of(11, age -> age == 0 ? 0 : 10_000 / (1 + Math.pow(4.5 / age, 3)));
        RunningMoments ratios = new RunningMoments();
        for (int seed = 0; seed < 100; seed++) {
            RandomDraws draws = new RandomDraws(seed, 0);
            double[][] incurred = Synthetic.accumulated(Synthetic.square(
                    10, 10, (origin, age) -> 30 * draws.gamma((reported[age + 1] - reported[age]) / 30)));
            double[][] paid = Synthetic.square(
                    10, 10, (origin, age) -> incurred[origin][age] * (0.35 + 0.05 * age + 0.05 * draws.uniform()));
            Estimate estimate = estimate(
                    paired(10, (origin, age) -> paid[origin][age], (origin, age) -> incurred[origin][age]), MODEL);
            ratios.add(estimate.total().reserve()
                    / Vectors.sum(Vectors.of(10, origin -> incurred[origin][9] - paid[origin][9 - origin])));
        }

        assertThat(ratios.mean()).isCloseTo(1, within(0.05));
    }

    @Test
    void lateRecoveriesAreForecastWithACaution() {
        double[] shares = {0.6, 1, 1.2, 1.1, 1.05, 1};
        Estimate estimate = estimate(
                paired(
                        6,
                        (origin, age) -> 1000 * shares[age],
                        (origin, age) -> 1000 * Math.max(1.1 - age, shares[age])),
                MODEL);

        assertThat(estimate.total().reserve()).isCloseTo(400 - 200 - 100 - 50, within(1.0));
        assertThat(Fixtures.warningCodes(estimate)).contains("negative-cash-flows");
    }

    @Test
    void aBookThatWasTakenOverHasOpeningBalances() {
        Estimate estimate = estimate(triangle("""
            {'basis':'cumulative',
             'values':  [[0,0,0,90],[0,0,95],[0,180],[100]],
             'incurred':[[0,0,0,90],[0,0,95],[0,200],[130]]}"""), MODEL);

        assertThat(estimate.total().reserve()).isCloseTo(50, within(5.0));
        assertThat(Fixtures.warningCodes(estimate)).contains("late-records");
    }

    @Test
    void aBookWithOneClaimSettles() {
        Estimate estimate = estimate(triangle("""
            {'basis':'cumulative',
             'values':  [[0,0,6,6,6],[0,0,0,0],[0,0,0],[0,0],[0]],
             'incurred':[[0,9,12,6,6],[0,0,0,0],[8,0,0],[0,0],[0]]}"""), MODEL);

        assertThat(estimate.total().reserve()).isCloseTo(0, within(0.5));
    }

    @Test
    void bothLayersReachOneUltimateAndTheReserveSplits() {
        Estimate estimate = estimate(AWKWARD, MODEL);
        PaidIncurredResult result = estimate.section(PaidIncurredResult.class).orElseThrow();

        assertThat(result.origins().stream()
                        .mapToDouble(PaidIncurredResult.Split::ultimate)
                        .toArray())
                .containsExactly(
                        estimate.origins().stream()
                                .mapToDouble(Reserve::ultimate)
                                .toArray(),
                        within(1e-9));
        assertThat(result.total().caseReserve()).isCloseTo(5 + 6 + 16 + 44 + 51, within(1e-9));
        assertThat(result.total().caseReserve() + result.total().ibnr())
                .isCloseTo(estimate.total().reserve(), within(1e-9));
    }

    @Test
    void theOldestOriginKeepsItsCaseReserveHoweverLateIncurredMoves() {
        TriangleSpec restless = triangle("""
            {'basis':'cumulative',
             'values':  [[30,62,80,90,93,94],[35,66,88,97,101],[28,60,81,90],[40,71,93],[33,64],[36]],
             'incurred':[[80,99,86,115,90,97],[85,104,128,103,125],[90,83,107,95],[95,115,100],[84,110],[88]]}""");

        assertThat(estimate(restless, MODEL).origins().get(0).reserve()).isCloseTo(97 - 94, within(0.5));
    }

    @Test
    void theStandardErrorMatchesTheTrueSpread() {
        double ratio = Synthetic.errorRatio(400, draws -> {
            Synthetic.CellValue variance = (layer, age) -> 900 * (age == 12 ? 1 / 0.3 : 1) * Math.pow(0.7, age);
            double[][][] cells = new double[12][][];
            Arrays.setAll(cells, origin -> {
                double[][] drawn = Synthetic.square(
                        2,
                        13,
                        (layer, age) -> 3000
                                        * (layer == 0
                                                ? 0.3 * Math.pow(0.7, age) / (age == 12 ? 0.3 : 1)
                                                : age == 0 ? 0.8 : age < 3 ? 0.1 : 0)
                                + Math.sqrt(variance.at(layer, age)) * draws.normal());
                double gap = Vectors.sum(drawn[0]) - Vectors.sum(drawn[1]);
                return Synthetic.square(
                        2,
                        13,
                        (layer, age) ->
                                drawn[layer][age] + (layer == 0 ? -1 : 1) * gap * variance.at(layer, age) / 6000);
            });
            double[][] paid = Synthetic.square(12, 12, (origin, age) -> cells[origin][0][age]);
            TriangleSpec triangle = triangle(
                    Synthetic.upperTriangle(paid),
                    "'incurred':"
                            + Fixtures.text(new Grid(Synthetic.upper(
                                    Synthetic.square(12, 12, (origin, age) -> cells[origin][1][age])))));
            return Synthetic.Miss.of(
                    estimate(triangle, MODEL),
                    Synthetic.future(paid)
                            + Arrays.stream(cells)
                                    .mapToDouble(origin -> origin[0][12])
                                    .sum());
        });
        assertThat(ratio).isCloseTo(1, within(0.15));
    }

    private static TriangleSpec paired(int size, Synthetic.CellValue paid, Synthetic.CellValue incurred) {
        return triangle(
                TriangleSpec.of(Basis.CUMULATIVE, Synthetic.upper(Synthetic.square(size, size, paid))),
                "'incurred':" + Fixtures.text(new Grid(Synthetic.upper(Synthetic.square(size, size, incurred)))));
    }

    /** Conditions a normal vector on one linear combination, and returns the log density of that value. */
    private static double condition(double[] means, double[][] covariance, double[] combination, double value) {
        double[] gain = Matrices.times(covariance, combination);
        double variance = Vectors.dot(gain, combination);
        double miss = value - Vectors.dot(means, combination);
        Vectors.addScaled(means, miss / variance, gain);
        IntStream.range(0, means.length)
                .forEach(row -> Vectors.addScaled(covariance[row], -gain[row] / variance, gain));
        return NormalDistribution.of(0, Math.sqrt(variance)).logDensity(miss);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[200,200,200,200]|CAUTION", "null|CAUTION", "[200,200,200,0]|NOTE"})
    void aNewOriginWithNothingReportedGetsACautionIfItHasBusiness(String premiums, Severity severity) {
        Estimate estimate = estimate(
                triangle("{'basis':'cumulative','values':[[50,100,130,140],[55,115,140],[45,85],[0]],"
                        + "'incurred':[[110,135,142,143],[120,150,155],[100,120],[0]],'exposure':" + premiums + "}"),
                "{'type':'paid-incurred'}");

        assertThat(estimate.warnings())
                .filteredOn(warning -> warning.code().equals("zero-means"))
                .extracting(Warning::severity)
                .containsExactly(severity);
    }
}
