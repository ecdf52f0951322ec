package dev.runoff.model.crossclassified;

import static dev.runoff.Fixtures.compute;
import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.relative;
import static dev.runoff.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.analysis.PowerSweepRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures printed in ter Berg (2005), section 8. */
class TerBergTest {
    private static final TriangleSpec DE_VYLDER = sample("cross-classified");

    // Year 7 of the first Table 2 row is 45,499.6, which the paper prints as 46.
    @ParameterizedTest
    @CsvSource(textBlock = """
            row-column,          log-least-squares, 266 677 711 651 235 16 45 94 293 700,  0.99886, 3684
            row-column,          gamma,             264 670 700 645 236 16 46 96 296 703,  0.99659, 3659
            row-column,          inverse-gaussian,  268 681 715 655 237 16 46 95 295 704,  0.99281, 3685
            row-column,          poisson,           267 657 712 619 256 16 44 96 299 695,  1.00000, 3660
            row-column,          least-squares,     266 636 715 603 258 16 43 97 304 700,  0.99992, 3637
            row-column-diagonal, log-least-squares, 264 663 699 665 238 16 46 96 297 635,  0.99671, 3606
            row-column-diagonal, gamma,             263 662 696 664 239 16 46 96 298 638,  0.99418, 3598
            row-column-diagonal, inverse-gaussian,  265 665 702 667 239 16 46 96 299 637,  0.99271, 3606
            row-column-diagonal, poisson,           256 633 701 614 256 16 45 100 295 650, 1.00000, 3566
            row-column-diagonal, least-squares,     254 609 697 598 257 16 46 102 296 649, 1.00004, 3525
            """)
    void tablesOneAndTwo(
            String effects, String criterion, String thousands, double calibrationFactor, double calibratedTotal) {
        Estimate estimate = fit(criterion, effects, "none");
        Reserve calibrated = fit(criterion, effects, "calibration").total();

        assertThat(estimate.origins().stream()
                        .mapToDouble(origin -> (origin.reconstructed() + origin.reserve()) / 1000)
                        .toArray())
                .containsExactly(numbers(thousands), within(0.501));
        assertThat(estimate.diagnostics().calibrationFactor()).isCloseTo(calibrationFactor, within(6e-6));
        assertThat((calibrated.reconstructed() + calibrated.reserve()) / 1000)
                .isCloseTo(calibratedTotal, within(0.501));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            log-least-squares, 0.0035 0.0310  0.0075 -0.1222 0.0801
            gamma,             0.0036 0.0301  0.0075 -0.1197 0.0785
            inverse-gaussian,  0.0035 0.0311  0.0076 -0.1224 0.0802
            poisson,           0.0190 0.0227 -0.0472 -0.0495 0.0551
            least-squares,     0.0219 0.0261 -0.0607 -0.0445 0.0572
            """)
    void calendarEffects(String criterion, String printed) {
        assertThat(Fixtures.estimates(fit(criterion, "row-column-diagonal", "none"), "calendar"))
                .containsExactly(numbers("0 0 0 0 0 " + printed + " 0 0 0 0 0"), within(6e-5));
    }

    @Test
    void theParametersAreNormalisedAndGiveTheForecast() {
        Estimate estimate = fit("gamma", "row-column", "none");
        double forecast = estimate.completion().incremental().at(9, 3);

        assertThat(Vectors.sum(Fixtures.estimates(estimate, "development"))).isCloseTo(0, within(1e-12));
        assertThat(Vectors.sum(Fixtures.estimates(estimate, "pattern"))).isCloseTo(1, within(1e-12));
        assertThat(Math.exp(Fixtures.estimates(estimate, "origin")[9] + Fixtures.estimates(estimate, "development")[3]))
                .isCloseTo(forecast, relative(forecast, 1e-12));
        assertThat(Fixtures.estimates(estimate, "level")[9] * Fixtures.estimates(estimate, "pattern")[3])
                .isCloseTo(forecast, relative(forecast, 1e-12));
    }

    @Test
    void theSweepPassesThroughTheNamedCriteria() {
        List<PowerSweepRequest.Point> points = compute(
                        PowerSweepRequest.class,
                        "{'triangle':" + Fixtures.text(DE_VYLDER) + ",'from':0,'to':2,'steps':21}")
                .points();

        assertThat(points.get(0).reserve())
                .isEqualTo(fit("least-squares", "row-column", "none").total().reserve());
        assertThat(points.get(10).reserve())
                .isEqualTo(fit("poisson", "row-column", "none").total().reserve());
        assertThat(points.get(20).standardError())
                .isEqualTo(fit("gamma", "row-column", "none").total().standardError());
    }

    private static Estimate fit(String criterion, String effects, String correction) {
        return estimate(
                DE_VYLDER,
                "{'type':'cross-classified','criterion':'" + criterion + "','effects':'" + effects + "','correction':'"
                        + correction + "'}");
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" +", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
