package dev.runoff.numeric;

import java.util.Optional;
import java.util.stream.IntStream;

/** A straight line fitted by least squares. */
public record Line(double intercept, double slope) {

    /** The line through the points whose y is finite; absent with fewer than two of them. */
    public static Optional<Line> fit(double[] x, double[] y) {
        int[] used =
                IntStream.range(0, y.length).filter(k -> Double.isFinite(y[k])).toArray();
        if (used.length < 2) {
            return Optional.empty();
        }
        double meanX = Vectors.sum(Vectors.of(used.length, k -> x[used[k]])) / used.length;
        double meanY = Vectors.sum(Vectors.of(used.length, k -> y[used[k]])) / used.length;
        double spread = 0;
        double covariance = 0;
        for (int k : used) {
            spread += (x[k] - meanX) * (x[k] - meanX);
            covariance += (x[k] - meanX) * (y[k] - meanY);
        }
        double slope = covariance / spread;
        return Optional.of(new Line(meanY - slope * meanX, slope));
    }

    public double at(double x) {
        return intercept + slope * x;
    }
}
