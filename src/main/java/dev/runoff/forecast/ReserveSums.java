package dev.runoff.forecast;

import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sums of future cells that an estimate reports: the total, each origin, each calendar period, the present value.
 */
public final class ReserveSums {
    /** A tail is spread over this long after the valuation, and the last period takes what is left. */
    public static final int TAIL_MONTHS = 600;

    private final Triangle triangle;
    private final Forecast forecast;
    private final double[] tailTiming;
    private final int periods;

    public ReserveSums(Triangle triangle, Forecast forecast) {
        this.triangle = triangle;
        this.forecast = forecast;
        this.tailTiming = forecast.tailTiming();
        int withinSquare = triangle.extent().periods() - 1 - triangle.valuation();
        this.periods = tailTiming.length == 0
                ? withinSquare
                : Math.max(withinSquare + 1, Math.min(withinSquare + tailTiming.length, tailPeriods(triangle)));
    }

    /** The most periods over which a model need spread its tail. */
    public static int tailPeriods(Triangle triangle) {
        return Math.max(1, TAIL_MONTHS / triangle.developmentMonths());
    }

    public CellSum total() {
        return ofOrigins(0, triangle.origins());
    }

    public CellSum origin(int origin) {
        return ofOrigins(origin, origin + 1);
    }

    /** One sum for each future calendar period. */
    public List<CellSum> calendar() {
        List<CellSum> calendar = new ArrayList<>(periods);
        for (int period = 0; period < periods; period++) {
            calendar.add(CellSum.withMoments());
        }
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = triangle.firstFuture(origin); age < triangle.ages(); age++) {
                calendar.get(futurePeriod(origin, age)).add(origin, age, 1);
            }
            double[] shares = tailShares(origin);
            for (int period = 0; period < shares.length; period++) {
                if (shares[period] != 0) {
                    calendar.get(period).add(origin, triangle.ages(), shares[period]);
                }
            }
        }
        return calendar;
    }

    /** The reserve with each period paid at its middle, at the spot rate of the year in which that falls. */
    public CellSum discounted(List<Double> spotRates) {
        return discounted(discountFactors(spotRates), 0, triangle.origins(), CellSum.withDistribution());
    }

    /** The present value of each origin. */
    public List<CellSum> discountedOrigins(List<Double> spotRates) {
        double[] factors = discountFactors(spotRates);
        return IntStream.range(0, triangle.origins())
                .mapToObj(origin -> discounted(factors, origin, origin + 1, CellSum.withMoments()))
                .toList();
    }

    private double[] discountFactors(List<Double> spotRates) {
        return Vectors.of(periods, period -> {
            double years = (period + 0.5) * triangle.developmentMonths() / 12;
            return Math.pow(1 + spotRates.get(Math.min((int) Math.ceil(years), spotRates.size()) - 1), -years);
        });
    }

    private CellSum discounted(double[] factors, int from, int to, CellSum sum) {
        for (int origin = from; origin < to; origin++) {
            for (int age = triangle.firstFuture(origin); age < triangle.ages(); age++) {
                sum.add(origin, age, factors[futurePeriod(origin, age)]);
            }
            if (tailTiming.length > 0) {
                sum.add(origin, triangle.ages(), Vectors.dot(tailShares(origin), factors));
            }
        }
        return sum;
    }

    /** The origins whose tail would have begun before the valuation. */
    public List<String> overdueTails() {
        return triangle.originsWhere(origin -> tailTiming.length > 0 && futurePeriod(origin, triangle.ages()) < 0);
    }

    private CellSum ofOrigins(int from, int to) {
        CellSum sum = CellSum.withDistribution();
        int end = triangle.ages() + (tailTiming.length > 0 ? 1 : 0);
        for (int origin = from; origin < to; origin++) {
            for (int age = triangle.firstFuture(origin); age < end; age++) {
                sum.add(origin, age, 1);
            }
        }
        return sum;
    }

    private double[] tailShares(int origin) {
        double[] shares = new double[tailTiming.length == 0 ? 0 : periods];
        double[] timing = forecast.tailTiming(origin);
        for (int step = 0; step < timing.length; step++) {
            shares[Math.max(0, Math.min(periods - 1, futurePeriod(origin, triangle.ages() + step)))] += timing[step];
        }
        return shares;
    }

    private int futurePeriod(int origin, int age) {
        return triangle.period(origin, age) - triangle.valuation() - 1;
    }
}
