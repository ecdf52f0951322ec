package dev.runoff.forecast;

import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** The same for one origin, over as many periods. Origins differ only where rates of inflation do. */
    default double[] tailTiming(int origin) {
        return tailTiming();
    }

    /** The mean incurred increments, the tail last, of a model that was fitted to them; otherwise null. */
    default double @Nullable [][] reportedMeans() {
        return null;
    }

    /**
     * The ultimate that the model expects of each origin, whatever that origin's own amounts add to it. Null means the
     * sum of the origin's mean cells, past and future, on the layer that was fitted.
     */
    default double @Nullable [] expectedUltimates() {
        return null;
    }

    /** The variance of this weighted sum of the origins' reserves that runs off in each future year; null if unknown. */
    default double @Nullable [] runOff(double[] originWeights) {
        return null;
    }

    /** The methods that the forecast blends; empty if it is no blend. */
    default List<BlendMember> members() {
        return List.of();
    }

    /** The mean of every cell, the tail last, without the cost of errors. A simulation gives its point forecast. */
    default double[][] pointMeans() {
        return project(List.of()).means();
    }

    /**
     * The answer to one call of {@link #project}.
     *
     * @param means the expected increment of every cell, the tail last; for a gap within a known sum, its mean alone
     */
    record Projection(double[][] means, List<Outcome> outcomes) {}
}
