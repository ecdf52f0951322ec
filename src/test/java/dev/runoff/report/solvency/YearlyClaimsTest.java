package dev.runoff.report.solvency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class YearlyClaimsTest {
    @Test
    void quartersAddUpToTheSameYearsAsYearlyData() {
        // Each quarter pays 1 in each of its quarters, and keeps a case reserve of 10.
        double[][] paid = new double[8][];
        double[][] incurred = new double[8][];
        for (int origin = 0; origin < 8; origin++) {
            paid[origin] = Vectors.of(8 - origin, age -> age + 1);
            incurred[origin] = Vectors.of(8 - origin, age -> age + 11);
        }
        YearlyClaims quarterly = claims(TriangleSpec.of(Basis.CUMULATIVE, paid)
                .withIncurred(new Grid(incurred))
                .withOriginMonths(3));
        YearlyClaims yearly = claims(Fixtures.triangle(
                "{'basis': 'incremental', 'values': [[10, 16], [10]], 'incurred': [[50, 16], [50]]}"));

        assertThat(quarterly.paid()[1]).startsWith(16, 10);
        assertThat(quarterly.paid()).isDeepEqualTo(yearly.paid());
        assertThat(quarterly.caseReserves()).isDeepEqualTo(yearly.caseReserves());
    }

    @Test
    void theYearsBeforeTheFifteenthShareOneRow() {
        double[][] ones = new double[18][];
        Arrays.setAll(ones, origin -> Vectors.filled(18 - origin, 1));
        YearlyClaims claims = claims(TriangleSpec.of(Basis.INCREMENTAL, ones));

        assertThat(claims.paid()[15][0]).isEqualTo(3);
        assertThat(claims.paid()[14]).containsOnly(1);
    }

    @Test
    void aBestEstimateIsKnownOnlyForTheYearEndsThatWereBooked() {
        YearlyClaims claims = YearlyClaims.of(
                Triangle.of(Fixtures.triangle("{'basis': 'cumulative', 'values': [[1, 2, 3], [1, 2], [1]]}")),
                List.of(
                        new YearlyClaims.Booked(0, Map.of("1", 5.0, "2", 6.0, "3", 7.0)),
                        new YearlyClaims.Booked(3, Map.of("1", 99.0, "2", 99.0, "3", 99.0)),
                        new YearlyClaims.Booked(24, Map.of("1", 9.0))),
                new double[3]);

        assertThat(Arrays.copyOf(claims.bestEstimates()[2], 3)).containsExactly(5, Double.NaN, 9);
        assertThat(claims.caseReserves()[0][0]).isNaN();
    }

    @Test
    void insideAYearThereIsNoTemplate() {
        assertThat(claims(Fixtures.triangle("{'basis': 'cumulative', 'firstAgeMonths': 3, 'values': [[1, 2], [1]]}")))
                .isNull();
        assertThat(
                        claims(
                                Fixtures.triangle(
                                        "{'basis': 'cumulative', 'originMonths': 3, 'valuation': '2026-03-31', 'values': [[1, 2], [1]]}")))
                .isNull();
    }

    private static YearlyClaims claims(TriangleSpec spec) {
        return YearlyClaims.of(
                Triangle.of(spec), List.of(), new double[spec.values().height()]);
    }
}
