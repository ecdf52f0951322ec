package dev.runoff.analysis.review.succession;

import dev.runoff.triangle.Triangle;

/** How far each origin has come at the valuation. */
public final class OriginAges {
    private OriginAges() {}

    /** The share of the origin period that lies after the valuation. */
    public static double unearnedShare(Triangle triangle, int origin) {
        return Math.max(
                0,
                Math.min(
                        1,
                        1
                                - (double) triangle.ageAtValuation(origin)
                                        / triangle.extent().originMonths()));
    }
}
