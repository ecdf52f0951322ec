package dev.runoff.model.consensus;

import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.DevelopmentStep;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Each origin's chain-ladder loss ratio, drawn towards what the other origins suggest by as much as it is noisy. A book
 * without noise keeps the chain ladder, and a very noisy one gets Cape Cod.
 */
final class CredibleLossRatios {
    // One early claim can make any ultimate. So a loss ratio counts as no more than this multiple of the highest before
    // it, and a further multiple in step with the share that has emerged.
    private static final double HIGHEST_RISE = 1.5;
    private static final double RISE_ONCE_EMERGED = 5;

    /** The noise of an origin that says nothing of its loss ratio. */
    private static final double UNKNOWN = 1e6;

    private CredibleLossRatios() {}

    /** Null if the book has no positive loss ratio, or too few link ratios to tell noise from a change of level. */
    static @Nullable List<Double> of(
            DevelopmentPattern pattern, double[][] developed, double[] premiums, TrackRecord record) {
        Triangle layer = pattern.triangle();
        int origins = layer.origins();
        double[] ultimates = Vectors.of(origins, origin -> Vectors.sum(developed[origin]));
        double[] emerged = Vectors.of(
                origins, origin -> 1 / pattern.toUltimate(layer.amounts().lastKnown(origin)));
        double level = Vectors.dot(ultimates, emerged) / Vectors.dot(premiums, emerged);
        double[] expected = Vectors.scaled(premiums, level);
        double[] variances = unitVariances(pattern, expected);
        if (!(level > 0 && Double.isFinite(variances[0]))) {
            return null;
        }
        double loading = record.multiple() * record.multiple();
        double[] seen = new double[origins];
        double[] noise = Vectors.filled(origins, UNKNOWN);
        double highest = 1;
        for (int origin = 0; origin < origins; origin++) {
            if (expected[origin] > 0) {
                double limit = highest * (HIGHEST_RISE + RISE_ONCE_EMERGED * Math.min(1, emerged[origin]));
                double own = Math.max(0, Math.min(limit, ultimates[origin] / expected[origin]));
                highest = Math.max(highest, own);
                seen[origin] = own - 1;
                noise[origin] = loading * variances[layer.amounts().lastKnown(origin)] / expected[origin];
            }
        }
        double[] credible = new DriftingSeries(seen, noise, layer.extent().originMonths()).credible();
        return Double.isFinite(Vectors.sum(credible))
                ? Arrays.stream(credible)
                        .mapToObj(excess -> level * Math.max(0, 1 + excess))
                        .toList()
                : null;
    }

    /**
     * The variance of an ultimate as seen from each column, for each unit that is expected of it. It is Mack's process
     * variance, and the chance that is part of any origin's ultimate however mature it is.
     */
    private static double[] unitVariances(DevelopmentPattern pattern, double[] expected) {
        Triangle layer = pattern.triangle();
        double[] toCome = new double[layer.ages()];
        double chance = 0;
        for (int age = toCome.length - 2; age >= 0; age--) {
            double ofStep = sigmaSquared(pattern, age, expected) / pattern.toUltimate(age);
            toCome[age] = toCome[age + 1] + ofStep * Math.pow(pattern.toUltimate(age + 1), 2);
            // A step that starts before its origin has ended is mostly growth in exposure.
            chance += age < layer.firstEndedColumn() ? 0 : ofStep;
        }
        Vectors.addScaled(toCome, chance, Vectors.filled(toCome.length, 1));
        return toCome;
    }

    /** It divides by the expected amounts, not the actual ones, so that an origin that starts from 0 counts as noise. */
    private static double sigmaSquared(DevelopmentPattern pattern, int age, double[] expected) {
        DevelopmentStep step = pattern.step(age);
        Layer amounts = pattern.triangle().amounts();
        double squares = 0;
        double volume = 0;
        int pairs = 0;
        for (int origin : step.origins()) {
            double miss = amounts.cumulative(origin, age + 1) - step.estimate() * amounts.cumulative(origin, age);
            squares += miss * miss;
            volume += expected[origin] / pattern.toUltimate(age);
            pairs += expected[origin] > 0 ? 1 : 0;
        }
        return pairs < 2 ? step.sigmaSquared() : squares / volume * pairs / (pairs - 1);
    }
}
