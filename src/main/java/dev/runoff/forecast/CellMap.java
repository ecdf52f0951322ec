package dev.runoff.forecast;

import org.jspecify.annotations.Nullable;

/** Makes the cells of one forecast from those of another, by weights and certain amounts. */
public interface CellMap {
    /** The means of the new cells, from those of the source's. */
    double[][] means(double[][] sourceMeans);

    /** The source's cells in the money of their own periods. Most maps change no money. */
    default double[][] meansInMoneyOfTheDay(double[][] sourceMeans) {
        return sourceMeans;
    }

    /** The same sum, written in the source's cells. */
    CellSum inSource(CellSum sum);

    /** As {@link Forecast#tailTiming(int)}. */
    double[] tailTiming(int origin);

    /** As {@link Forecast#reportedMeans}. */
    default double @Nullable [][] reportedMeans(Forecast source) {
        return null;
    }
}
