package dev.runoff.model.trend;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.model.chainladder.SimpleReserves;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;

/** Cautions of the ways in which extrapolated trends go wrong, and refuses a forecast that says nothing. */
final class TrendChecks {
    private static final double STEEP_A_YEAR = Math.log(1.25);
    private static final double SKEWED = 1.5;
    /** Beyond this multiple of the medians, the mean is set by outcomes far larger than any amount in the data. */
    private static final double ABSURDLY_SKEWED = 10;

    private static final double RUNAWAY = 100;

    private TrendChecks() {}

    /** {@code futureSlope} is as in {@link TrendForecast}. */
    static void check(Warnings warnings, TrendFit fit, TrendForecast forecast, double futureSlope) {
        Triangle triangle = fit.cells().triangle();
        double reserve = new ReserveSums(triangle, forecast).total().of(forecast.means());
        if (reserve == 0) {
            return;
        }
        double skew = reserve / forecast.sumOfMedians();
        if (!(skew <= ABSURDLY_SKEWED)) {
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED,
                    triangle.amounts().pointer(),
                    "the positive increments are too few or too scattered for trend-family, whose reserve would be over ten times"
                            + " the sum of the cells' medians: exclude tiny amounts, give fewer breaks, or use cross-classified");
        }
        if (Double.isNaN(futureSlope)
                && highestFutureLog(fit, forecast)
                        > Arrays.stream(fit.cells().logs()).max().orElseThrow() + Math.log(RUNAWAY)) {
            throw Refusal.of(
                    ProblemCode.NO_FINITE_SOLUTION,
                    triangle.amounts().pointer(),
                    "the trends rise so fast that a future increment would be over 100 times the largest so far: give breaks of your own or futureTrend, or use chain-ladder");
        }
        boolean stated = !Double.isNaN(futureSlope);
        double calendar = stated ? futureSlope : fit.lastSlope(Term.Direction.CALENDAR);
        double yearly = calendar * 12 / triangle.developmentMonths();
        if (!stated && Math.abs(yearly) > STEEP_A_YEAR) {
            warnings.add(
                    ModelCode.STEEP_TREND,
                    "The forecast goes on with a calendar trend of " + Words.rough(100 * Math.expm1(yearly))
                            + "% a year, which is seldom"
                            + " inflation alone. Give an exposure that follows the book's size, or futureTrend, or breaks of your own.");
        }
        if (fit.lastSlope(Term.Direction.DEVELOPMENT) + calendar > 0) {
            warnings.add(
                    ModelCode.DEVELOPMENT_RISING,
                    "Under the last trends an origin's amounts still rise at the last column, and nothing is forecast beyond it."
                            + " Give a later development break, or use chain-ladder with a tail.");
        }
        if (skew > SKEWED) {
            warnings.add(
                    ModelCode.EXTREME_SKEW,
                    "The logarithms are so uncertain that the reserve is " + Words.rough(skew)
                            + " times the sum of the cells' medians. It rests on the lognormal's tail: compare cross-classified.");
        }
        SimpleReserves.warnIfFarAbove(triangle, forecast.means(), warnings);
    }

    /** The logarithm of the highest future mean for each unit of exposure. */
    private static double highestFutureLog(TrendFit fit, TrendForecast forecast) {
        Triangle triangle = fit.cells().triangle();
        double highest = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = triangle.firstFuture(origin); age < triangle.ages(); age++) {
                double exposure = fit.cells().exposure().at(origin, age);
                highest = Math.max(highest, exposure > 0 ? forecast.means()[origin][age] / exposure : 0);
            }
        }
        return Math.log(highest);
    }
}
