package dev.runoff.model.crossclassified;

import dev.runoff.forecast.CellBlock;
import dev.runoff.model.regression.RandomParts;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The covariance that random effects add to the cells. Without it a portfolio would take the lines' calendar shocks,
 * often most of their errors, as independent.
 */
final class RandomEffectBlocks {
    private final ContingencyTable table;
    private final List<Group> groups;

    /** A cell's random part. The residual is NaN for a future cell. */
    private record Part(int cell, double[] loadings, double residual) {}

    private record Group(int[] cells, double[] residuals, double[][] covariance) {}

    /** The scales turn each cell's rate into its forecast. */
    RandomEffectBlocks(ContingencyTable table, RegressionFit fit, double[] scales) {
        this.table = table;
        RandomParts random = fit.randomParts();
        List<Part> parts = new ArrayList<>();
        for (int k = 0; k < fit.observations().size(); k++) {
            double[] loadings = random.loadings(fit.meanDerivative(k));
            parts.add(new Part(fit.observations().get(k).cell(), loadings, random.fitted(loadings)));
        }
        for (int cell = 0; cell < scales.length; cell++) {
            if (table.triangle().isFuture(table.origin(cell), table.age(cell))) {
                double[] gradient = fit.newGradient();
                fit.addRateDerivative(gradient, cell, scales[cell]);
                parts.add(new Part(cell, random.loadings(gradient), Double.NaN));
            }
        }
        this.groups =
                parts.stream()
                        .collect(Collectors.groupingBy(this::key, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(RandomEffectBlocks::group)
                        .toList();
    }

    /** The blocks, given how far one unit of each cell moves a sum's error. */
    List<CellBlock> loadedBy(double[] loadingOfCell) {
        return groups.stream()
                .map(group -> {
                    List<CellBlock.Cell> cells = new ArrayList<>();
                    for (int k = 0; k < group.cells().length; k++) {
                        int cell = group.cells()[k];
                        cells.add(new CellBlock.Cell(
                                table.origin(cell), table.age(cell), false, group.residuals()[k], loadingOfCell[cell]));
                    }
                    return new CellBlock(cells, group.covariance());
                })
                .toList();
    }

    private int key(Part part) {
        return table.terms().linksAllCells()
                ? 0
                : table.triangle().period(table.origin(part.cell()), table.age(part.cell()));
    }

    private static Group group(List<Part> parts) {
        double[][] covariance = new double[parts.size()][parts.size()];
        for (int row = 0; row < parts.size(); row++) {
            Deadline.check();
            for (int column = 0; column <= row; column++) {
                covariance[row][column] =
                        Vectors.dot(parts.get(row).loadings(), parts.get(column).loadings());
            }
        }
        Matrices.mirrorLower(covariance);
        return new Group(
                parts.stream().mapToInt(Part::cell).toArray(),
                parts.stream().mapToDouble(Part::residual).toArray(),
                covariance);
    }
}
