package dev.runoff.analysis.granularity;

import static dev.runoff.Fixtures.refusal;
import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.Synthetic;
import dev.runoff.findings.Warning;
import dev.runoff.numeric.EigenDecomposition;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.CoarseMesh;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GranularityTest {

    @Test
    void quartersFallIntoTheYearsOfTaylorsFigure1() {
        TriangleSpec ones = quarterly(8, (origin, age) -> 1);

        assertThat(aggregate(ones, 12, CoarseMesh.Preserve.CALENDAR)
                        .triangle()
                        .values()
                        .rows())
                .isEqualTo(new double[][] {{10, 16}, {10, Double.NaN}});
        assertThat(aggregate(ones, 12, CoarseMesh.Preserve.DEVELOPMENT)
                        .triangle()
                        .values()
                        .rows())
                .isEqualTo(new double[][] {{16, Double.NaN}, {Double.NaN, Double.NaN}});
        assertThat(aggregate(ones, 12, CoarseMesh.Preserve.DEVELOPMENT).remainder())
                .isEqualTo(20);
    }

    @Test
    void aShortFirstOriginIsFlaggedAndPeriodsEndAtTheValuation() {
        Aggregation aggregation = aggregate(
                triangle(quarterly(6, (origin, age) -> 1), "'exposure':[1,2,3,4,5,6],'valuation':'2025-06-30'"),
                12,
                CoarseMesh.Preserve.CALENDAR);

        assertThat(aggregation.triangle().values().rows()).isEqualTo(new double[][] {{3, 8}, {10, Double.NaN}});
        assertThat(aggregation.triangle().exposure()).containsExactly(3.0, 18.0);
        assertThat(aggregation.triangle().valuation()).isEqualTo(LocalDate.of(2025, 6, 30));
        assertThat(aggregation.warnings()).extracting(Warning::code).containsExactly("short-first-origin");
    }

    @Test
    void yearlyOriginsWithQuarterlyAgesKeepTheirMidYearValuation() {
        TriangleSpec fine = triangle(
                "{'basis':'cumulative','developmentMonths':3,'values':[[1,2,3,4,5,6,7,8,9,10],[1,2,3,4,5,6],[1,2]]}");
        Aggregation calendar = aggregate(fine, 12, CoarseMesh.Preserve.CALENDAR);
        Aggregation development = aggregate(fine, 12, CoarseMesh.Preserve.DEVELOPMENT);

        assertThat(calendar.triangle().values().rows()[0]).containsExactly(2, 6, 10);
        assertThat(calendar.triangle().firstAgeMonths()).isEqualTo(6);
        assertThat(calendar.warnings()).extracting(Warning::code).containsExactly("short-first-age");
        assertThat(development.triangle().values().rows()[0]).containsExactly(4, 8);
        assertThat(development.remainder()).isEqualTo(6);
    }

    @Test
    void everyLayerIsConservedAndBothBasesAgreeOnAnyShape() {
        int checked = 0;
        for (int seed = 0; seed < 400; seed++) {
            RandomDraws draws = new RandomDraws(seed, 0);
            int step = draws.below(3) == 0 ? 3 : 1;
            int origins = 4 + draws.below(12);
            int valuation = (origins - 1) * step + draws.below(4);
            double[][] increments = Synthetic.square(
                    origins,
                    6 + draws.below(14),
                    (origin, age) -> origin * step + age > valuation ? Double.NaN : draws.below(20) - 3);
            double known = Arrays.stream(increments)
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .sum();
            int months = 3 * (1 + draws.below(2));
            CoarseMesh.Preserve preserve = List.of(CoarseMesh.Preserve.values()).get(draws.below(2));
            List<Layer> results = new ArrayList<>();
            for (Basis basis : Basis.values()) {
                Grid values = new Grid(basis == Basis.CUMULATIVE ? Synthetic.accumulated(increments) : increments);
                try {
                    Aggregation aggregation = aggregate(
                            new TriangleSpec(
                                    basis, values, null, null, step, 1, null, null, null, null, values, values, values,
                                    values, null, null),
                            months,
                            preserve);
                    Triangle coarse = Triangle.of(aggregation.triangle());
                    assertThat(IntStream.range(0, coarse.origins())
                                            .mapToDouble(coarse.amounts()::latest)
                                            .sum()
                                    + aggregation.remainder())
                            .isEqualTo(known);
                    assertThat(aggregation.triangle().incurred().rows())
                            .isEqualTo(aggregation.triangle().values().rows());
                    assertThat(aggregation.countsRemainder()).isEqualTo(aggregation.remainder());
                    assertThat(aggregation.reportedCountsRemainder()).isEqualTo(aggregation.remainder());
                    assertThat(aggregation.closedCountsRemainder()).isEqualTo(aggregation.remainder());
                    results.add(coarse.amounts());
                } catch (Refusal tooCoarse) {
                    assertThat(tooCoarse.getMessage()).contains("wholly known");
                }
            }
            if (results.size() == 2) {
                assertThat(results.get(0).latest(0)).isEqualTo(results.get(1).latest(0));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(300);
    }

    @Test
    void aCoarseCellWithAnUnknownPartOfItsExposureHasNone() {
        TriangleSpec book = quarterly(12, (origin, age) -> (10 + origin * origin % 7) * Math.pow(0.8, age));
        TriangleSpec withPastExposure = triangle(
                book,
                "'cellExposure':"
                        + Fixtures.text(quarterly(12, (origin, age) -> 1).values()));

        assertThat(aggregate(withPastExposure, 12, CoarseMesh.Preserve.CALENDAR)
                        .triangle()
                        .cellExposure()
                        .rows())
                .isEqualTo(new double[][] {{10, 16, 16}, {10, 16, Double.NaN}, {10, Double.NaN, Double.NaN}});
        assertThat(check(withPastExposure).coarse().reserve())
                .isCloseTo(check(book).coarse().reserve(), within(1e-6));
    }

    @Test
    void aPeriodThatDoesNotDivideIsNamed() {
        assertThat(refusal(() -> aggregate(quarterly(8, (origin, age) -> 1), 8, CoarseMesh.Preserve.CALENDAR))
                        .errors()
                        .get(0)
                        .pointer())
                .isEqualTo("/months");
    }

    @Test
    void proposition5GivesRankZeroForProportionalColumnsAndOtherwiseTwo() {
        CoarseMesh twoColumns =
                CoarseMesh.of(Triangle.of(quarterly(8, (origin, age) -> 1)), 12, CoarseMesh.Preserve.CALENDAR);
        double[] proportional = {4, 3, 2, 1, 0, 0, 0, 0};
        // The partial sums by quarter of origin are (10, 9, 7, 4) in the first year, and half of that in the second.
        proportional[4] = 2 - 3 - 2 - 1;
        proportional[5] = 3.5 - 2 - 1 - proportional[4];
        proportional[6] = 4.5 - 1 - proportional[4] - proportional[5];
        proportional[7] = 5 - proportional[4] - proportional[5] - proportional[6];

        assertThat(ImpliedRatios.tweedie(twoColumns, Synthetic.square(8, 8, (origin, age) -> proportional[age]))
                        .sizes())
                .isEqualTo(new AdmissibleSet(8, 8, 0, 8));
        assertThat(ImpliedRatios.tweedie(
                                twoColumns,
                                Synthetic.square(8, 8, (origin, age) -> (1 + origin * origin % 5) * proportional[age]))
                        .holds())
                .isTrue();
        assertThat(ImpliedRatios.tweedie(twoColumns, Synthetic.square(8, 8, (origin, age) -> 1 + age % 3))
                        .constraintRank())
                .isEqualTo(2);
    }

    @Test
    void proposition6SaysThatSeasonalExposureKeepsTheStructure() {
        double[] seasons = {1, 1.3, 0.8, 1.1};
        double[] years = {100, 140, 90, 170};
        GranularityCheck seasonal = check(quarterly(
                16, (origin, age) -> seasons[origin % 4] * years[origin / 4] * (1 + age) * Math.pow(0.7, age)));
        GranularityCheck uneven = check(
                quarterly(16, (origin, age) -> (100 + 37 * origin * origin % 90) * (1 + age) * Math.pow(0.7, age)));

        assertThat(seasonal.tweedie().holds()).isTrue();
        assertThat(seasonal.mack().holds()).isTrue();
        assertThat(seasonal.fine().reserve()).isCloseTo(seasonal.coarse().reserve(), within(1e-7));
        assertThat(seasonal.reserveBeyond()).isPositive();
        assertThat(uneven.tweedie().departure()).isGreaterThan(0.01);
        assertThat(uneven.mack().departure()).isGreaterThan(0.01);
        assertThat(uneven.conclusion()).contains("choose one");
    }

    @Test
    void bothReservesCoverTheSameCellsWhenThePeriodsDoNotDivide() {
        GranularityCheck check = check(quarterly(14, (origin, age) -> age < 9 ? 10 : 0));

        assertThat(check.fine().reserve() + check.reserveBeyond()).isCloseTo(360, within(1e-9));
        assertThat(refusal(() -> check(quarterly(6, (origin, age) -> 10))).code())
                .isEqualTo("not-identified");
    }

    @ParameterizedTest
    @ValueSource(ints = {13, 14, 15, 22})
    void aPartYearAtTheStartIsNotJudged(int quarters) {
        Synthetic.CellValue even = (origin, age) -> 1000 * (1 + age) * Math.pow(0.8, age);
        GranularityCheck check = check(quarterly(quarters, even));
        GranularityCheck uneven =
                check(quarterly(quarters, (origin, age) -> even.at(origin, age) * (origin == 5 ? 2 : 1)));

        assertThat(List.of(check.tweedie().holds(), check.mack().holds())).containsOnly(true);
        assertThat(check.conclusion()).contains("before " + (quarters % 4 + 1));
        assertThat(check.tweedie().sizes().dimensions()).isEqualTo(quarters / 4 * 4);
        assertThat(List.of(uneven.tweedie().holds(), uneven.mack().holds())).containsOnly(false);
    }

    @Test
    void oneWholeYearAfterAPartYearIsTooFewToJudge() {
        TriangleSpec wide = triangle(
                TriangleSpec.of(Basis.INCREMENTAL, Synthetic.square(6, 12, (origin, age) -> 10 + origin * age)),
                "'originMonths':3");

        assertThat(refusal(() -> check(wide)).detail()).contains("two whole coarse origins");
    }

    @Test
    void proposition9TakesItsRankFromTheSizes() {
        Synthetic.CellValue pattern = (origin, age) -> (1 + age) * Math.pow(0.8, age) * (1 + age * age % 7);
        GranularityCheck seasonal =
                check(quarterly(40, (origin, age) -> (1 + origin % 4) * (1 + origin / 4) * pattern.at(origin, age)));
        GranularityCheck growing = check(quarterly(40, (origin, age) -> (10 + origin) * pattern.at(origin, age)));
        GranularityCheck erratic =
                check(quarterly(40, (origin, age) -> (5 + origin * origin % 11) * pattern.at(origin, age)));

        assertThat(seasonal.tweedie().pattern()).isEqualTo(new AdmissibleSet(40, 40, 0, 40));
        assertThat(growing.tweedie().pattern()).isEqualTo(new AdmissibleSet(40, 31, 2, 20));
        assertThat(erratic.tweedie().pattern()).isEqualTo(new AdmissibleSet(40, 13, 4, 0));
        // Proposition 6's family: ten yearly levels and three seasonal ratios.
        assertThat(seasonal.tweedie().sizes()).isEqualTo(new AdmissibleSet(40, 10 + 3, 4, 0));
        assertThat(seasonal.mack().weights()).isEqualTo(new AdmissibleSet(40, 31, null, null));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theAdmissibleDimensionsAreThoseLeftByTheDenseJacobian(int span) {
        RandomDraws draws = new RandomDraws(span, 0);
        double[][] known = Matrices.times(
                Synthetic.square(6, span, (row, column) -> draws.uniform()),
                Synthetic.square(span, 4, (row, column) -> draws.uniform()));
        double[] season = Vectors.of(4, place -> draws.uniform());
        List<double[]> jacobian = new ArrayList<>();
        for (int row = 0; row < 4; row++) {
            for (int column = 0; column < 5; column++) {
                // The derivative of (aᵢ·bⱼ)(aᵢ₊₁·bⱼ₊₁) − (aᵢ·bⱼ₊₁)(aᵢ₊₁·bⱼ) at aᵢ = (1 + i)·season.
                double[] gradient = new double[20];
                for (int place = 0; place < 4; place++) {
                    double slope = known[column][place] * Vectors.dot(season, known[column + 1])
                            - known[column + 1][place] * Vectors.dot(season, known[column]);
                    gradient[4 * row + place] = (2 + row) * slope;
                    gradient[4 * row + 4 + place] = -(1 + row) * slope;
                }
                jacobian.add(gradient);
            }
        }
        double[][] dense = jacobian.toArray(double[][]::new);
        long free = Arrays.stream(EigenDecomposition.of(Matrices.times(Matrices.transposed(dense), dense))
                        .values())
                .filter(value -> value < 1e-10)
                .count();

        assertThat(AdmissibleSet.underTweedie(20, 5, known).admissibleDimensions())
                .isEqualTo(free);
    }

    private static TriangleSpec quarterly(int size, Synthetic.CellValue value) {
        return triangle(Synthetic.upperTriangle(Synthetic.square(size, size, value)), "'originMonths':3");
    }

    private static Aggregation aggregate(TriangleSpec triangle, int months, CoarseMesh.Preserve preserve) {
        return new AggregationRequest(triangle, months, preserve).compute(Fixtures.ESTIMATOR);
    }

    private static GranularityCheck check(TriangleSpec triangle) {
        return new GranularityCheckRequest(triangle, 12).compute(Fixtures.ESTIMATOR);
    }
}
