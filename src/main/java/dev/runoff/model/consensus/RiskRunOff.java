package dev.runoff.model.consensus;

import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.model.chainladder.OneYear;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;

/**
 * Spreads the reserve's variance over the years in which it comes to light. The share that is still hidden is the share
 * of the payments that is still to come, raised to the power {@code emergence}.
 */
final class RiskRunOff {
    private final Triangle triangle;
    private final ConsensusForecast forecast;

    /** Each origin's payments in each future year, without their signs. */
    private final double[][] byOrigin;

    private final double emergence;

    RiskRunOff(Triangle triangle, ConsensusForecast forecast, double emergence) {
        this.emergence = emergence;
        this.triangle = triangle;
        this.forecast = forecast;
        double[] tailTiming = forecast.tailTiming();
        this.byOrigin = new double[triangle.origins()]
                [1 + year(triangle.origins() - 1, triangle.ages() - 1 + tailTiming.length)];
        for (int origin = 0; origin < byOrigin.length; origin++) {
            double[] means = forecast.means()[origin];
            for (int age = triangle.firstFuture(origin); age < triangle.ages(); age++) {
                byOrigin[origin][year(origin, age)] += Math.abs(means[age]);
            }
            for (int step = 0; step < tailTiming.length; step++) {
                byOrigin[origin][year(origin, triangle.ages() + step)] +=
                        Math.abs(means[triangle.ages()]) * tailTiming[step];
            }
        }
    }

    /** The variance of this weighted sum of the origins' reserves that comes to light in each future year. */
    double[] variances(double[] originWeights) {
        double[] payments = new double[byOrigin[0].length];
        CellSum reserve = CellSum.withMoments();
        for (int origin = 0; origin < byOrigin.length; origin++) {
            Vectors.addScaled(payments, Math.abs(originWeights[origin]), byOrigin[origin]);
            for (int age = triangle.firstFuture(origin); age <= triangle.ages(); age++) {
                reserve.add(origin, age, originWeights[origin]);
            }
        }
        return Vectors.scaled(shares(payments), forecast.variance(reserve).total());
    }

    OneYear section() {
        ReserveSums sums = new ReserveSums(triangle, forecast);
        double[] byYear = variances(Vectors.filled(triangle.origins(), 1));
        return OneYear.of(
                        triangle,
                        byYear[0],
                        origin -> shares(byOrigin[origin])[0]
                                * forecast.variance(sums.origin(origin)).total(),
                        null)
                .withRunOff(byYear);
    }

    /** A risk that has no payments to follow counts in the first year. */
    private double[] shares(double[] payments) {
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
        return Math.max(0, (triangle.period(origin, age) - triangle.valuation()) * triangle.developmentMonths() - 1)
                / 12;
    }
}
