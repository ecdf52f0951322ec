package dev.runoff.review.value;

import dev.runoff.estimate.PaymentForecast;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.forecast.Variance;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.succession.VolumeFactors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sums of a risk model's cells that stand for the reserve. An origin that is not fully earned counts with the earned
 * share of its future amounts.
 */
final class EarnedSums {
    final Fit fit;

    /** For each origin, the share of its future amounts that the reserve holds, on the layer that was fitted. */
    final double[] weights;

    private final Triangle triangle;
    private final ReviewBasis basis;
    private final double[] futures;
    private final int[] unended;

    EarnedSums(Triangle triangle, Fit fit, ReviewBasis basis) {
        this.triangle = triangle;
        this.fit = fit;
        this.basis = basis;
        this.weights = Vectors.filled(triangle.origins(), 1);
        this.futures = new double[weights.length];
        this.unended = IntStream.range(0, weights.length)
                .filter(origin -> basis.shareLeftOut(triangle, origin) > 0)
                .toArray();
        if (unended.length > 0) {
            double[][] reported = fit.forecast().reportedMeans();
            double[][] means = reported != null ? reported : fit.forecast().pointMeans();
            double[] expected = PaymentForecast.expected(fit.forecast(), means);
            for (int origin : unended) {
                futures[origin] = Arrays.stream(means[origin], triangle.firstFuture(origin), triangle.ages() + 1)
                        .sum();
                double share = 1 - triangle.unearnedShare(origin) * expected[origin] / futures[origin];
                weights[origin] = futures[origin] > 0 ? Math.max(0, Math.min(1, share)) : triangle.earned(origin);
            }
        }
    }

    /** The total, its present value if there are rates, each origin whole if it is needed, and last all origins whole. */
    List<CellSum> sums() {
        ReserveSums sums = new ReserveSums(triangle, fit.forecast());
        List<CellSum> wanted = new ArrayList<>(List.of(weighted(sums.total())));
        List<Double> rates = basis.options().discountRates();
        if (rates != null) {
            wanted.add(weighted(sums.discounted(rates)));
        }
        for (int origin = 0; origin < weights.length; origin++) {
            boolean needed = basis.options().wantsParts() || weights[origin] < 1;
            wanted.add(needed ? copy(sums.origin(origin), CellSum.withMoments(), false) : CellSum.withMoments());
        }
        wanted.add(unended.length > 0 ? copy(sums.total(), CellSum.withMoments(), false) : CellSum.withMoments());
        return wanted;
    }

    /** The variance of the reserve, from the outcomes of {@link #sums}. */
    double variance(List<Outcome> outcomes) {
        return outcomes.get(0).variance().total()
                + Arrays.stream(unended)
                        .mapToDouble(origin -> thinning(outcomes, origin))
                        .sum();
    }

    double variance(List<Outcome> outcomes, int origin) {
        return weights[origin] * weights[origin] * whole(outcomes, origin).total() + thinning(outcomes, origin);
    }

    /** The variance of all origins whole. */
    double wholeVariance(List<Outcome> outcomes) {
        return outcomes.get(unended.length > 0 ? outcomes.size() - 1 : 0)
                .variance()
                .total();
    }

    /**
     * The earned part is not a fixed share of each future claim, but some of the claims. So its own noise is that of a
     * smaller book, which a weight alone would understate.
     */
    private double thinning(List<Outcome> outcomes, int origin) {
        double share = weights[origin];
        return share == 1 || futures[origin] == 0
                ? 0
                : share
                        * (1 - share)
                        * Math.min(whole(outcomes, origin).process(), dispersion() * Math.abs(futures[origin]));
    }

    private Variance whole(List<Outcome> outcomes, int origin) {
        return outcomes.get((basis.discounts() ? 2 : 1) + origin).variance();
    }

    /** A cell's variance over its mean, pooled so that cells with almost no mean cannot inflate it. */
    private double dispersion() {
        Layer layer = fit.findings().triangle().amounts();
        double[] factors = VolumeFactors.of(triangle, layer);
        double squares = 0;
        double sizes = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            double cumulative = layer.latest(origin);
            for (int age = layer.lastKnown(origin); age >= 0; age--) {
                double mean = age == 0 ? cumulative : cumulative * (1 - 1 / factors[age - 1]);
                if (layer.isObserved(origin, age)) {
                    squares += Math.pow(layer.incremental(origin, age) - mean, 2);
                    // The fit to the origin's own total takes up this much of a cell's variance.
                    sizes += mean == 0 ? 0 : Math.abs(mean) * Math.max(0, 1 - Math.abs(mean / layer.latest(origin)));
                }
                cumulative -= mean;
            }
        }
        return sizes > 0 ? squares / sizes : Double.POSITIVE_INFINITY;
    }

    private CellSum weighted(CellSum whole) {
        return copy(whole, CellSum.withDistribution(), true);
    }

    private CellSum copy(CellSum whole, CellSum target, boolean earnedOnly) {
        for (int entry = 0; entry < whole.size(); entry++) {
            int origin = whole.origin(entry);
            target.add(origin, whole.age(entry), whole.weight(entry) * (earnedOnly ? weights[origin] : 1));
        }
        return target;
    }
}
