package dev.runoff.model;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.move.Carry;
import dev.runoff.forecast.move.Cut;
import dev.runoff.model.expectedloss.CapeCod;
import dev.runoff.numeric.Matrices;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.triangle.succession.AgeMapping;
import dev.runoff.triangle.succession.Succession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkTest {
    private static final TriangleSpec BOOK = triangle(
            "{'basis':'cumulative','origins':[1,2,3],'exposure':[400,400,400],'values':[[100,200,220],[100,160],[150]]}");

    private static double[] factors(String settings) {
        return estimates(estimate(BOOK, "{'type':'chain-ladder'," + settings + "}"), "factor");
    }

    @Test
    void factorsAreReplacedOrBlended() {
        assertThat(factors("'benchmark':{'factors':[2,null]}")).containsExactly(new double[] {2, 1.1}, within(1e-12));
        assertThat(factors("'benchmark':{'factors':[2,1.3],'weight':0.25}"))
                .containsExactly(new double[] {1.85, 1.15}, within(1e-12));
        assertThat(factors("'benchmark':{'factors':[2,1.3]},'factors':[1.5,null]"))
                .containsExactly(new double[] {1.5, 1.3}, within(1e-12));
    }

    @Test
    void aVolumeCountsAsOneMoreOriginThatFollowsTheBenchmark() {
        assertThat(factors("'benchmark':{'factors':[2,1.3],'volume':600}"))
                .containsExactly(new double[] {(360 + 1200.0) / 800, (220 + 780.0) / 800}, within(1e-12));
    }

    @Test
    void aLossRatioWithAllTheWeightIsBornhuetterFerguson() {
        Reserve borrowed = estimate(BOOK, "{'type':'cape-cod','trend':0.25,'benchmark':{'lossRatio':0.75}}")
                .total();
        Reserve prior = estimate(BOOK, "{'type':'bornhuetter-ferguson','expectedLossRatios':[0.48,0.6,0.75]}")
                .total();

        assertThat(borrowed.reserve()).isCloseTo(prior.reserve(), within(1e-9));
        assertThat(borrowed.standardError()).isCloseTo(prior.standardError(), within(1e-9));
    }

    @Test
    void aVolumeCountsAsUsedUpPremiumAtTheBenchmarksRatio() {
        double usedUp = 400 * (1 + 1 / 1.1 + 1 / 1.98);

        assertThat(estimates(
                        estimate(BOOK, "{'type':'cape-cod','benchmark':{'lossRatio':0.75,'volume':1000}}"),
                        "loss-ratio")[2])
                .isCloseTo((530 + 750) / (usedUp + 1000), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'weight':0.4", "'volume':1000"})
    void theErrorOfABlendedLossRatioFollowsItsDerivatives(String blend) {
        String model = "{'type':'cape-cod','decay':0.8,'benchmark':{'lossRatio':0.75," + blend + "}}";
        double[][] increments = {{100, 100, 20}, {100, 60}, {150}};
        Estimate estimate = estimate(BOOK, model);
        double variance = 0;
        for (int origin = 0; origin < 3; origin++) {
            for (int age = 0; age < 3 - origin; age++) {
                double[][] moved = Matrices.copy(increments);
                moved[origin][age] += 1e-4;
                double slope =
                        (estimate(TriangleSpec.of(Basis.INCREMENTAL, moved).withExposure(BOOK.exposure()), model)
                                                .total()
                                                .reserve()
                                        - estimate.total().reserve())
                                / 1e-4;
                variance += slope
                        * slope
                        * estimate.diagnostics().fitted().at(origin, age)
                        * estimate.diagnostics().dispersion();
            }
        }

        assertThat(estimate.total().parameterError()).isCloseTo(Math.sqrt(variance), within(1e-3));
    }

    @Test
    void benchmarksMoveWithTheValuation() {
        ModelSpec model = model(
                "{'type':'cape-cod','trend':0.25,'benchmark':{'lossRatio':0.64},'pattern':{'benchmark':{'factors':[2,1.3],'weight':0.5}}}");
        Triangle whole = Triangle.of(BOOK);
        Triangle later = Triangle.of(
                triangle(
                        "{'basis':'cumulative','origins':[1,2,3,4],'values':[[100,200,220,225],[100,160,180],[150,280],[90]]}"));
        CapeCod carried =
                (CapeCod) model.movedBy(new Carry(new AgeMapping(new Succession(whole, later)), 1, new Warnings()));
        CapeCod cut = (CapeCod) model.movedBy(
                new Cut(whole, Triangle.of(triangle("{'basis':'cumulative','values':[[100,200],[100]]}"))));

        assertThat(carried.benchmark().lossRatio()).isCloseTo(0.8, within(1e-12));
        assertThat(carried.pattern().benchmark().factors()).containsExactly(2.0, 1.3, null);
        assertThat(cut.benchmark().lossRatio()).isCloseTo(0.512, within(1e-12));
        assertThat(cut.pattern().benchmark().factors()).containsExactly(2.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'factors':[2]|factors",
                "'weight':0.5|factors",
                "'tag':'Line'|tag",
                "'factors':[2,1],'weight':0.5,'volume':1|volume"
            })
    void aFaultyBenchmarkIsRefused(String settings, String field) {
        assertThat(refusedAt(() -> factors("'benchmark':{" + settings + "}"))).isEqualTo("/model/benchmark/" + field);
    }
}
