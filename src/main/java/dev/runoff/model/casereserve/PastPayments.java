package dev.runoff.model.casereserve;

import dev.runoff.model.chainladder.RatioAverage;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;

/** The means of past cells, which only share out the sums across gaps, for methods that have none of their own. */
final class PastPayments {
    private PastPayments() {}

    /** A row for each origin with room for the tail. Only the past is filled. */
    static double[][] means(Triangle triangle) {
        Layer amounts = triangle.amounts();
        double[][] means = new double[triangle.origins()][triangle.ages() + 1];
        double[] backward = Vectors.of(
                triangle.ages() - 1,
                age -> RatioAverage.VOLUME.of(
                        RatioAverage.latest(
                                triangle.origins(),
                                null,
                                origin -> amounts.isObserved(origin, age + 1)
                                        && !Double.isNaN(amounts.cumulative(origin, age))),
                        origin -> amounts.cumulative(origin, age),
                        origin -> amounts.cumulative(origin, age + 1)));
        for (int origin = 0; origin < means.length; origin++) {
            double cumulative = amounts.latest(origin);
            for (int age = amounts.lastKnown(origin); age >= 0; age--) {
                double before = age == 0 ? 0 : cumulative * (Double.isNaN(backward[age - 1]) ? 1 : backward[age - 1]);
                means[origin][age] = cumulative - before;
                cumulative = before;
            }
        }
        return means;
    }
}
