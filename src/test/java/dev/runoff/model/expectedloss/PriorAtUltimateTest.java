package dev.runoff.model.expectedloss;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.ultimates;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.forecast.Fitting;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.move.Cut;
import dev.runoff.triangle.History;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriorAtUltimateTest {
    private static final double[] PAYMENTS = {210, 140, 140, 105, 70, 35};
    private static final TriangleSpec EXACT = Synthetic.upperTriangle(
                    Synthetic.square(6, 6, (origin, age) -> PAYMENTS[age]))
            .withExposure(Collections.nCopies(6, 1000.0));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'type':'bornhuetter-ferguson','expectedLossRatio':0.7",
                "'type':'bornhuetter-ferguson','expectedLossRatio':0.7,'iterations':2",
                "'type':'bornhuetter-ferguson','expectedLossRatio':0.77,'pattern':{'tail':{'factor':1.1}}",
                "'type':'expected-loss','expectedLossRatio':0.7",
                "'type':'cape-cod'"
            })
    void anEarlierValuationDoesNotSqueezeThePriorIntoFewerColumns(String settings) {
        Triangle whole = Triangle.of(EXACT);
        for (int diagonals = 1; diagonals <= 4; diagonals++) {
            Triangle earlier = History.withoutDiagonals(whole, diagonals);
            double[][] means = Fitting.fit(
                            earlier, Fitting.moved(model("{" + settings + "}"), new Cut(whole, earlier)), Options.BARE)
                    .forecast()
                    .pointMeans();

            assertThat(means[earlier.origins() - 1][earlier.ages() - 1])
                    .isCloseTo(PAYMENTS[earlier.ages() - 1], within(1e-9));
        }
    }

    @Test
    void theExpectedLossIsTheUltimateWhateverHasBeenPaid() {
        Estimate estimate = estimate(EXACT, "{'type':'expected-loss','expectedLossRatios':[0.6,0.8,0.7,0.7,0.7,1.19]}");

        assertThat(ultimates(estimate)).containsExactly(new double[] {600, 800, 700, 700, 700, 1190}, within(1e-9));
        assertThat(estimate.completion().incremental().rows()[5])
                .containsExactly(new double[] {210, 280, 280, 210, 140, 70}, within(1e-9));
        assertThat(estimate.total().standardError()).isNull();
        assertThat(warningCodes(estimate)).contains("expected-loss-exceeded", "errors-unavailable");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'tail':{'curve':'bondy','fitFrom':'4'}|/model/pattern/tail/fitFrom",
                "'factors':[null,null,null,null,1.3],'tail':{'curve':'bondy'}|/model/pattern/tail/curve"
            })
    void aCurveNeverSilentlyDropsASettingOfTheRemovedColumns(String pattern, String pointer) {
        Triangle whole = Triangle.of(EXACT);
        ModelSpec model = model("{'type':'bornhuetter-ferguson','expectedLossRatio':0.7,'pattern':{" + pattern + "}}");

        assertThat(refusedAt(() -> model.movedBy(new Cut(whole, History.withoutDiagonals(whole, 2)))))
                .isEqualTo(pointer);
    }
}
