package dev.runoff.model.chainladder;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.relative;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.TriangleSpec;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TailCurveTest {
    private static TriangleSpec withFactors(int size, IntToDoubleFunction factor) {
        return TriangleSpec.of(
                Basis.CUMULATIVE,
                Synthetic.upper(Synthetic.square(size, size, (origin, age) -> 100 * product(0, age, factor))));
    }

    private static double product(int from, int to, IntToDoubleFunction factor) {
        return IntStream.range(from, to).mapToDouble(factor).reduce(1, (left, right) -> left * right);
    }

    private static Estimate withTail(TriangleSpec book, String tail) {
        return estimate(book, "{'type':'chain-ladder','tail':{" + tail + "}}");
    }

    @Test
    void anExactWeibullCurveIsContinued() {
        IntToDoubleFunction factor = age -> 1 / (1 - Math.exp(-0.7 * Math.pow(age + 1, 0.8)));

        assertThat(estimates(withTail(withFactors(7, factor), "'curve':'weibull'"), "tail")[0])
                .isCloseTo(product(6, 106, factor), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.8,0.613", "-0.1,0.5", "0.3,0.93"})
    void anExactBondyCurveIsSummedWithoutEnd(double level, double power) {
        TriangleSpec book = withFactors(7, age -> Math.exp(level * Math.pow(power, age)));
        double expected = Math.exp(level * Math.pow(power, 6) / (1 - power));

        assertThat(estimates(withTail(book, "'curve':'bondy'"), "tail")[0])
                .isCloseTo(expected, relative(expected, 1e-8));
        assertThat(estimates(withTail(book, "'curve':'bondy','fitFrom':'2','fitTo':'4'"), "tail")[0])
                .isCloseTo(expected, relative(expected, 1e-8));
    }

    @Test
    void bondyOnOneFactorRepeatsIt() {
        assertThat(estimates(withTail(withFactors(4, age -> 1.3 - 0.1 * age), "'curve':'bondy','fitFrom':'3'"), "tail")[
                        0])
                .isCloseTo(1.1, within(1e-12));
    }

    @Test
    void theCurveIgnoresStepsOutsideItsRangeAndReplacesThoseAfterItsAttachment() {
        IntToDoubleFunction curve = age -> 1 + Math.pow(0.5, age);
        TriangleSpec book = withFactors(7, age -> age == 0 || age >= 4 ? 1.4 : curve.applyAsDouble(age));
        Estimate estimate = estimate(
                book,
                "{'type':'chain-ladder','steps':[{'development':'6','factor':1.01}],'tail':{'curve':'exponential','fitFrom':'2','fitTo':'4','attachAt':'5'}}");

        assertThat(estimates(estimate, "factor"))
                .containsExactly(new double[] {1.4, 1.5, 1.25, 1.125, 1.0625, 1.01}, within(1e-9));
        assertThat(estimates(estimate, "tail")[0]).isCloseTo(product(6, 106, curve), within(1e-9));
        assertThat(estimate.section(LinkRatios.class).orElseThrow().curve().get(7))
                .isCloseTo(curve.applyAsDouble(7), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"weibull", "bondy"})
    void risingFactorsFitNoCurve(String curve) {
        assertThat(refusal(() -> withTail(withFactors(5, age -> 1.1 + 0.1 * age), "'curve':'" + curve + "'"))
                        .code())
                .isEqualTo("tail-not-fitted");
    }

    @Test
    void aHundredMonthsOfASlowCurveGetACaution() {
        TriangleSpec yearly = withFactors(12, age -> 1 + 0.3 * Math.pow(age + 1, -1.1));

        assertThat(warningCodes(withTail(yearly, "'curve':'inverse-power'"))).doesNotContain("tail-cut-short");
        assertThat(warningCodes(withTail(triangle(yearly, "'originMonths':1"), "'curve':'inverse-power'")))
                .contains("tail-cut-short");
        assertThat(warningCodes(
                        withTail(triangle(yearly, "'originMonths':1"), "'curve':'inverse-power','periods':1200")))
                .doesNotContain("tail-cut-short");
    }
}
