package dev.runoff.adjustment;

import dev.runoff.forecast.CellMap;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Forecast;
import dev.runoff.forecast.MappedForecast;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import org.jspecify.annotations.Nullable;

/**
 * For origins that passed the last column before the valuation. Their last cell is restated like any past one, or the
 * last factor would be spurious, but what they have left to pay starts from their real amounts.
 */
record FinishedOrigins(double[] corrections, int tail, Forecast source) implements CellMap {
    static Forecast putBack(Triangle real, Triangle restated, Forecast forecast, ModelSpec model) {
        if (forecast.tailTiming().length == 0) {
            return forecast;
        }
        int last = real.ages() - 1;
        double[] paid = change(real, real.amounts(), restated.amounts());
        double[] incurred = model.usesIncurred() && real.has(Measure.INCURRED)
                ? change(
                        real,
                        real.layer(Measure.INCURRED, model.type()),
                        restated.layer(Measure.INCURRED, model.type()))
                : new double[paid.length];
        double[] corrections = Vectors.of(
                paid.length,
                origin -> real.period(origin, last) < real.valuation() ? paid[origin] - incurred[origin] : 0);
        return Vectors.largestSize(corrections) == 0
                ? forecast
                : MappedForecast.of(forecast, new FinishedOrigins(corrections, real.ages(), forecast));
    }

    @Override
    public double[][] means(double[][] sourceMeans) {
        double[][] means = Matrices.copy(sourceMeans);
        for (int origin = 0; origin < means.length; origin++) {
            means[origin][tail] += corrections[origin];
        }
        return means;
    }

    @Override
    public CellSum inSource(CellSum sum) {
        CellSum inSource = sum.emptyAlike();
        inSource.addConstant(sum.constant());
        for (int entry = 0; entry < sum.size(); entry++) {
            inSource.add(sum.origin(entry), sum.age(entry), sum.weight(entry));
            inSource.addConstant(sum.age(entry) == tail ? sum.weight(entry) * corrections[sum.origin(entry)] : 0);
        }
        return inSource;
    }

    @Override
    public double[] tailTiming(int origin) {
        return source.tailTiming(origin);
    }

    @Override
    public double @Nullable [][] reportedMeans(Forecast ofSource) {
        return ofSource.reportedMeans();
    }

    /** What the restatement added to each origin's last column. */
    private static double[] change(Triangle triangle, Layer real, Layer restated) {
        int last = triangle.ages() - 1;
        return Vectors.of(triangle.origins(), origin -> {
            double change = restated.cumulative(origin, last) - real.cumulative(origin, last);
            return Double.isNaN(change) ? 0 : change;
        });
    }
}
