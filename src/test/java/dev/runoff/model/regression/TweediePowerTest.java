package dev.runoff.model.regression;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Parameter;
import dev.runoff.model.crossclassified.CrossClassified;
import dev.runoff.model.crossclassified.Effects;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TweediePowerTest {
    private static final String MODEL = "{'type':'cross-classified','criterion':'tweedie','estimatePower':true}";

    private static double draw(RandomDraws draws, double mean, double dispersion, double power) {
        double count = draws.poisson(Math.pow(mean, 2 - power) / (dispersion * (2 - power)));
        return count == 0
                ? 0
                : draws.gamma(count * (2 - power) / (power - 1)) * dispersion * (power - 1) * Math.pow(mean, power - 1);
    }

    @ParameterizedTest
    @CsvSource({"1.5, 1", "1.2, 0.5", "1.3, 0.002"})
    void theDensityAddsUpToOneWithTheStatedMoments(double power, double dispersion) {
        double step = 2e-3;
        double[] moments = {Math.exp(CompoundPoisson.at(0, 2, dispersion, power).logDensity()), 0, 0};
        for (int k = 0; k < 20_000; k++) {
            double amount = (k + 0.5) * step;
            double chance = step
                    * Math.exp(CompoundPoisson.at(amount, 2, dispersion, power).logDensity());
            Vectors.addScaled(moments, chance, new double[] {1, amount, amount * amount});
        }

        assertThat(moments).containsExactly(new double[] {1, 2, 4 + dispersion * Math.pow(2, power)}, within(1e-5));
    }

    /** The figure is that of R's mgcv, with the family tw and the method REML, which takes the observed information. */
    @Test
    void theSampleHasThePeersPower() {
        Estimate estimate = estimate(sample("estimated-power"), MODEL);
        double power = estimates(estimate, "power")[0];

        assertThat(power).isCloseTo(1.4439, within(5e-4));
        assertThat(estimate.total())
                .isEqualTo(estimate(sample("estimated-power"), CrossClassified.tweedie(power, Effects.ROW_COLUMN))
                        .total());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.3, 1.7})
    void theTruePowerIsFoundWithinItsError(double power) {
        RandomDraws draws = new RandomDraws(3, 0);
        List<Double> exposure =
                IntStream.range(0, 60).mapToObj(origin -> 1.0 + origin % 4).toList();
        double[][] cells = Synthetic.square(
                60,
                10,
                (origin, age) -> exposure.get(origin)
                        * draw(draws, 1000 * Math.pow(0.5, age), 0.5 / exposure.get(origin), power));
        Parameter found = estimate(Synthetic.upperTriangle(cells).withExposure(exposure), MODEL)
                .parameters()
                .get(0);

        assertThat(found.standardError()).isBetween(0.01, 0.05);
        assertThat(found.estimate()).isCloseTo(power, within(3 * found.standardError()));
    }

    @Test
    void whatHasNoLikelihoodIsRefused() {
        TriangleSpec negative = triangle("{'basis':'incremental','values':[[100,60,30,9],[110,-5,20],[120,70],[130]]}");
        TriangleSpec exact = Synthetic.upperTriangle(Synthetic.square(5, 5, Synthetic::mean));

        assertThat(refusedAt(() -> estimate(negative, MODEL))).isEqualTo("/triangle/values/1/1");
        assertThat(refusedAt(() -> estimate(exact, MODEL))).isEqualTo("/model/estimatePower");
        assertThat(refusedAt(() -> estimate(negative, "{'type':'cross-classified','estimatePower':true}")))
                .isEqualTo("/model/estimatePower");
    }
}
