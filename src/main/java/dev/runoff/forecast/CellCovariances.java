package dev.runoff.forecast;

import dev.runoff.findings.Figures;
import java.util.List;

/**
 * A forecast that can tell each cell's covariance with a sum's error without building its blocks. A portfolio asks that
 * for every origin and cash flow, and the blocks would be most of its work.
 */
public interface CellCovariances {
    /** Takes the covariances. Those given for the same cell add up. */
    interface Sink {
        void add(int origin, int age, boolean incurred, double covariance);
    }

    /** Gives what {@link #ofBlocks} would give for the sum's {@link AnalyticForecast#linearise blocks}. */
    void covariances(CellSum sum, Sink sink);

    static void of(AnalyticForecast forecast, CellSum sum, Sink sink) {
        if (forecast instanceof CellCovariances direct) {
            direct.covariances(sum, sink);
        } else {
            ofBlocks(forecast.linearise(sum), sink);
        }
    }

    static void ofBlocks(List<CellBlock> blocks, Sink sink) {
        for (CellBlock block : blocks) {
            List<CellBlock.Cell> cells = block.cells();
            for (int row = 0; row < cells.size(); row++) {
                double covariance = 0;
                for (int column = 0; column < cells.size(); column++) {
                    covariance += loaded(cells.get(column).loading(), block.covariance()[row][column]);
                }
                CellBlock.Cell cell = cells.get(row);
                sink.add(cell.origin(), cell.age(), cell.incurred(), covariance);
            }
        }
    }

    /** An unknown covariance counts as 0, and so does any loading on a cell that cannot vary. */
    static double loaded(double loading, double covariance) {
        return Double.isFinite(covariance) ? Figures.scaled(loading, covariance) : 0;
    }
}
