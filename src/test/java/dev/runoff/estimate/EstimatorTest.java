package dev.runoff.estimate;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.relative;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.forecast.DistributionShape;
import dev.runoff.numeric.RunningMoments;
import dev.runoff.problem.Problem;
import dev.runoff.problem.Violation;
import dev.runoff.triangle.TriangleSpec;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimatorTest {
    private static final String CHAIN_LADDER = "{'type':'chain-ladder'}";

    @Test
    void cashFlowsAreDatedAndDiscountedFromTheMiddleOfEachPeriod() {
        TriangleSpec quarters = triangle(
                "{'basis':'cumulative','values':[[100,150,165],[200,300],[100]],'originMonths':3,'valuation':'2025-11-30'}");
        Estimate estimate = estimate(quarters, CHAIN_LADDER, "{'discountRates':[0.04,0.5]}");

        assertThat(estimate.calendar())
                .extracting(CashFlow::date)
                .containsExactly(LocalDate.of(2026, 2, 28), LocalDate.of(2026, 5, 31));
        assertThat(estimate.calendar()).extracting(CashFlow::months).containsExactly(3, 6);
        assertThat(estimate.discounted().reserve())
                .isCloseTo(80 * Math.pow(1.04, -0.125) + 15 * Math.pow(1.04, -0.375), within(1e-9));
    }

    @Test
    void theLastSpotRateContinuesOverTheTail() {
        Estimate estimate = estimate(
                sample("chain-ladder"),
                "{'type':'chain-ladder','tail':{'curve':'inverse-power'}}",
                "{'discountRates':[0.01,0.03]}");
        double byHand = estimate.calendar().stream()
                .mapToDouble(flow -> flow.amount() * Math.pow(flow.period() == 1 ? 1.01 : 1.03, 0.5 - flow.period()))
                .sum();

        assertThat(estimate.calendar()).hasSize(50);
        assertThat(estimate.discounted().reserve()).isCloseTo(byHand, relative(byHand, 1e-12));
    }

    @Test
    void theSumAcrossAGapIsSharedOutAndCountsAsKnown() {
        Estimate estimate = estimate(
                triangle("{'basis':'cumulative','values':[[10,null,30,33],[12,24,36],[11,22],[20]]}"), CHAIN_LADDER);

        assertThat(estimate.total().reconstructed()).isZero();
        assertThat(estimate.completion().cumulative().rows()[0])
                .containsExactly(new double[] {10, 20, 30, 33}, within(1e-12));
        assertThat(estimate.completion().kinds()).containsExactly("krkk", "kkkf", "kkff", "kfff");
        assertThat(Fixtures.warningCodes(estimate)).contains("gap-left-out");
    }

    @ParameterizedTest
    @ValueSource(strings = {CHAIN_LADDER, "{'type':'cross-classified'}"})
    void holesAndAStaleOriginAreReconstructedNotReserved(String model) {
        Estimate estimate =
                estimate(triangle("{'basis':'incremental','values':[[40,30,20,10],[80,null,40],[20],[4]]}"), model);

        assertThat(estimate.origins().stream()
                        .mapToDouble(Reserve::reconstructed)
                        .toArray())
                .containsExactly(new double[] {0, 60, 15, 0}, within(1e-7));
        assertThat(estimate.origins().stream().mapToDouble(Reserve::reserve).toArray())
                .containsExactly(new double[] {0, 20, 15, 6}, within(1e-7));
        assertThat(Fixtures.warningCodes(estimate)).contains("origins-behind-valuation");
    }

    @Test
    void lognormalQuantilesHaveTheMeanAndErrorOfTheReserve() {
        List<Double> levels =
                IntStream.range(0, 20_000).mapToObj(k -> (k + 0.5) / 20_000).toList();
        RunningMoments moments = new RunningMoments();
        Arrays.stream(DistributionShape.SKEWED.with(100, 400).quantiles(levels)).forEach(moments::add);

        assertThat(moments.mean()).isCloseTo(100, within(0.01));
        assertThat(moments.variance()).isCloseTo(400, within(0.5));
        assertThat(DistributionShape.SKEWED.with(-5, 4).name()).isEqualTo("normal");
    }

    @Test
    void anErrorThatCannotBeHadIsAbsentWithAWarning() {
        Estimate estimate =
                estimate(triangle("{'basis':'cumulative','values':[[100,150],[200]]}"), "{'type':'cross-classified'}");

        assertThat(estimate.total().reserve()).isCloseTo(100, within(1e-9));
        assertThat(estimate.total().standardError()).isNull();
        assertThat(estimate.total().quantiles()).isNull();
        assertThat(Fixtures.warningCodes(estimate)).contains("errors-unavailable");
    }

    @ParameterizedTest
    @CsvSource({"150, ''", "90, negative-reserve", "90000, extreme-reserve"})
    void aReserveThatIsNegativeOrOutOfProportionIsWarnedOf(int second, String code) {
        Estimate estimate =
                estimate(triangle("{'basis':'cumulative','values':[[100," + second + "],[20000]]}"), CHAIN_LADDER);

        assertThat(Fixtures.warningCodes(estimate).stream()
                        .filter(found -> found.endsWith("-reserve"))
                        .collect(Collectors.joining()))
                .isEqualTo(code);
    }

    @Test
    void onlyAModelThatUsesPremiumsObjectsWhenNoneIsPositive() {
        TriangleSpec book =
                triangle("{'basis':'cumulative','values':[[100,150,160],[200,290],[90]],'exposure':[0,-5,0]}");

        assertThat(estimate(book, CHAIN_LADDER).total().reserve()).isPositive();
        Problem problem = refusal(() -> estimate(book, "{'type':'cape-cod'}"));
        assertThat(problem.status()).isEqualTo(422);
        assertThat(problem.errors())
                .extracting(Violation::pointer)
                .containsExactly("/triangle/exposure/0", "/triangle/exposure/1", "/triangle/exposure/2");
    }
}
