package dev.runoff.model.growthcurve;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrowthCurveTest {

    @ParameterizedTest
    @CsvSource({"weibull, 12, 12", "loglogistic, 12, 12", "weibull, 12, 6", "loglogistic, 3, 3"})
    void itRecoversAnExactCurveOnAnyMesh(String curve, int developmentMonths, int firstAge) {
        int step = 12 / developmentMonths;
        double[][] values = Synthetic.square(
                6,
                5 * step + 1,
                (origin, age) -> origin * step + age > 5 * step
                        ? Double.NaN
                        : (1000 + 100 * origin) * grown(curve, firstAge + age * developmentMonths));
        TriangleSpec triangle = triangle(
                TriangleSpec.of(Basis.CUMULATIVE, values),
                "'developmentMonths':" + developmentMonths + ",'firstAgeMonths':" + firstAge);
        Estimate endless = estimate(triangle, "{'type':'growth-curve','curve':'" + curve + "'}");
        Estimate truncated = estimate(triangle, "{'type':'growth-curve','curve':'" + curve + "','maxMonths':120}");

        assertThat(Fixtures.estimates(endless, "curve")).containsExactly(new double[] {1.3, 30}, within(1e-5));
        assertThat(endless.total().ultimate()).isCloseTo(7500, within(1e-3));
        assertThat(truncated.total().ultimate()).isCloseTo(7500 * grown(curve, 120), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"per-origin", "exposure"})
    void theStandardErrorMatchesTheTrueSpread(String level) {
        ModelSpec model = model("{'type':'growth-curve','maxMonths':96,'level':'" + level + "'}");
        double ratio = Synthetic.errorRatio(600, draws -> {
            double[][] square = Synthetic.square(8, 8, (origin, age) -> {
                double mean = 5000 * (grown("weibull", 12 * age + 12) - grown("weibull", 12 * age));
                return Synthetic.gamma(draws, mean, 6 * mean);
            });
            return Synthetic.Miss.of(
                    estimate(triangle(Synthetic.upperTriangle(square), "'exposure':[7,7,7,7,7,7,7,7]"), model),
                    Synthetic.future(square));
        });
        assertThat(ratio).isCloseTo(1, within(0.1));
    }

    @Test
    void aSumAcrossAGapCountsInTheCurveAndTheLevel() {
        double[][] values = Synthetic.square(
                6,
                6,
                (origin, age) -> origin + age > 5 || (origin + age) % 3 == 1
                        ? Double.NaN
                        : (1000 + 100 * origin) * grown("weibull", 12 + 12 * age));
        values[4][0] = Double.NaN;

        Estimate estimate = estimate(TriangleSpec.of(Basis.CUMULATIVE, values), "{'type':'growth-curve'}");

        assertThat(Fixtures.estimates(estimate, "curve")).containsExactly(new double[] {1.3, 30}, within(1e-5));
        assertThat(estimate.total().ultimate()).isCloseTo(7500, within(1e-3));
        assertThat(Fixtures.warningCodes(estimate)).contains("gap-fitted-as-sum");
    }

    @Test
    void theStandardErrorHoldsWithGaps() {
        double ratio = Synthetic.errorRatio(600, draws -> {
            double[][] square = Synthetic.square(8, 8, (origin, age) -> {
                double mean = 5000 * (grown("weibull", 12 * age + 12) - grown("weibull", 12 * age));
                return Synthetic.gamma(draws, mean, 6 * mean);
            });
            double[][] gappy = Synthetic.square(
                    8,
                    8,
                    (origin, age) -> origin + age > 7 || (origin + age) % 3 == 0
                            ? Double.NaN
                            : Arrays.stream(square[origin], 0, age + 1).sum());
            return Synthetic.Miss.of(
                    estimate(TriangleSpec.of(Basis.CUMULATIVE, gappy), "{'type':'growth-curve','maxMonths':96}"),
                    Synthetic.future(square));
        });

        assertThat(ratio).isCloseTo(1, within(0.1));
    }

    @Test
    void aCurveThatStartsAfterAYoungOriginsPaymentIsRefused() {
        TriangleSpec late = triangle(
                "{'basis':'incremental','values':[[0,0,0,900,10,0],[0,0,0,800,5],[0,0,0,700],[0,0,0],[0,0],[50]]}");

        assertThat(refusal(() -> estimate(late, "{'type':'growth-curve'}")).status())
                .isEqualTo(422);
    }

    @Test
    void amountsThatNeverLevelOffAreRefused() {
        assertThat(refusal(() -> estimate(
                                Synthetic.upperTriangle(Synthetic.square(6, 6, (origin, age) -> Math.pow(2, age))),
                                "{'type':'growth-curve'}"))
                        .status())
                .isEqualTo(422);
    }

    /** Clark's curve for an accident year, with ω = 1.3 and θ = 30 months. */
    private static double grown(String curve, int months) {
        double power = Math.pow((months < 12 ? months / 2.0 : months - 6) / 30, 1.3);
        return Math.min(1, months / 12.0) * (curve.equals("weibull") ? 1 - Math.exp(-power) : power / (1 + power));
    }
}
