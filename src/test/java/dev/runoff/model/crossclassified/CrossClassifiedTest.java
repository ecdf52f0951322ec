package dev.runoff.model.crossclassified;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Parameter;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.RunningMoments;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Problem;
import dev.runoff.problem.Violation;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrossClassifiedTest {
    private static final String POISSON = "{'type':'cross-classified'}";

    @Test
    void anOriginThatMovesOnlyAcrossAnUnfittedGapIsNotForecastAsZero() {
        TriangleSpec gappy = triangle(
                "{'basis':'cumulative','values':[[400,700,880,960],[420,760,930,1020],[0,null,980],[450,790],[470]]}");

        assertThat(Fixtures.refusal(() -> estimate(gappy, "{'type':'cross-classified','criterion':'bailey-simon'}"))
                        .errors())
                .extracting(Violation::pointer)
                .containsExactly("/triangle/values/2/2");
    }

    @Test
    void poissonEqualsTheChainLadderWhereVolumesArePositive() {
        for (int seed = 0; seed < 300; seed++) {
            RandomDraws draws = new RandomDraws(seed, 0);
            int origins = 2 + draws.below(7);
            // Later increments are small beside the first, so they may be 0 or negative while every volume stays
            // positive.
            TriangleSpec triangle = Synthetic.upperTriangle(Synthetic.square(
                    origins,
                    2 + draws.below(origins - 1),
                    (origin, age) -> age == 0 ? 50 + draws.below(50) : draws.below(12) - 4));

            double[] expected = reserves(estimate(triangle, "{'type':'chain-ladder'}"));
            assertThat(reserves(estimate(triangle, POISSON)))
                    .as("seed %d", seed)
                    .containsExactly(expected, within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"poisson", "gamma", "inverse-gaussian", "least-squares", "log-least-squares", "bailey-simon"})
    void transposingOrPermutingTheCellsChangesNothing(String criterion) {
        for (int seed = 0; seed < 15; seed++) {
            RandomDraws draws = new RandomDraws(seed, 0);
            double[][] square = Synthetic.poissonSquare(draws, 6, 10);
            double[][] holed = Synthetic.square(
                    6,
                    5,
                    (origin, age) -> origin > 0 && age > 0 && draws.below(3) == 0 ? Double.NaN : square[origin][age]);
            double[][] original = completed(holed, criterion);
            double[][] transposed = Matrices.transposed(completed(Matrices.transposed(holed), criterion));
            double[][] permuted = completed(
                    Synthetic.square(6, 5, (origin, age) -> holed[(origin * 5 + 2) % 6][(age * 2 + 1) % 5]), criterion);

            for (int origin = 0; origin < 6; origin++) {
                assertThat(transposed[origin]).containsExactly(original[origin], within(1e-5));
                for (int age = 0; age < 5; age++) {
                    assertThat(permuted[origin][age])
                            .isCloseTo(original[(origin * 5 + 2) % 6][(age * 2 + 1) % 5], within(1e-5));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "poisson, 1",
        "gamma, 2",
        "inverse-gaussian, 2",
        "least-squares, 0",
        "log-least-squares, 2",
        "bailey-simon, 1",
        "tweedie, 1.5"
    })
    void theStandardErrorMatchesTheTrueSpread(String criterion, double power) {
        for (Effects effects : Effects.values()) {
            ModelSpec model = model("{'type':'cross-classified','criterion':'" + criterion + "','effects':'"
                    + effects.label() + "'" + (criterion.equals("tweedie") ? ",'power':1.5}" : "}"));
            double ratio = Synthetic.errorRatio(500, draws -> {
                double[][] square = Synthetic.square(8, 8, (origin, age) -> {
                    double mean = 1000 * Math.pow(1.04, origin) * Math.pow(0.78, age);
                    return Synthetic.gamma(draws, mean, 1600 * Math.pow(mean / 400, power));
                });
                return Synthetic.Miss.of(estimate(Synthetic.upperTriangle(square), model), Synthetic.future(square));
            });
            assertThat(ratio).as(effects.label()).isCloseTo(1, within(0.15));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"origin", "development", "calendar", "level", "pattern"})
    void theParametersErrorsMatchTheirTrueSpread(String group) {
        RunningMoments estimates = new RunningMoments();
        RunningMoments squaredErrors = new RunningMoments();
        for (int seed = 0; seed < 500; seed++) {
            Parameter parameter = estimate(
                            Synthetic.upperTriangle(Synthetic.poissonSquare(new RandomDraws(seed, 1), 7, 3)),
                            "{'type':'cross-classified','effects':'row-column-diagonal'}")
                    .parameters()
                    .stream()
                    .filter(candidate -> candidate.group().equals(group))
                    .toList()
                    .get(3);
            estimates.add(parameter.estimate());
            squaredErrors.add(Math.pow(parameter.standardError(), 2));
        }
        assertThat(Math.sqrt(squaredErrors.mean() / estimates.variance())).isCloseTo(1, within(0.12));
    }

    @Test
    void anExcludedCellLeavesTheFitButStaysInTheLatestAmount() {
        double[][] square =
                Synthetic.square(5, 5, (origin, age) -> origin == 1 && age == 1 ? 1e6 : Synthetic.mean(origin, age));
        Estimate estimate = estimate(
                Synthetic.upperTriangle(square),
                "{'type':'cross-classified','exclude':[{'origin':2,'development':2}]}");

        assertThat(estimate.total().reserve()).isCloseTo(Synthetic.future(square), within(1e-6));
        assertThat(estimate.origins().get(1).latest()).isGreaterThan(1e6);
    }

    @Test
    void quarterlyCalendarEffectsSumToZeroWithinEachQuarterOfTheYear() {
        RandomDraws draws = new RandomDraws(1, 0);
        double[][] values = Synthetic.square(
                5,
                17,
                (origin, age) -> 4 * origin + age > 16
                        ? Double.NaN
                        : Synthetic.mean(origin, age / 3) * (1 + 0.1 * draws.normal()));
        double[] effects = Fixtures.estimates(
                estimate(
                        triangle(TriangleSpec.of(Basis.INCREMENTAL, values), "'developmentMonths':3"),
                        "{'type':'cross-classified','effects':'row-column-diagonal'}"),
                "calendar");

        assertThat(effects).hasSize(33);
        assertThat(Vectors.largestSize(effects)).isGreaterThan(0.01);
        assertThat(Vectors.dot(effects, Vectors.of(33, period -> period))).isCloseTo(0, within(1e-9));
        IntStream.range(0, 4)
                .forEach(quarter -> assertThat(Vectors.dot(
                                effects, Vectors.of(33, period -> period % 4 == quarter ? 1 : 0)))
                        .isCloseTo(0, within(1e-9)));
    }

    @Test
    void negativeTotalsAreMatchedEvenWithAHole() {
        double[][] values = {
            {100, 50, -10, -4},
            {110, Double.NaN, -14, Double.NaN},
            {90, 40, Double.NaN, Double.NaN},
            {95, Double.NaN, Double.NaN, Double.NaN}
        };
        Estimate estimate = estimate(TriangleSpec.of(Basis.INCREMENTAL, values), POISSON);
        double[][] fitted = estimate.diagnostics().fitted().rows();

        assertThat(totals(fitted)).containsExactly(totals(values), within(1e-8));
        assertThat(totals(Matrices.transposed(fitted)))
                .containsExactly(totals(Matrices.transposed(values)), within(1e-8));
        assertThat(Fixtures.warningCodes(estimate)).contains("negative-means");
        assertThat(estimate.total().standardError()).isPositive();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [[0,5],[3]]                                 | 'criterion':'poisson'                      | no-finite-solution | origin 2
            [[5,3,null],[6]]                            | 'criterion':'poisson'                      | not-identified     | age 3
            [[5,null],[null,4]]                         | 'criterion':'poisson'                      | not-identified     | origin
            [[5,3,0],[6,4],[7]]                         | 'criterion':'gamma'                        | not-identified     | zeros get no weight
            [[5,-3,1],[6,4],[7]]                        | 'criterion':'log-least-squares'            | negative-cells     | origin 1, age 2 is -3
            [[100,50,1],[101,52],[10]]                  | 'criterion':'gamma','structure':'additive' | non-positive-mean  | origin 3, age 2
            """)
    void dataThatCannotBeFittedAreNamed(String values, String settings, String code, String named) {
        Problem problem = refusal(() -> estimate(
                triangle("{'basis':'incremental','values':" + values + "}"),
                "{'type':'cross-classified'," + settings + "}"));

        assertThat(problem.code()).isEqualTo(code);
        assertThat(problem.detail()).contains(named);
    }

    private static double[] totals(double[][] rows) {
        return Vectors.of(
                rows.length,
                row -> Arrays.stream(rows[row]).filter(Double::isFinite).sum());
    }

    private static double[] reserves(Estimate estimate) {
        return estimate.origins().stream().mapToDouble(Reserve::reserve).toArray();
    }

    private static double[][] completed(double[][] values, String criterion) {
        return estimate(
                        TriangleSpec.of(Basis.INCREMENTAL, values),
                        "{'type':'cross-classified','criterion':'" + criterion + "'}")
                .completion()
                .incremental()
                .rows();
    }
}
