package dev.runoff.model.crossclassified;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.findings.HypothesisTest;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.regression.GammaShape;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Problem;
import dev.runoff.problem.Violation;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

/** Mack (1991), sections 4 and 5. */
class GammaModelTest {
    private static final String GAMMA = "{'type':'cross-classified','criterion':'gamma'}";

    @Test
    void theEstimatesRecoverAKnownShape() {
        RandomDraws draws = new RandomDraws(3, 0);
        double[] exposure = Vectors.of(90, origin -> 20 + origin);
        double[][] square = Synthetic.square(
                90, 90, (origin, age) -> draws.gamma(0.4 * exposure[origin]) / 0.4 * Math.pow(0.995, age));
        GammaShape shape = estimate(
                        triangle(TriangleSpec.of(Basis.INCREMENTAL, square), "'exposure':" + Arrays.toString(exposure)),
                        GAMMA,
                        "{'detail':'summary'}")
                .section(GammaStatistics.class)
                .orElseThrow()
                .shape();

        assertThat(List.of(shape.maximumLikelihood(), shape.moments(), shape.largestAccepted()))
                .allSatisfy(estimate -> assertThat(estimate).isCloseTo(0.4, withinPercentage(7)));
    }

    @Test
    void theChosenShapeDrivesTheErrorsAndTheLikelihoodIsTheGammaDensity() {
        Estimate pearson = estimate(sample("cross-classified"), GAMMA);
        Estimate chosen = estimate(sample("cross-classified"), GAMMA.replace("}", ",'shape':'maximum-likelihood'}"));
        double shape =
                chosen.section(GammaStatistics.class).orElseThrow().shape().maximumLikelihood();
        double[][] densities = Synthetic.square(10, 6, (origin, age) -> {
            double mean = chosen.diagnostics().fitted().at(origin, age);
            return Double.isNaN(mean)
                    ? 0
                    : GammaDistribution.of(shape, mean / shape)
                            .logDensity(chosen.completion().incremental().at(origin, age));
        });

        assertThat(Math.pow(pearson.total().standardError() / chosen.total().standardError(), 2))
                .isCloseTo(pearson.diagnostics().dispersion() * shape, within(1e-9));
        assertThat(chosen.diagnostics().logLikelihood())
                .isCloseTo(Arrays.stream(densities).mapToDouble(Vectors::sum).sum(), within(1e-8));
    }

    @Test
    void theTestsFindTheEffectsThatAreThereAndNoOthers() {
        RandomDraws draws = new RandomDraws(4, 0);
        double[][] square = Synthetic.square(25, 25, (origin, age) -> draws.gamma(30) * Math.pow(0.9, age));
        List<HypothesisTest> tests = estimate(Synthetic.upperTriangle(square), GAMMA)
                .section(GammaStatistics.class)
                .orElseThrow()
                .tests();

        assertThat(tests).extracting(HypothesisTest::name).containsExactly("origin-effects", "development-effects");
        assertThat(tests.get(0).degreesOfFreedom()).isEqualTo(24);
        assertThat(tests.get(0).pValue()).isGreaterThan(0.01);
        assertThat(tests.get(1).pValue()).isLessThan(1e-10);
    }

    @Test
    void cellsWithLittleExposureFailTheNormalityCondition() {
        RandomDraws draws = new RandomDraws(6, 0);
        double[][] square = Synthetic.square(8, 8, (origin, age) -> draws.gamma(origin == 5 ? 1 : 100));
        GammaStatistics gamma = estimate(
                        triangle(Synthetic.upperTriangle(square), "'exposure':[100,100,100,100,100,1,100,100]"), GAMMA)
                .section(GammaStatistics.class)
                .orElseThrow();

        assertThat(gamma.goodnessOfFit().nonNormalCells())
                .extracting(CellLabel::origin)
                .containsExactly("6", "6", "6");
    }

    @Test
    void aRatesErrorMatchesItsTrueSpread() {
        double ratio = Synthetic.errorRatio(600, draws -> {
            GammaStatistics gamma = estimate(
                            Synthetic.upperTriangle(Synthetic.square(
                                    7, 7, (origin, age) -> draws.gamma(60) / 60 * Synthetic.mean(origin, age))),
                            GAMMA)
                    .section(GammaStatistics.class)
                    .orElseThrow();
            return new Synthetic.Miss(
                    gamma.rates().at(5, 4) - Synthetic.mean(5, 4),
                    gamma.rateErrors().at(5, 4));
        });
        assertThat(ratio).isCloseTo(1, within(0.1));
    }

    @Test
    void theFrequencySeverityErrorMatchesTheTrueSpread() {
        ModelSpec model = model("{'type':'frequency-severity'}");
        double ratio = Synthetic.errorRatio(600, draws -> {
            UniformRandomProvider source = RandomSource.SPLIT_MIX_64.create((long) draws.below(Integer.MAX_VALUE));
            double[][] counts = Synthetic.square(
                    8,
                    8,
                    (origin, age) -> PoissonDistribution.of(Synthetic.mean(origin, age) / 5)
                            .createSampler(source)
                            .sample());
            double[][] amounts =
                    Synthetic.square(8, 8, (origin, age) -> draws.gamma(0.8 * counts[origin][age]) / 0.8 * (10 + age));
            TriangleSpec triangle = triangle(
                    Synthetic.upperTriangle(amounts), "'counts':" + Fixtures.text(new Grid(Synthetic.upper(counts))));
            return Synthetic.Miss.of(estimate(triangle, model), Synthetic.future(amounts));
        });
        assertThat(ratio).isCloseTo(1, within(0.1));
    }

    @Test
    void anAmountWithoutAClaimIsNamed() {
        Problem problem = refusal(() -> estimate(
                triangle("{'basis':'incremental','values':[[5,3],[6]],'counts':[[2,0],[3]]}"),
                "{'type':'frequency-severity'}"));

        assertThat(problem.errors()).extracting(Violation::pointer).containsExactly("/triangle/counts/0/1");
    }
}
