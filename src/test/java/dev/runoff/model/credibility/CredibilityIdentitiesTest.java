package dev.runoff.model.credibility;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.estimate.Estimate;
import dev.runoff.findings.Diagnostics;
import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Options;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures worked by hand, and settings that must reach the same figure by different paths. */
class CredibilityIdentitiesTest {
    private static final String BY_VOLUME = "{'type':'credibility','weights':'volume'%s}";
    private static final String UNIT_CURVE = ",'curve':{'basis':[[1,0,0],[0,1,0],[0,0,1]]}";
    /** The rates are 0.7, 1/3 and 0.05. One unit of exposure has the variances 3/4 and 1/6 in the first two columns. */
    private static final TriangleSpec SMALL =
            triangle("{'basis':'incremental','values':[[60,30,5],[150,70],[210]],'exposure':[100,200,300]}");

    @Test
    void aPooledVarianceScalesEveryPrior() {
        Estimate estimate = estimate(
                triangle("{'basis':'incremental','values':[[10,6,1],[14,4],[12]]}"),
                "{'type':'credibility','priorSd':[1,2,1],'pooledVariance':true}");
        double scale = Math.sqrt(1 + 4.0 / 6 * ((8 + 2.0 / 4) / 3 - 1));

        assertThat(estimates(estimate, "sigma")).containsExactly(new double[] {scale, 2 * scale, scale}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", UNIT_CURVE})
    void aPastCellCountsByItsVolume(String curve) {
        String model = BY_VOLUME.formatted(curve);
        Diagnostics diagnostics = estimate(SMALL, model).diagnostics();
        CellSum next = CellSum.withMoments();
        next.add(2, 1, 1);
        CellBlock past = ((AnalyticForecast)
                        model(model).fit(Triangle.of(SMALL), Options.BARE).forecast())
                .linearise(next).stream()
                        .filter(block -> block.cells().get(0).origin() == 0
                                && block.cells().get(0).age() == 1)
                        .findFirst()
                        .orElseThrow();

        assertThat(diagnostics.fitted().at(0, 0)).isCloseTo(70, within(1e-9));
        assertThat(diagnostics.residuals().at(0, 0)).isCloseTo(-10 / Math.sqrt(75), within(1e-9));
        assertThat(past.cells().get(0).loading()).isCloseTo(-1, within(1e-9));
        assertThat(past.cells().get(0).residual()).isCloseTo(-10.0 / 3, within(1e-9));
        assertThat(past.covariance()[0][0]).isCloseTo(100.0 / 6, within(1e-9));
    }

    @Test
    void aCurveWithACoefficientForEachLogFactorChangesNothing() {
        TriangleSpec book = triangle(
                "{'basis':'cumulative','values':[[100,190,240,262],[120,215,291,303],[90,195,226],[130,232],[110]],'exposure':[400,450,380,520,900]}");
        Estimate plain = estimate(book, BY_VOLUME.formatted(",'observation':'log-factors'"));
        Estimate curved = estimate(book, BY_VOLUME.formatted(",'observation':'log-factors'" + UNIT_CURVE));

        assertThat(curved.total().processError()).isCloseTo(plain.total().processError(), within(1e-8));
        assertThat(curved.total().parameterError()).isCloseTo(plain.total().parameterError(), within(1e-8));
        assertThat(curved.calendar().get(1).standardError())
                .isCloseTo(plain.calendar().get(1).standardError(), within(1e-8));
        assertThat(curved.section(CredibilityResult.class).orElseThrow().columns())
                .allSatisfy(column -> assertThat(column.meanWeight()).isCloseTo(1, within(1e-9)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'exposure':[100,200,300,150]", "'cellExposure':[[9,5,2],[20,8,3],[25,12,4],[14,6,2]]"})
    void theEvolutionEndsAtTodaysEstimate(String exposure) {
        Estimate estimate = estimate(
                triangle("{'basis':'incremental','values':[[60,30,5],[150,null,12],[210,80],[90]]," + exposure + "}"),
                BY_VOLUME.formatted(",'priorSd':[0.1,0.1,0.1]"));

        for (int origin = 0; origin < 4; origin++) {
            List<CredibilityResult.EvolutionPoint> path = estimate.section(CredibilityResult.class)
                    .orElseThrow()
                    .evolution()
                    .get(origin)
                    .path();
            CredibilityResult.EvolutionPoint today = path.get(path.size() - 1);

            assertThat(today.mean()).isCloseTo(estimate.origins().get(origin).ultimate(), within(1e-9));
            assertThat(today.standardError())
                    .isCloseTo(estimate.origins().get(origin).standardError(), within(1e-9));
        }
    }
}
