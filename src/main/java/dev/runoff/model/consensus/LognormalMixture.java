package dev.runoff.model.consensus;

import dev.runoff.forecast.Distribution;
import dev.runoff.forecast.DistributionShape;
import dev.runoff.numeric.Vectors;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * Two lognormals with one mean and different variances, both starting at {@code floor}. Real outcomes are mostly near
 * the forecast and now and then very far, which one lognormal cannot describe.
 *
 * @param narrow the distribution of the outcome's excess over the floor, in standard errors; likewise {@code wide}
 */
record LognormalMixture(double floor, double error, double wideShare, Distribution narrow, Distribution wide)
        implements Distribution {
    private static final BrentSolver SOLVER = new BrentSolver(1e-14, 1e-12, 0);

    /**
     * @param mean of the uncertain part of the sum
     * @param certain the rest of the sum
     * @param rare the part of the variance that belongs to the wide lognormal alone
     */
    static Distribution of(double mean, double certain, double variance, double rare, Calibration calibration) {
        if (!(variance > 0 && Double.isFinite(variance))) {
            return DistributionShape.NORMAL.with(mean + certain, variance);
        }
        double error = Math.sqrt(variance);
        double height = calibration.shift() + Math.max(mean, 0) / error;
        double wideShare = calibration.wideShare();
        double rareShare = wideShare > 0 ? rare / variance : 0;
        double narrowVariance = (1 - rareShare) / (1 + wideShare * (calibration.wideRatio() - 1));
        double wideVariance = narrowVariance * calibration.wideRatio() + (rareShare > 0 ? rareShare / wideShare : 0);
        return new LognormalMixture(
                certain + mean - height * error,
                error,
                wideShare,
                DistributionShape.SKEWED.with(height, narrowVariance),
                DistributionShape.SKEWED.with(height, wideVariance));
    }

    @Override
    public String name() {
        return "lognormal-mixture";
    }

    @Override
    public double[] quantiles(List<Double> levels) {
        double[] ofNarrow = narrow.quantiles(levels);
        double[] ofWide = wide.quantiles(levels);
        return Vectors.of(
                levels.size(),
                k -> floor
                        + error
                                * solve(
                                        levels.get(k),
                                        Math.min(ofNarrow[k], ofWide[k]),
                                        Math.max(ofNarrow[k], ofWide[k])));
    }

    @Override
    public double percentile(double amount) {
        return chanceBelow((amount - floor) / error);
    }

    /** A mixture's quantile lies between those of its parts. */
    private double solve(double level, double low, double high) {
        DoubleUnaryOperator surplus = excess -> chanceBelow(excess) - level;
        if (!(surplus.applyAsDouble(low) < 0)) {
            return low;
        }
        return surplus.applyAsDouble(high) > 0 ? SOLVER.findRoot(surplus, low, high) : high;
    }

    private double chanceBelow(double excess) {
        return wideShare * wide.percentile(excess) + (1 - wideShare) * narrow.percentile(excess);
    }
}
