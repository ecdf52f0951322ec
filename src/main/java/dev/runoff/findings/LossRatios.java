package dev.runoff.findings;

import java.util.Arrays;

/** Tells a premium from another measure of exposure, such as member-months, which a request does not say. */
public final class LossRatios {
    /** No book has loss ratios of this size throughout. */
    private static final double LARGEST = 10;

    private LossRatios() {}

    /** False if most of these amounts over exposure are too large for loss ratios. NaN and 0 do not count. */
    public static boolean arePercentages(double... ratios) {
        double[] sizes = Arrays.stream(ratios)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .toArray();
        return 2 * Arrays.stream(sizes).filter(size -> size > LARGEST).count() <= sizes.length;
    }
}
