package dev.runoff.model.paidincurred;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.CellSum;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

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
        Book book = Book.of(triangle, triangle.incurred("test"), new Warnings());
        Scoring.Solution solution = new Scoring(book).maximise();
        JointForecast forecast = new JointForecast(solution);
        double widening = book.observations() / (book.observations() - 14.0);
        double logLikelihood = 0;
        for (int origin = 0; origin < 5; origin++) {
            int position = origin;
            double[] means = Vectors.of(
                    12,
                    cell -> solution.point()
                            .law(position, Run.cell(cell / 6, cell % 6))
                            .mean());
            double[][] covariance = Matrices.rescaled(
                    Matrices.identity(12),
                    Vectors.of(
                            12,
                            cell -> Math.sqrt(solution.point()
                                    .law(position, Run.cell(cell / 6, cell % 6))
                                    .variance())));
            condition(means, covariance, Vectors.of(12, cell -> cell < 6 ? 1 : -1), 0);
            for (Run run : book.origins().get(origin).known()) {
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
        Book book = Book.of(triangle, triangle.incurred("test"), new Warnings());
        Scoring scoring = new Scoring(book);
        Point start = Start.of(book);
        double[] score = new double[Point.size(book)];
        scoring.logLikelihood(start, score, null);

        assertThat(score)
                .containsExactly(
                        Vectors.of(score.length, parameter -> {
                            double[] direction = Matrices.identity(score.length)[parameter];
                            return (scoring.logLikelihood(start.moved(direction, 1e-6), null, null)
                                            - scoring.logLikelihood(start.moved(direction, -1e-6), null, null))
                                    / 2e-6;
                        }),
                        within(1e-5));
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
}
