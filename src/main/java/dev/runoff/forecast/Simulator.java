package dev.runoff.forecast;

import dev.runoff.numeric.RandomDraws;
import java.util.List;

/** A model that forecasts by simulation. */
public interface Simulator {

    /** Draws one run at a time, on one thread. */
    interface Sampler {
        /**
         * Fills every future cell, and the tail, of each origin's row. A row has one more entry after the tail, for the
         * model's own use.
         *
         * @param expected takes each cell's mean given this run's parameters
         * @param outcome takes each cell's amount
         * @return false if the run was degenerate, though it still counts
         */
        boolean draw(int run, RandomDraws draws, double[][] expected, double[][] outcome);
    }

    Sampler newSampler();

    /** The point forecast of every cell, past and future, the tail last. */
    double[][] pointForecast();

    default double[] tailTiming() {
        return new double[0];
    }

    /**
     * Further sums that the model wants for its own sections.
     *
     * @param certainReserve the part of the reserve that is not simulated, as the case reserves under a fit to incurred
     */
    default List<CellSum> ownSums(double certainReserve) {
        return List.of();
    }

    /** Hears the outcomes of {@link #ownSums}. */
    default void report(List<Outcome> ownOutcomes) {}
}
