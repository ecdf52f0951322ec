package dev.runoff.forecast;

import java.util.List;

/**
 * The means of a triangle's cells, and the distribution of any weighted sums of its future cells. Origins, the total,
 * cash flows, discounting and back-tests are all such sums.
 *
 * <p>Each origin has one more cell than the triangle has columns. That last cell is its tail.
 */
public interface Forecast {

    /** The outcomes of the sums, in their order. A simulation keeps only these sums. */
    Projection project(List<CellSum> sums);

    /** The share of the tail that is paid in each period after the last column; empty without a tail. */
    double[] tailTiming();

    /**
     * The answer to one call of {@link #project}.
     *
     * @param means the expected increment of every cell, the tail last; for a gap within a known sum, its mean alone
     */
    record Projection(double[][] means, List<Outcome> outcomes) {}
}
