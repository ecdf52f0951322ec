package dev.runoff.analysis.backtest;

import dev.runoff.forecast.Distribution;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.stream.IntStream;

/** The continuous ranked probability score, which neither too narrow nor too wide a distribution can improve. */
public final class ProbabilityScore {
    private static final List<Double> LEVELS =
            IntStream.range(0, 100).mapToObj(step -> (step + 0.5) / 100).toList();

    private ProbabilityScore() {}

    /** Twice the mean pinball loss, in the unit of the amounts. */
    static double of(Distribution distribution, double outcome) {
        double[] quantiles = distribution.quantiles(LEVELS);
        double loss = 0;
        for (int step = 0; step < quantiles.length; step++) {
            double excess = outcome - quantiles[step];
            loss += excess * (LEVELS.get(step) - (excess < 0 ? 1 : 0));
        }
        return 2 * loss / quantiles.length;
    }

    /** The size that makes the scores of different triangles comparable. It owes nothing to a model or an outcome. */
    public static double scale(Triangle triangle) {
        Layer paid = triangle.amounts();
        Layer incurred = !triangle.has(Measure.INCURRED) ? null : triangle.layer(Measure.INCURRED);
        double size = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            int age = triangle.valuation() - triangle.period(origin, 0);
            if (age >= 0 && age < triangle.ages()) {
                size += sizeIfKnown(paid.incremental(origin, age));
                size += incurred == null
                        ? 0
                        : sizeIfKnown(incurred.cumulative(origin, age) - paid.cumulative(origin, age));
            }
        }
        return Math.max(size, 1);
    }

    private static double sizeIfKnown(double amount) {
        return Double.isNaN(amount) ? 0 : Math.abs(amount);
    }
}
