package dev.runoff.forecast;

import java.util.List;

/** Cells that are correlated with each other and independent of all others in their triangle. */
public record CellBlock(List<Cell> cells, double[][] covariance) {

    /**
     * One cell of a block.
     *
     * @param incurred whether it lies in the incurred layer
     * @param residual its distance from its mean; NaN unless it is observed
     * @param loading how far one unit of that distance moves the outcome less the forecast
     */
    public record Cell(int origin, int age, boolean incurred, double residual, double loading) {}

    /** A paid cell that is independent of all others. */
    public static CellBlock single(int origin, int age, double variance, double residual, double loading) {
        return new CellBlock(List.of(new Cell(origin, age, false, residual, loading)), new double[][] {{variance}});
    }
}
