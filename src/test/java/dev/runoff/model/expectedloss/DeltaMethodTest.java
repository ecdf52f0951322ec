package dev.runoff.model.expectedloss;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.ultimates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Diagnostics;
import dev.runoff.findings.Parameter;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.TriangleSpec;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The errors against finite differences of the whole estimate. */
class DeltaMethodTest {
    private static final double STEP = 1e-3;
    private static final String TRENDED = "{'type':'cape-cod','decay':0.7,'trend':0.1,'pattern':{'average':'simple'}}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                TRENDED,
                "{'type':'bornhuetter-ferguson','expectedLossRatio':0.7,'iterations':2,'pattern':{'average':'regression'}}"
            })
    void theParameterErrorFollowsEachIncrement(String model) {
        assertThat(estimate(book(0, 0, 0), model).total().parameterError())
                .isCloseTo(error(model, estimate -> estimate.total().reserve()), within(1e-5));
    }

    @Test
    void aCapeCodLossRatioHasItsError() {
        Estimate estimate = estimate(book(0, 0, 0), "{'type':'cape-cod','decay':0}");

        assertThat(lossRatio(estimate).estimate())
                .isCloseTo(estimate.origins().get(3).ultimate() / 450, within(1e-12));
        assertThat(lossRatio(estimate(book(0, 0, 0), TRENDED)).standardError())
                .isCloseTo(error(TRENDED, moved -> lossRatio(moved).estimate()), within(1e-7));
    }

    @Test
    void aTailsErrorAddsToThatOfTheFactors() {
        String model =
                "{'type':'bornhuetter-ferguson','expectedLossRatio':0.7,'pattern':{'tail':{'factor':%s,'standardError':%s}}}";
        double slope = (total(model.formatted(1.1001, 0)).reserve()
                        - total(model.formatted(1.0999, 0)).reserve())
                / 2e-4;

        assertThat(total(model.formatted(1.1, 0.02)).parameterError())
                .isCloseTo(Math.hypot(total(model.formatted(1.1, 0)).parameterError(), 0.02 * slope), within(1e-5));
    }

    @Test
    void aGapCountsAgainstTheExpectedLoss() {
        TriangleSpec gap = triangle(
                "{'basis':'incremental','values':[[100,50,20,10],[200,null,40],[300,150],[400]],'exposure':[200,400,600,800]}");

        assertThat(ultimates(estimate(gap, "{'type':'expected-loss','expectedLossRatio':0.9}")))
                .containsExactly(new double[] {180, 360, 540, 720}, within(1e-9));
    }

    private static Reserve total(String model) {
        return estimate(book(0, 0, 0), model).total();
    }

    private static Parameter lossRatio(Estimate estimate) {
        return estimate.parameters().stream()
                .filter(parameter -> parameter.group().equals("loss-ratio"))
                .toList()
                .get(3);
    }

    private static double error(String model, ToDoubleFunction<Estimate> figure) {
        Diagnostics fit = estimate(book(0, 0, 0), model).diagnostics();
        double variance = 0;
        for (int origin = 0; origin < 4; origin++) {
            for (int age = 0; origin + age < 4; age++) {
                double slope = (figure.applyAsDouble(estimate(book(origin, age, STEP), model))
                                - figure.applyAsDouble(estimate(book(origin, age, -STEP), model)))
                        / (2 * STEP);
                variance += slope * slope * fit.dispersion() * fit.fitted().at(origin, age);
            }
        }
        return Math.sqrt(variance);
    }

    private static TriangleSpec book(int origin, int age, double change) {
        double[][] increments = {{100, 70, 30, 10}, {130, 60, 45}, {110, 95}, {150}};
        increments[origin][age] += change;
        return triangle(TriangleSpec.of(Basis.INCREMENTAL, increments), "'exposure':[300,340,380,450]");
    }
}
