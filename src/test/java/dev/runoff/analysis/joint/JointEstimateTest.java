package dev.runoff.analysis.joint;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.text;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.CashFlow;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Warning;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.TriangleSpec;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JointEstimateTest {
    private static JointEstimate joint(int separateLast, TriangleSpec... triangles) {
        List<JointRequest.Line> lines = IntStream.range(0, triangles.length)
                .mapToObj(k -> new JointRequest.Line("line " + k, triangles[k]))
                .toList();
        return new JointRequest(lines, separateLast, new Options(null, List.of(0.0), null)).compute(Fixtures.ESTIMATOR);
    }

    /** Two cumulative squares of Mack's model, whose residuals have this correlation. */
    private static double[][][] squares(RandomDraws draws, int origins, int ages, double correlation) {
        double[][][] lines = new double[2][origins][ages];
        for (int origin = 0; origin < origins; origin++) {
            lines[0][origin][0] = 500 + 1000 * draws.uniform();
            lines[1][origin][0] = 2000 + 1000 * draws.uniform();
            for (int age = 1; age < ages; age++) {
                double first = draws.normal();
                double[] noise = {first, correlation * first + Math.sqrt(1 - correlation * correlation) * draws.normal()
                };
                for (int line = 0; line < 2; line++) {
                    double start = lines[line][origin][age - 1];
                    lines[line][origin][age] = start * (1 + 0.6 / age) + 2.0 / age * Math.sqrt(start) * noise[line];
                }
            }
        }
        return lines;
    }

    private static TriangleSpec known(double[][] square) {
        return TriangleSpec.of(Basis.CUMULATIVE, Synthetic.upper(square));
    }

    private static TriangleSpec[] pair() {
        return Arrays.stream(squares(new RandomDraws(1, 0), 8, 8, 0.6))
                .map(JointEstimateTest::known)
                .toArray(TriangleSpec[]::new);
    }

    /** The figures are those of MultiChainLadder and MultiChainLadder2 in R ChainLadder 0.2.21. */
    @ParameterizedTest
    @CsvSource({"0, 41359.98, 2076.85, 3756.81", "3, 41368.71, 2200.02, 3719.31"})
    void theSampleHasThePeersFigures(int separateLast, double firstReserve, double firstError, double totalError) {
        JointRequest sample = Fixtures.MAPPER.readValue(Path.of("examples", "joint-estimate.json"), JointRequest.class);
        JointEstimate joint = new JointRequest(sample.lines(), separateLast, null).compute(Fixtures.ESTIMATOR);

        assertThat(joint.lines().get(0).total().reserve()).isCloseTo(firstReserve, within(0.01));
        assertThat(joint.lines().get(0).total().standardError()).isCloseTo(firstError, within(0.01));
        assertThat(joint.total().standardError()).isCloseTo(totalError, within(0.01));
    }

    @Test
    void separateStepsAreIndependentChainLadders() {
        TriangleSpec[] pair = pair();
        Estimate first = estimate(pair[0], ChainLadder.PLAIN);
        Estimate second = estimate(pair[1], ChainLadder.PLAIN);
        JointEstimate joint = joint(99, pair);

        assertThat(joint.total().reserve())
                .isCloseTo(first.total().reserve() + second.total().reserve(), within(1e-7));
        assertThat(joint.total().standardError())
                .isCloseTo(
                        Math.hypot(first.total().standardError(), second.total().standardError()), within(1e-7));
        assertThat(joint.calendar().get(2).standardError())
                .isCloseTo(
                        Math.hypot(
                                first.calendar().get(2).standardError(),
                                second.calendar().get(2).standardError()),
                        within(1e-7));
        assertThat(joint.warnings()).isEmpty();
    }

    @Test
    void oneLineIsMacksChainLadder() {
        TriangleSpec line = pair()[0];

        assertThat(joint(0, line).total().standardError())
                .isCloseTo(estimate(line, ChainLadder.PLAIN).total().standardError(), within(1e-7));
    }

    @Test
    void thePartsAddUp() {
        JointEstimate joint = joint(0, pair());

        assertThat(joint.origins().stream().mapToDouble(Reserve::reserve).sum())
                .isCloseTo(joint.total().reserve(), within(1e-7));
        assertThat(joint.calendar().stream().mapToDouble(CashFlow::amount).sum())
                .isCloseTo(joint.total().reserve(), within(1e-7));
        assertThat(joint.discounted().standardError()).isCloseTo(joint.total().standardError(), within(1e-7));
        double[] errors = joint.lines().stream()
                .mapToDouble(line -> line.total().standardError())
                .toArray();
        assertThat(Math.sqrt(Matrices.quadratic(joint.reserveCorrelation().rows(), errors)))
                .isCloseTo(joint.total().standardError(), within(1e-7));
    }

    /** With {@code late} above 0, the second line has no business in so many of the first origins. */
    @ParameterizedTest
    @CsvSource({"0.8, 0", "-0.8, 0", "0.8, 3"})
    void theTotalsErrorHoldsOnSimulatedLines(double correlation, int late) {
        assertThat(Synthetic.errorRatio(1000, draws -> {
                    double[][][] lines = squares(draws, 30, 5, correlation);
                    Arrays.fill(lines[1], 0, late, new double[5]);
                    Reserve total = joint(0, known(lines[0]), known(lines[1])).total();
                    double ultimate = Arrays.stream(lines)
                            .flatMap(Arrays::stream)
                            .mapToDouble(row -> row[4])
                            .sum();
                    return new Synthetic.Miss(total.ultimate() - ultimate, total.standardError());
                }))
                .isCloseTo(1, within(0.09));
    }

    @Test
    void copiesOfALineFallBackToSeparateSteps() {
        TriangleSpec line = pair()[0];
        JointEstimate joint = joint(0, line, line);

        assertThat(joint.steps()).noneMatch(JointEstimate.Step::together);
        assertThat(joint.warnings()).extracting(Warning::code).contains("steps-fitted-separately");
        assertThat(joint.lines().get(1).total().reserve())
                .isEqualTo(joint.lines().get(1).alone().reserve());
    }

    @Test
    void linesOnOtherAxesAreRefused() {
        TriangleSpec[] pair = pair();
        TriangleSpec smaller = known(squares(new RandomDraws(1, 0), 7, 7, 0)[0]);

        assertThat(refusedAt(() -> joint(0, pair[0], smaller))).isEqualTo("/lines/1/triangle/values");
        assertThat(refusedAt(() -> joint(0, pair[0], triangle(pair[1], "'originMonths':3"))))
                .isEqualTo("/lines/1/triangle/originMonths");
        assertThat(refusedAt(() -> joint(
                        0,
                        triangle(pair[0], "'valuation':'2025-12-31'"),
                        triangle(pair[1], "'valuation':'2024-12-31'"))))
                .isEqualTo("/lines/1/triangle/valuation");
    }

    @Test
    void awkwardLinesGiveFiniteFiguresOrAProblem() {
        double[] oddities = {0, 0, -3, 5, 5, Double.NaN, 1e12, 1e-9};
        int answered = 0;
        for (int seed = 0; seed < 400; seed++) {
            RandomDraws draws = new RandomDraws(seed, 0);
            int size = 1 + draws.below(6);
            double oddness = Math.pow(draws.uniform(), 2);
            TriangleSpec[] lines = new TriangleSpec[1 + draws.below(3)];
            Arrays.setAll(
                    lines,
                    line -> Synthetic.upperTriangle(Synthetic.square(
                            size,
                            size,
                            (origin, age) -> draws.uniform() < oddness
                                    ? oddities[draws.below(oddities.length)]
                                    : 1 + draws.below(20))));
            try {
                assertThat(text(joint(draws.below(2), lines))).doesNotContain("NaN", "Infinity");
                answered++;
            } catch (Refusal refusal) {
                assertThat(refusal.violations().get(0).pointer()).startsWith("/lines/");
            }
        }
        assertThat(answered).isGreaterThan(250);
    }
}
