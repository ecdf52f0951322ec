package dev.runoff.model.trend;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.model;
import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.refusedAt;
import static dev.runoff.Fixtures.relative;
import static dev.runoff.Fixtures.text;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.move.Carry;
import dev.runoff.forecast.move.Move;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.triangle.succession.AgeMapping;
import dev.runoff.triangle.succession.Succession;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrendFamilyTest {
    private static final String BREAKS = "'originBreaks':['5'],'developmentBreaks':['2'],'calendarBreaks':[8]";
    private static final String GIVEN = "{'type':'trend-family'," + BREAKS + "}";

    private static double logMean(int origin, int age) {
        return 6
                + (origin >= 4 ? 0.3 : 0)
                + 0.5 * age
                - 0.8 * Math.max(0, age - 1)
                + 0.02 * (origin + age)
                + 0.1 * Math.max(0, origin + age - 7);
    }

    private static double[][] square(RandomDraws draws, double spread) {
        return Synthetic.square(12, 12, (origin, age) -> Math.exp(logMean(origin, age) + spread * draws.normal()));
    }

    private static TriangleSpec book(double spread) {
        return Synthetic.upperTriangle(square(new RandomDraws(1, 0), spread));
    }

    @Test
    void exactTrendsAreFoundAndGoOn() {
        Estimate estimate = estimate(book(0), "{'type':'trend-family'}");
        double future = Synthetic.future(square(new RandomDraws(1, 0), 0));

        assertThat(estimate.section(Trends.class).orElseThrow())
                .usingRecursiveComparison()
                .ignoringFields("lastTrend")
                .isEqualTo(new Trends(true, List.of("5"), List.of("2"), List.of(8), null));
        assertThat(estimates(estimate, "development-trend")).containsExactly(new double[] {0.5, -0.3}, within(1e-9));
        assertThat(estimates(estimate, "calendar-trend")).containsExactly(new double[] {0.02, 0.12}, within(1e-9));
        assertThat(estimate.total().reserve()).isCloseTo(future, relative(future, 1e-9));
    }

    @Test
    void theChosenBreaksGiveTheSameAnswerAsSettings() {
        Estimate chosen = estimate(book(0.1), "{'type':'trend-family'}");
        Trends trends = chosen.section(Trends.class).orElseThrow();
        Estimate given = estimate(
                book(0.1),
                new TrendFamily(
                        trends.originBreaks(), trends.developmentBreaks(), trends.calendarBreaks(), null, null, null));

        assertThat(given.total().standardError()).isCloseTo(chosen.total().standardError(), within(1e-6));
        assertThat(warningCodes(given)).doesNotContain("breaks-chosen");
    }

    /** Yearly origins with half-yearly columns, so that an origin moves the calendar on by two periods. */
    @Test
    void theErrorIsThatOfTheDenseCovarianceOfAllFutureCells() {
        RandomDraws draws = new RandomDraws(2, 0);
        double[][] cells = Synthetic.square(
                6,
                12,
                (origin, age) ->
                        2 * origin + age > 11 ? Double.NaN : Math.exp(logMean(origin, age) + 0.3 * draws.normal()));
        List<double[]> past = new ArrayList<>();
        List<double[]> future = new ArrayList<>();
        List<Double> logs = new ArrayList<>();
        for (int origin = 0; origin < 6; origin++) {
            for (int age = 0; age < 12; age++) {
                int period = 2 * origin + age;
                (period > 11 ? future : past).add(new double[] {
                    1, origin >= 4 ? 1 : 0, age, Math.max(0, age - 1), period, Math.max(0, period - 7)
                });
                if (period <= 11) {
                    logs.add(Math.log(cells[origin][age]));
                }
            }
        }
        double[][] design = past.toArray(double[][]::new);
        double[][] inverse = Matrices.invertIndefinite(Matrices.times(Matrices.transposed(design), design))
                .orElseThrow();
        double[] beta = Matrices.times(inverse, Matrices.times(Matrices.transposed(design), Vectors.of(logs)));
        double spread = IntStream.range(0, design.length)
                        .mapToDouble(k -> Math.pow(logs.get(k) - Vectors.dot(design[k], beta), 2))
                        .sum()
                / (design.length - 6);
        double[] means = Vectors.of(
                future.size(),
                k -> Math.exp(Vectors.dot(future.get(k), beta)
                        + spread * (1 + Matrices.quadratic(inverse, future.get(k))) / 2));
        double variance = 0;
        for (int one = 0; one < means.length; one++) {
            for (int other = 0; other < means.length; other++) {
                variance += means[one]
                        * means[other]
                        * Math.expm1(spread
                                * (Vectors.dot(future.get(one), Matrices.times(inverse, future.get(other)))
                                        + (one == other ? 1 : 0)));
            }
        }

        Reserve total = estimate(triangle(TriangleSpec.of(Basis.INCREMENTAL, cells), "'developmentMonths':6"), GIVEN)
                .total();
        assertThat(total.reserve()).isCloseTo(Vectors.sum(means), relative(total.reserve(), 1e-9));
        assertThat(total.standardError()).isCloseTo(Math.sqrt(variance), relative(total.standardError(), 1e-9));
    }

    @Test
    void theErrorHoldsOnSimulatedBooks() {
        assertThat(Synthetic.errorRatio(1000, draws -> {
                    double[][] square = square(draws, 0.1);
                    return Synthetic.Miss.of(
                            estimate(Synthetic.upperTriangle(square), GIVEN), Synthetic.future(square));
                }))
                .isCloseTo(1, within(0.07));
    }

    @Test
    void aStatedTrendIsYearlyAndStartsAtTheValuation() {
        TriangleSpec quarters = triangle(book(0), "'originMonths':3");
        Estimate fitted = estimate(quarters, GIVEN);
        Estimate stated = estimate(quarters, "{'type':'trend-family','futureTrend':0.05," + BREAKS + "}");

        assertThat(fitted.section(Trends.class).orElseThrow().lastTrend())
                .isCloseTo(Math.expm1(4 * 0.12), within(1e-9));
        assertThat(stated.calendar())
                .allSatisfy(flow -> assertThat(flow.amount()
                                / fitted.calendar().get(flow.period() - 1).amount())
                        .isCloseTo(
                                Math.pow(1.05, flow.period() / 4.0) * Math.exp(-0.12 * flow.period()), within(1e-9)));
    }

    @Test
    void aCellWithoutALogarithmIsNamedAndCountsAsExcluded() {
        double[][] square = square(new RandomDraws(1, 0), 0.1);
        square[2][5] = -40;
        Estimate estimate = estimate(Synthetic.upperTriangle(square), GIVEN);
        Estimate excluded = estimate(
                book(0.1), "{'type':'trend-family','exclude':[{'origin':'3','development':'6'}]," + BREAKS + "}");

        assertThat(estimate.total().reserve()).isEqualTo(excluded.total().reserve());
        assertThat(estimate.warnings())
                .filteredOn(warning -> warning.is(ModelCode.NON_POSITIVE_LEFT_OUT))
                .singleElement()
                .satisfies(warning -> assertThat(warning.cells()).containsExactly(new CellLabel("3", "6")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'originBreaks':['1999']|/model/originBreaks/0",
                "'developmentBreaks':['2','2']|/model/developmentBreaks/1",
                "'calendarBreaks':[13]|/model/calendarBreaks/0"
            })
    void aBreakThatNamesNothingIsRefused(String setting, String pointer) {
        assertThat(refusedAt(() -> estimate(book(0.1), "{'type':'trend-family'," + setting + "}")))
                .isEqualTo(pointer);
    }

    @Test
    void aForecastThatRunsAwayIsRefused() {
        TriangleSpec scattered = book(3);
        TriangleSpec soaring = Synthetic.upperTriangle(Synthetic.square(8, 8, (origin, age) -> Math.exp(origin + age)));

        assertThat(refusal(() -> estimate(scattered, GIVEN)).code()).isEqualTo("not-identified");
        assertThat(refusal(() -> estimate(soaring, "{'type':'trend-family'}")).code())
                .isEqualTo("no-finite-solution");
    }

    @Test
    void breaksKeepTheirPlaceWhenTheOldestOriginsAreDropped() {
        Triangle before = Triangle.of(triangle(
                book(0.1), "'origins':" + text(IntStream.range(1, 13).boxed().toList())));
        Triangle later = Triangle.of(triangle(
                book(0.1), "'origins':" + text(IntStream.range(3, 15).boxed().toList())));
        Move move = new Carry(new AgeMapping(new Succession(before, later)), 1, new Warnings());

        assertThat(model(GIVEN).movedBy(move)).isEqualTo(model(GIVEN.replace("[8]", "[6]")));
        assertThat(model("{'type':'trend-family','originBreaks':['2']}").movedBy(move))
                .isEqualTo(model("{'type':'trend-family','originBreaks':[]}"));
    }
}
