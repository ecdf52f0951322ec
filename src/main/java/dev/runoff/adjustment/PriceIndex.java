package dev.runoff.adjustment;

import dev.runoff.forecast.ReserveSums;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.List;

/** The price level of each calendar period, with 1 for the latest. */
final class PriceIndex {
    private final double[] levels;

    PriceIndex(Triangle triangle, List<Double> pastRates, List<Double> futureRates) {
        int latest = triangle.valuation();
        int months = triangle.developmentMonths();
        this.levels = new double[triangle.extent().periods() + ReserveSums.tailPeriods(triangle)];
        Arrays.setAll(
                levels,
                period -> period < latest
                        ? 1 / growth(pastRates, (latest - period) * months)
                        : growth(futureRates, (period - latest) * months));
    }

    /** Prices stop rising at the end of the longest tail. */
    double at(int period) {
        return levels[Math.min(period, levels.length - 1)];
    }

    /** The factor that brings an amount, paid evenly over these periods, to the latest period's money. */
    double toLatest(int first, int last) {
        double sum = 0;
        for (int period = first; period <= last; period++) {
            sum += 1 / at(period);
        }
        return sum / (last - first + 1);
    }

    static double growth(List<Double> yearly, int months) {
        double growth = 1;
        int year = 0;
        for (; year < yearly.size() - 1 && 12 * (year + 1) <= months; year++) {
            growth *= 1 + yearly.get(year);
        }
        return growth * Math.pow(1 + yearly.get(year), months / 12.0 - year);
    }
}
