package dev.runoff.adjustment;

import dev.runoff.model.chainladder.RatioAverage;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.function.IntPredicate;

/** Restates the cells of a layer that lie before their origin's latest, as both of Berquist and Sherman's methods do. */
final class EarlierCells {
    private EarlierCells() {}

    /** Gives a cell's new cumulative, or NaN to leave it as it is. */
    interface Restating {
        double cumulative(int origin, int age);
    }

    /** The layer in the triangle's own basis. Gaps stay, and so does the latest cumulative of each origin that is still developing. */
    static Grid restated(Triangle triangle, Layer layer, Restating restating) {
        boolean cumulative = triangle.spec().basis() == Basis.CUMULATIVE;
        double[][] rows = new double[triangle.origins()][triangle.ages()];
        for (int origin = 0; origin < rows.length; origin++) {
            int last = lastCumulative(layer, origin);
            boolean finishedEarlier =
                    last == triangle.ages() - 1 && triangle.period(origin, last) < triangle.valuation();
            double changeBefore = 0;
            for (int age = 0; age < triangle.ages(); age++) {
                double change = age < last || finishedEarlier
                        ? restating.cumulative(origin, age) - layer.cumulative(origin, age)
                        : 0;
                change = Double.isNaN(change) ? 0 : change;
                rows[origin][age] = layer.given(origin, age) + change - (cumulative ? 0 : changeBefore);
                changeBefore = change;
            }
        }
        return new Grid(rows);
    }

    /** The newest origin that qualifies, which in a triangle lies on the latest diagonal; -1 if there is none. */
    static int newest(Triangle triangle, IntPredicate qualifies) {
        int[] found = RatioAverage.latest(triangle.origins(), 1, qualifies);
        return found.length == 0 ? -1 : found[0];
    }

    private static int lastCumulative(Layer layer, int origin) {
        int last = layer.lastKnown(origin);
        while (last >= 0 && Double.isNaN(layer.cumulative(origin, last))) {
            last--;
        }
        return last;
    }
}
