package dev.runoff.model.regression;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The Tweedie distribution with a power between 1 and 2, which is a Poisson number of gamma amounts. Its density is a
 * series over that number (Dunn and Smyth 2005), and no library of ours has it.
 *
 * @param logDensity that of the amount, or at 0 its chance
 * @param slope its derivative with respect to the logarithm of the dispersion
 */
record CompoundPoisson(double logDensity, double slope) {
    /** Terms this far below the largest, in logarithms, change no digit. */
    private static final double NEGLIGIBLE = 37;

    /** The variance is dispersion × mean to the power. */
    static CompoundPoisson at(double amount, double mean, double dispersion, double power) {
        double expectedCount = Math.pow(mean, 2 - power) / (dispersion * (2 - power));
        if (amount == 0) {
            return new CompoundPoisson(-expectedCount, expectedCount);
        }
        double shape = (2 - power) / (power - 1);
        double scaled = amount * expectedCount * shape / mean;
        double perClaim = Math.log(expectedCount) + shape * Math.log(scaled);
        DoubleUnaryOperator logTerm =
                count -> count * perClaim - LogGamma.value(count + 1) - LogGamma.value(count * shape);
        double likeliest = Math.max(1, Math.rint(Math.pow(amount, 2 - power) / (dispersion * (2 - power))));
        // The terms form a bell, whose sum every few of them give exactly. That bounds the work for any count.
        double stride = Math.max(1, Math.floor(Math.sqrt(likeliest / (1 + shape)) / 2));
        double peak = logTerm.applyAsDouble(likeliest);
        double sum = 1;
        double counts = likeliest;
        for (int side = -1; side <= 1; side += 2) {
            for (double count = likeliest + side * stride; count >= 1; count += side * stride) {
                double below = peak - logTerm.applyAsDouble(count);
                if (!(below < NEGLIGIBLE)) {
                    break;
                }
                sum += Math.exp(-below);
                counts += count * Math.exp(-below);
            }
        }
        return new CompoundPoisson(
                peak + Math.log(stride * sum / amount) - expectedCount - scaled,
                expectedCount + scaled - (1 + shape) * counts / sum);
    }
}
