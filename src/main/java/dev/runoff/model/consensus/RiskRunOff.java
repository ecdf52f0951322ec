package dev.runoff.model.consensus;
import dev.runoff.model.chainladder.OneYear;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.triangle.Triangle;
import dev.runoff.numeric.Vectors;

/**
 * Spreads the reserve's variance over the years in which it comes to light. The share that is still hidden is the share
 * of the payments that is still to come, raised to the power {@code emergence}.
 */
public final class RiskRunOff {
    private final Triangle triangle;
    private final ConsensusForecast forecast;

    /** Each origin's payments in each future year, without their signs. */
    private final double[][] byOrigin;

    private final double[] inTotal;

    public RiskRunOff(Triangle triangle, ConsensusForecast forecast) {
        this.triangle = triangle;
        this.forecast = forecast;
        double[] tailTiming = forecast.tailTiming();
        this.inTotal = new double[1 + year(triangle.origins() - 1, triangle.ages() - 1 + tailTiming.length)];
        this.byOrigin = new double[triangle.origins()][inTotal.length];
        for (int origin = 0; origin < byOrigin.length; origin++) {
            double[] means = forecast.means()[origin];
            for (int age = triangle.firstFuture(origin); age < triangle.ages(); age++) {
                byOrigin[origin][year(origin, age)] += Math.abs(means[age]);
            }
            for (int step = 0; step < tailTiming.length; step++) {
                byOrigin[origin][year(origin, triangle.ages() + step)] +=
                        Math.abs(means[triangle.ages()]) * tailTiming[step];
            }
            Vectors.addScaled(inTotal, 1, byOrigin[origin]);
        }
    }

    /** The variance of the change in the total ultimate in each future year. They add up to the reserve's. */
    public double[] variances(double emergence) {
        return Vectors.scaled(shares(inTotal, emergence), forecast.partsOfTotal().total());
    }

    OneYear section(double emergence) {
        ReserveSums sums = new ReserveSums(triangle, forecast);
        double[] byYear = variances(emergence);
        return OneYear.of(
                        triangle,
                        byYear[0],
                        origin -> shares(byOrigin[origin], emergence)[0]
                                * forecast.variance(sums.origin(origin)).total(),
                        null)
                .withRunOff(byYear);
    }

    /** A risk that has no payments to follow counts in the first year. */
    private static double[] shares(double[] payments, double emergence) {
        double whole = Vectors.sum(payments);
        double[] shares = new double[payments.length];
        double toCome = 0;
        double hiddenAfter = 0;
        for (int year = payments.length - 1; year > 0 && whole > 0; year--) {
            toCome += payments[year];
            double hidden = Math.pow(Math.min(1, toCome / whole), emergence);
            shares[year] = hidden - hiddenAfter;
            hiddenAfter = hidden;
        }
        shares[0] = 1 - hiddenAfter;
        return shares;
    }

    /** The future year, from 0, in which the cell ends. */
    private int year(int origin, int age) {
        return Math.max(0, (triangle.period(origin, age) - triangle.valuation()) * triangle.developmentMonths() - 1) / 12;
    }
}
