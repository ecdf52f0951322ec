package dev.runoff.review.select;

import dev.runoff.numeric.NonNegativeLeastSquares;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Earning;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tells which of an origin's future payments are for losses that have happened. The whole origin's payments are the delay
 * from loss to payment, spread over the dates of the losses. The earned part has the earlier dates only, so it pays sooner.
 */
final class EarnedPayments {
    /** This long after the origin has ended, the earned part has a steady share of each period's payments. */
    private static final int SETTLING_MONTHS = 36;

    private static final int MOST_DELAYS = 64;

    /** The weight of the delay's curvature, for each step of delay. It decides only where the pattern does not. */
    private static final double SMOOTHING = 0.01;

    private final Earning earning;
    private final int age;
    private final double earned;

    private EarnedPayments(Triangle triangle, int origin) {
        this.earning = triangle.earning();
        this.age = triangle.ageAtValuation(origin);
        this.earned = triangle.earned(origin);
    }

    /** The earned part's share of the payments of each future period, given those of the whole origin. */
    static double[] shares(Triangle triangle, int origin, double[] past, double[] future) {
        EarnedPayments split = new EarnedPayments(triangle, origin);
        int months = triangle.developmentMonths();
        int periods = Math.min(future.length, (split.earning.end() - split.age + SETTLING_MONTHS) / months + 1);
        double size = Arrays.stream(past).map(Math::abs).sum()
                + Arrays.stream(future).map(Math::abs).sum();
        if (split.age <= 0 || split.age >= split.earning.end() || periods == 0 || size == 0) {
            return Vectors.filled(future.length, split.earned);
        }
        double[] ends = Vectors.of(
                past.length + periods,
                k -> k < past.length ? triangle.ageMonths(k) : split.age + (k - past.length + 1.0) * months);
        double sign = Vectors.sum(past) + Vectors.sum(future) < 0 ? -1 : 1;
        double[] pattern =
                Vectors.of(ends.length, k -> sign * (k < past.length ? past[k] : future[k - past.length]) / size);
        double step = Math.max(months % 3 == 0 && split.age % 3 == 0 ? 3 : 1, ends[ends.length - 1] / MOST_DELAYS);
        double[][] whole = split.spread(ends, step, Double.POSITIVE_INFINITY);
        double[][] happened = split.spread(ends, step, split.age);
        double[] delays = delays(whole, pattern);
        double[] shares = new double[future.length];
        for (int period = 0; period < shares.length; period++) {
            int row = past.length + Math.min(period, periods - 1);
            double all = Vectors.dot(whole[row], delays);
            shares[period] = all > 1e-9
                    ? Vectors.dot(happened[row], delays) / all
                    : period == 0 ? split.earned : shares[period - 1];
        }
        return shares;
    }

    /** For each period and each delay, the share of the origin's losses up to {@code lastLoss} that it brings into the period. */
    private double[][] spread(double[] ends, double step, double lastLoss) {
        int delays = (int) Math.ceil(ends[ends.length - 1] / step);
        double[][] rows = new double[ends.length][];
        Arrays.setAll(
                rows,
                row -> Vectors.of(
                        delays,
                        delay -> earnedBy(Math.min(lastLoss, ends[row] - delay * step))
                                - (row == 0 ? 0 : earnedBy(Math.min(lastLoss, ends[row - 1] - delay * step)))));
        return rows;
    }

    /** The calendar's shares, stretched so that they pass through the given one at the valuation. */
    private double earnedBy(double months) {
        double now = earning.by(age);
        return months <= age
                ? earning.by(months) * earned / now
                : 1 - (1 - earning.by(months)) * (1 - earned) / (1 - now);
    }

    /** Plain differences would amplify the pattern's noise, so the delays are fitted, and none may be negative. */
    private static double[] delays(double[][] spread, double[] pattern) {
        int count = spread[0].length;
        List<double[]> rows = new ArrayList<>(List.of(spread));
        for (int delay = 1; delay < count - 1; delay++) {
            double[] curvature = new double[count];
            curvature[delay - 1] = SMOOTHING * delay;
            curvature[delay] = -2 * SMOOTHING * delay;
            curvature[delay + 1] = SMOOTHING * delay;
            rows.add(curvature);
        }
        return NonNegativeLeastSquares.solve(rows.toArray(double[][]::new), Arrays.copyOf(pattern, rows.size()));
    }
}
