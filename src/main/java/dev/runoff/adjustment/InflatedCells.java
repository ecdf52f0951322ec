package dev.runoff.adjustment;

import dev.runoff.forecast.CellMap;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Forecast;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns cells in the latest period's money into the money of their own periods. */
final class InflatedCells implements CellMap {
    private final double[][] weights;
    private final double[][] tailTimings;

    InflatedCells(Triangle triangle, PriceIndex index, Forecast source) {
        int ages = triangle.ages();
        int next = triangle.valuation() + 1;
        // Cash flows put what is overdue in the first period, and what is beyond their horizon in the last.
        int horizon = Math.max(triangle.extent().periods(), triangle.valuation() + ReserveSums.tailPeriods(triangle));
        this.weights = new double[triangle.origins()][];
        this.tailTimings = new double[triangle.origins()][];
        for (int origin = 0; origin < weights.length; origin++) {
            int start = triangle.period(origin, 0);
            double[] timing = source.tailTiming(origin);
            double[] inflated = Vectors.of(
                    timing.length,
                    step -> timing[step] * index.at(Math.min(horizon, Math.max(next, start + ages + step))));
            double tail = Vectors.sum(inflated);
            weights[origin] = Vectors.of(ages + 1, age -> age < ages ? index.at(start + age) : tail);
            tailTimings[origin] = tail == 0 ? timing : Vectors.scaled(inflated, 1 / tail);
        }
    }

    @Override
    public double[][] means(double[][] sourceMeans) {
        double[][] means = new double[weights.length][];
        Arrays.setAll(
                means,
                origin -> Vectors.of(weights[origin].length, age -> weights[origin][age] * sourceMeans[origin][age]));
        return means;
    }

    @Override
    public double[][] meansInMoneyOfTheDay(double[][] sourceMeans) {
        return means(sourceMeans);
    }

    @Override
    public CellSum inSource(CellSum sum) {
        CellSum inSource = sum.emptyAlike();
        inSource.addConstant(sum.constant());
        for (int entry = 0; entry < sum.size(); entry++) {
            inSource.add(
                    sum.origin(entry), sum.age(entry), sum.weight(entry) * weights[sum.origin(entry)][sum.age(entry)]);
        }
        return inSource;
    }

    @Override
    public double[] tailTiming(int origin) {
        return tailTimings[origin];
    }

    @Override
    public double @Nullable [][] reportedMeans(Forecast source) {
        double[][] means = source.reportedMeans();
        return means == null ? null : means(means);
    }
}
