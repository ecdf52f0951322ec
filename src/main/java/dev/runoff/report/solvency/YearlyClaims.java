package dev.runoff.report.solvency;

import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gross claims by origin year and year-end. Both count back from the valuation, so [2][0] is the year N-2 as it stands
 * today. NaN is unknown. The last row holds all years before N-14.
 *
 * @param paid the payments of the year that ends then
 * @param discounted today's present values
 */
public record YearlyClaims(
        double[][] paid, double[][] bestEstimates, double[][] caseReserves, double[] discounted, int years) {
    static final int YEARS_SHOWN = 15;

    /** The undiscounted reserves that were booked so many months before the valuation, by the origins' labels. */
    public record Booked(long monthsBefore, Map<String, Double> reserves) {}

    /**
     * Null unless the valuation is a year-end: one at which each origin period lies within one year, and the triangle has
     * a diagonal. Origins shorter than a year must also end in December, or fill their oldest year.
     *
     * @param booked today's reserves and those of the history
     */
    public static @Nullable YearlyClaims of(Triangle triangle, List<Booked> booked, double[] discounted) {
        int months = triangle.extent().originMonths();
        int oldest = triangle.ageAtValuation(0);
        LocalDate date = triangle.spec().valuation();
        boolean endsYear = oldest % 12 == 0 || (date != null && date.getMonth() == Month.DECEMBER);
        if (12 % months != 0 || oldest % months != 0 || !endsYear) {
            return null;
        }
        YearlyClaims claims = empty(Math.min(YEARS_SHOWN + 1, (oldest + 11) / 12));
        for (int origin = 0; origin < triangle.origins() && triangle.ageAtValuation(origin) > 0; origin++) {
            claims.add(triangle, origin, booked, discounted[origin]);
        }
        return claims;
    }

    /** A sum is unknown where any of its parts is. */
    public static YearlyClaims sum(List<YearlyClaims> parts) {
        YearlyClaims sum =
                empty(parts.stream().mapToInt(YearlyClaims::years).max().orElse(0));
        for (YearlyClaims part : parts) {
            for (int year = 0; year <= YEARS_SHOWN; year++) {
                Vectors.addScaled(sum.paid[year], 1, part.paid[year]);
                Vectors.addScaled(sum.bestEstimates[year], 1, part.bestEstimates[year]);
                Vectors.addScaled(sum.caseReserves[year], 1, part.caseReserves[year]);
            }
            Vectors.addScaled(sum.discounted, 1, part.discounted);
        }
        return sum;
    }

    private static YearlyClaims empty(int years) {
        int rows = YEARS_SHOWN + 1;
        return new YearlyClaims(
                new double[rows][YEARS_SHOWN],
                new double[rows][YEARS_SHOWN],
                new double[rows][YEARS_SHOWN],
                new double[rows],
                years);
    }

    private void add(Triangle triangle, int origin, List<Booked> booked, double presentValue) {
        int year = Math.min(YEARS_SHOWN, (triangle.ageAtValuation(origin) - 1) / 12);
        String label = triangle.originLabels().get(origin);
        for (int back = 0; back <= Math.min(year, YEARS_SHOWN - 1); back++) {
            long months = 12L * back;
            double toDate = cumulative(triangle, Measure.PAID, origin, back);
            paid[year][back] += toDate - cumulative(triangle, Measure.PAID, origin, back + 1);
            caseReserves[year][back] += cumulative(triangle, Measure.INCURRED, origin, back) - toDate;
            bestEstimates[year][back] += booked.stream()
                    .filter(entry -> entry.monthsBefore == months)
                    .mapToDouble(entry -> entry.reserves.getOrDefault(label, Double.NaN))
                    .findFirst()
                    .orElse(Double.NaN);
        }
        discounted[year] += presentValue;
    }

    /** Beyond the last column an origin stays where the triangle leaves it, as it does in the review. */
    private static double cumulative(Triangle triangle, Measure measure, int origin, int yearsBack) {
        int months = triangle.ageAtValuation(origin) - 12 * yearsBack;
        if (months <= 0) {
            return 0;
        }
        int age = Math.floorDiv(months - triangle.ageMonths(0), triangle.developmentMonths());
        return age < 0 || !triangle.has(measure)
                ? Double.NaN
                : triangle.layer(measure).cumulative(origin, Math.min(age, triangle.ages() - 1));
    }
}
