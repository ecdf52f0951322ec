package dev.runoff.model.credibility;

import static java.util.Objects.requireNonNull;

import dev.runoff.forecast.CellBlock;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * The covariance of a credibility model's cells: one block a column, since its origins share the column's true mean.
 */
final class ColumnBlocks {
    private ColumnBlocks() {}

    /**
     * Builds the blocks, in money so that they can be added up to a coarser mesh.
     *
     * @param scales the amount by which one unit of each observation moves its cell
     * @param responses how far one unit of each future observation moves the sum
     */
    static List<CellBlock> of(
            ColumnObservations columns, ColumnPosterior posterior, double[][] scales, double[][] responses) {
        double[] byMean = new double[columns.count()];
        for (double[] row : responses) {
            Vectors.addScaled(byMean, 1, row);
        }
        double[] throughCurve = posterior.errors().times(byMean);
        List<CellBlock> blocks = new ArrayList<>();
        for (int column = 0; column < byMean.length; column++) {
            double variance = posterior.variances()[column];
            double byObservation = posterior.errors() instanceof MeanErrors.OnCurve
                    ? (variance > 0 ? throughCurve[column] / variance : 0)
                    : byMean[column] * posterior.meanWeights()[column] / posterior.data()[column].weight();
            addColumn(blocks, columns, posterior, column, byObservation, scales, responses);
        }
        return blocks;
    }

    private static void addColumn(
            List<CellBlock> blocks,
            ColumnObservations columns,
            ColumnPosterior posterior,
            int column,
            double byObservation,
            double[][] scales,
            double[][] responses) {
        List<Double> priorMean = posterior.spec().priorMean();
        double centre = priorMean == null ? posterior.means()[column] : priorMean.get(column);
        double shared = priorMean == null
                ? 0
                : Math.pow(requireNonNull(posterior.spec().priorMeanSd()).get(column), 2);
        double variance = posterior.variances()[column];
        boolean informative =
                priorMean != null || posterior.spec().curve() != null || posterior.data()[column].count() > 1;
        List<CellBlock.Cell> cells = new ArrayList<>();
        for (int origin = 0; origin < scales.length; origin++) {
            double value = columns.values()[origin][column];
            double scale = scales[origin][column];
            // A future cell outside the sum still shares its column's mean with those inside.
            boolean future = columns.triangle().isFuture(origin, column + columns.firstAge());
            if (scale > 0 && (!Double.isNaN(value) || future || responses[origin][column] != 0)) {
                cells.add(new CellBlock.Cell(
                        origin,
                        column + columns.firstAge(),
                        false,
                        informative ? (value - centre) * scale : Double.NaN,
                        (Double.isNaN(value)
                                        ? responses[origin][column]
                                        : -byObservation * columns.weight(origin, column))
                                / scale));
            }
        }
        double[] sizes = Vectors.of(cells.size(), k -> scales[cells.get(k).origin()][column]);
        double[] variances = Vectors.of(
                cells.size(), k -> variance * columns.noise(cells.get(k).origin(), column));
        if (shared == 0) {
            for (int k = 0; k < sizes.length; k++) {
                blocks.add(new CellBlock(List.of(cells.get(k)), new double[][] {{variances[k] * sizes[k] * sizes[k]}}));
            }
        } else if (!cells.isEmpty()) {
            double[][] unit = Matrices.filled(sizes.length, sizes.length, shared);
            for (int k = 0; k < sizes.length; k++) {
                unit[k][k] += variances[k];
            }
            blocks.add(new CellBlock(cells, Matrices.rescaled(unit, sizes)));
        }
    }
}
