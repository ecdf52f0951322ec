package dev.runoff.numeric;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.random.SampleSet;

/** A straight line fitted by least squares. */
public record RegressionLine(double intercept, double slope) {

    /** The line through the points whose y is finite; absent with fewer than two of them. */
    public static Optional<RegressionLine> fit(double[] x, double[] y) {
        int[] used =
                IntStream.range(0, y.length).filter(k -> Double.isFinite(y[k])).toArray();
        if (used.length < 2) {
            return Optional.empty();
        }
        SampleSet xs = Matrices.sample(Vectors.of(used.length, k -> x[used[k]]));
        SampleSet ys = Matrices.sample(Vectors.of(used.length, k -> y[used[k]]));
        double slope = xs.getCovariance(ys) / xs.getVariance();
        return Optional.of(new RegressionLine(ys.getMean() - slope * xs.getMean(), slope));
    }

    public double at(double x) {
        return intercept + slope * x;
    }
}
