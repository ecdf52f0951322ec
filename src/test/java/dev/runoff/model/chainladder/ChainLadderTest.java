package dev.runoff.model.chainladder;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.sample;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.problem.Problem;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChainLadderTest {
    private static final double[] FACTORS = {2, 1.5, 1.25, 1.12, 1.06, 1.03, 1.015, 1.008, 1.004, 1.002, 1.001, 1.0005};

    @Test
    void theErrorsAreMacksClosedForm() {
        Estimate estimate = chainLadder(sample("chain-ladder"), "");
        double[][] cumulative = estimate.completion().cumulative().rows();
        double[] factors = Fixtures.estimates(estimate, "factor");
        double[] sigmas = Fixtures.estimates(estimate, "sigma");
        double total = 0;
        for (int origin = 1; origin < 10; origin++) {
            double younger = IntStream.range(origin + 1, 10)
                    .mapToDouble(other -> cumulative[other][9])
                    .sum();
            double squared = 0;
            for (int age = 9 - origin; age < 9; age++) {
                int column = age;
                double volume = IntStream.range(0, 9 - age)
                        .mapToDouble(other -> cumulative[other][column])
                        .sum();
                double relative = Math.pow(sigmas[age] / factors[age], 2);
                squared += Math.pow(cumulative[origin][9], 2) * relative * (1 / cumulative[origin][age] + 1 / volume);
                total += 2 * cumulative[origin][9] * younger * relative / volume;
            }
            total += squared;
            assertThat(estimate.origins().get(origin).standardError()).isCloseTo(Math.sqrt(squared), within(1e-8));
        }
        assertThat(estimate.total().standardError()).isCloseTo(Math.sqrt(total), within(1e-8));
    }

    @Test
    void tiedRatiosLoseExactlyAsManyAsAsked() {
        Estimate estimate =
                chainLadder(cumulative("[[10,20],[10,20],[10,30],[10,30],[10,30],[10]]"), ",'dropHigh':1,'dropLow':1");

        assertThat(Fixtures.estimates(estimate, "factor")).containsExactly(80.0 / 30);
        assertThat(used(estimate, 0)).containsExactly(false, true, true, true, false, null);
    }

    @Test
    void aMissingRatioIsNotRankedAsTheHighest() {
        Estimate estimate = chainLadder(cumulative("[[0,5],[10,null],[10,40],[10,20],[10,22],[10]]"), ",'dropHigh':1");

        assertThat(used(estimate, 0)).containsExactly(true, null, false, true, true, null);
        assertThat(Fixtures.estimates(estimate, "factor")).containsExactly(47.0 / 20);
    }

    @Test
    void selectionsApplyInTheirOrderAndCarryIntoTheErrors() {
        TriangleSpec triangle = cumulative("[[10,11],[10,19],[10,21],[10,50],[10,90],[10]]");
        Estimate estimate =
                chainLadder(triangle, ",'exclude':[{'origin':5,'development':1}],'lastPeriods':3,'dropHigh':1");

        assertThat(used(estimate, 0)).containsExactly(false, true, true, false, false, null);
        assertThat(estimate.total().standardError()).isCloseTo(Math.sqrt(0.2 * 10 + 0.2 / 20 * 100), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'origin':1971,'development':1",
                "'origin':1,'development':9",
                "'origin':2,'development':1",
                "'origin':1,'development':2"
            })
    void anExclusionThatMatchesNothingIsRefused(String cell) {
        Problem problem = refusal(() -> chainLadder(cumulative("[[10,20],[10]]"), ",'exclude':[{" + cell + "}]"));

        assertThat(problem.code()).isEqualTo("invalid-request");
        assertThat(problem.errors().get(0).pointer()).startsWith("/model/exclude/0");
    }

    @Test
    void ownFactorsReplaceTheEstimatesWhereTheyAreGiven() {
        Estimate estimate = chainLadder(cumulative("[[100,150,165],[200,300],[100]]"), ",'factors':[2,null]");

        assertThat(estimate.total().reserve()).isCloseTo(30 + 120, within(1e-9));
    }

    @Test
    void aTailThatHardlyDecaysIsRefused() {
        TriangleSpec steady =
                triangle("{'basis':'cumulative','values':[[100,150,224,333],[100,150,224],[100,150],[100]]}");

        assertThat(refusal(() -> chainLadder(steady, ",'tail':{'curve':'exponential'}"))
                        .code())
                .isEqualTo("tail-not-fitted");
    }

    @Test
    void aFittedTailContinuesAnExactCurve() {
        double[][] increments = Synthetic.square(
                6,
                6,
                (origin, age) -> 100
                        * IntStream.range(0, age)
                                .mapToDouble(k -> 1 + Math.pow(0.5, k))
                                .reduce(1, (a, b) -> a * b));
        Estimate estimate = chainLadder(
                TriangleSpec.of(Basis.CUMULATIVE, Synthetic.upper(increments)),
                ",'tail':{'curve':'exponential','periods':3}");

        assertThat(Fixtures.estimates(estimate, "tail")[0])
                .isCloseTo((1 + 1.0 / 32) * (1 + 1.0 / 64) * (1 + 1.0 / 128), within(1e-12));
        assertThat(estimate.calendar()).hasSize(8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'curve':'exponential'}", "{'factor':1.0001}", "{'factor':1.5}", "{'factor':0.98}"})
    void aTailOnLateFactorsAtOrBelowOneKeepsASensibleError(String tail) {
        TriangleSpec triangle = cumulative(
                "[[1000,1050,1101,1100,1098,1098],[1000,1049,1100,1090,1091],[1000,1052,1095,1099],[1000,1051,1110],[1000,1050],[1000]]");
        Estimate estimate = chainLadder(triangle, ",'tail':" + tail);

        assertThat(estimate.total().standardError()).isBetween(1.0, 500.0);
        assertThat(Fixtures.warningCodes(estimate)).anyMatch(code -> code.startsWith("tail-"));
    }

    @Test
    void aCurveThatDoesNotDecayIsRefused() {
        assertThat(refusal(() -> chainLadder(
                                cumulative("[[100,101,110,150],[100,102,112],[100,101],[100]]"),
                                ",'tail':{'curve':'exponential'}"))
                        .code())
                .isEqualTo("tail-not-fitted");
    }

    @Test
    void lateColumnsWithNoMovementAddNoError() {
        Estimate estimate = chainLadder(cumulative("[[10,18,20,20,20],[12,20,23,23],[9,17,18],[14,25],[11]]"), "");

        assertThat(estimate.origins().get(2).standardError()).isZero();
        assertThat(estimate.origins().get(3).standardError()).isPositive();
    }

    @Test
    void aTrapeziumWhoseHolesHideAFactorIsRefused() {
        Problem problem = refusal(() -> chainLadder(sample("cross-classified"), ""));

        assertThat(problem.code()).isEqualTo("not-identified");
        assertThat(problem.detail()).contains("cross-classified");
    }

    @ParameterizedTest
    @CsvSource({"12, 12, 10, 10", "12, 12, 12, 7", "3, 3, 12, 12", "12, 3, 4, 13"})
    void theErrorsMatchSimulationAndReReservingOnAnyShape(
            int originMonths, int developmentMonths, int origins, int ages) {
        int step = originMonths / developmentMonths;
        int valuation = (origins - 1) * step;
        BiFunction<double[][], Integer, Estimate> reserve = (square, known) -> chainLadder(
                new TriangleSpec(
                        Basis.CUMULATIVE,
                        new Grid(Synthetic.square(
                                origins,
                                ages,
                                (origin, age) -> origin * step + age <= known ? square[origin][age] : Double.NaN)),
                        null,
                        null,
                        originMonths,
                        developmentMonths,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null),
                "");

        double oneYear = Synthetic.errorRatio(800, draws -> {
            double[][] square = mackSquare(draws, origins, ages);
            Estimate now = reserve.apply(square, valuation);
            return new Synthetic.Miss(
                    reserve.apply(square, valuation + 12 / developmentMonths)
                                    .total()
                                    .ultimate()
                            - now.total().ultimate(),
                    now.section(OneYear.class).orElseThrow().standardError());
        });
        double ultimate = Synthetic.errorRatio(800, draws -> {
            double[][] square = mackSquare(draws, origins, ages);
            Reserve now = reserve.apply(square, valuation).total();
            return new Synthetic.Miss(
                    now.ultimate()
                            - Arrays.stream(square)
                                    .mapToDouble(row -> row[ages - 1])
                                    .sum(),
                    now.standardError());
        });

        assertThat(oneYear).isCloseTo(1, within(0.08));
        assertThat(ultimate).isCloseTo(1, within(0.08));
    }

    @Test
    void theOneYearViewIsLeftOutWhereItsFormulaDoesNotApply() {
        for (Estimate estimate : List.of(
                chainLadder(triangle("{'basis':'cumulative','values':[[10,15,16],[20,null],[9]]}"), ""),
                chainLadder(triangle(sample("chain-ladder"), "'originMonths':24"), ""))) {
            assertThat(estimate.section(OneYear.class)).isEmpty();
            assertThat(Fixtures.warningCodes(estimate)).contains("one-year-unavailable");
        }
    }

    @Test
    void theCalendarTestHoldsItsLevelAndFindsRealEffects() {
        long alarms = IntStream.range(0, 400)
                .filter(seed -> Fixtures.warningCodes(chainLadder(
                                TriangleSpec.of(
                                        Basis.CUMULATIVE,
                                        Synthetic.upper(mackSquare(new RandomDraws(seed, 0), 12, 12))),
                                ""))
                        .contains("calendar-effect"))
                .count();
        double[][] shocked = Synthetic.square(
                12,
                12,
                (origin, age) -> Synthetic.mean(origin, age) * ((origin + age) % 2 == 0 ? 1.3 : 1) + origin % 3);

        assertThat(alarms).isBetween(6L, 40L);
        assertThat(Fixtures.warningCodes(chainLadder(Synthetic.upperTriangle(shocked), "")))
                .contains("calendar-effect");
    }

    @Test
    void theCorrelationTestFindsRatiosThatMoveTogether() {
        Estimate estimate = chainLadder(
                Synthetic.upperTriangle(Synthetic.square(8, 8, (origin, age) -> age == 0 ? 100 : 10 + origin)), "");

        assertThat(estimate.diagnostics().tests())
                .filteredOn(test -> test.name().equals("factor-correlation"))
                .singleElement()
                .satisfies(test -> assertThat(test.statistic()).isCloseTo(1, within(1e-12)));
        assertThat(Fixtures.warningCodes(estimate)).contains("factor-correlation");
    }

    private static double[][] mackSquare(RandomDraws draws, int origins, int ages) {
        double[][] square = new double[origins][ages];
        for (double[] row : square) {
            row[0] = 1000 + 200 * draws.uniform();
            for (int age = 1; age < ages; age++) {
                row[age] = FACTORS[age - 1] * row[age - 1]
                        + 3 * Math.pow(0.6, age) * Math.sqrt(row[age - 1]) * draws.normal();
            }
        }
        return square;
    }

    private static List<Boolean> used(Estimate estimate, int age) {
        return estimate.section(LinkRatios.class).orElseThrow().used().stream()
                .map(row -> row.get(age))
                .toList();
    }

    private static TriangleSpec cumulative(String values) {
        return triangle("{'basis':'cumulative','values':" + values + "}");
    }

    private static Estimate chainLadder(TriangleSpec triangle, String settings) {
        return estimate(triangle, "{'type':'chain-ladder'" + settings + "}");
    }
}
