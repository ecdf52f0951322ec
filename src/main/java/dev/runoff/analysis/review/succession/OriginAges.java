package dev.runoff.analysis.review.succession;

import dev.runoff.triangle.Triangle;

/** How far each origin has come at the valuation. */
public final class OriginAges {
    private OriginAges() {}

    /** The months from the start of the origin period to the valuation, which may lie beyond the last column. */
    public static int atValuation(Triangle triangle, int origin) {
        return triangle.ageMonths(triangle.valuation() - triangle.period(origin, 0));
    }

    /** The share of the origin period that lies after the valuation. */
    public static double unearnedShare(Triangle triangle, int origin) {
        return Math.max(
                0,
                Math.min(
                        1,
                        1
                                - (double) atValuation(triangle, origin)
                                        / triangle.extent().originMonths()));
    }
}
