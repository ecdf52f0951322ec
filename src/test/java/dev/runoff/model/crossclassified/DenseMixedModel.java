package dev.runoff.model.crossclassified;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.estimates;
import static dev.runoff.Fixtures.relative;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Synthetic;
import dev.runoff.estimate.Estimate;
import dev.runoff.numeric.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.matrix.MatrixR064;
import org.ojalgo.matrix.store.RawStore;

/**
 * The lognormal mixed model written out with the full covariance matrix of the cells, as a check on the penalised
 * solver, with which it shares nothing.
 */
final class DenseMixedModel {
    private final List<int[]> known = new ArrayList<>();
    private final List<int[]> future = new ArrayList<>();
    private final MatrixR064 logs;
    private final Design fixed;
    private final Kernel kernel;

    /** A cell's row of the design matrix of the fixed effects. */
    interface Design {
        double[] of(int origin, int age);
    }

    /** The covariance of two cells' random parts, for τ = 1. */
    interface Kernel {
        double of(int[] cell, int[] other);
    }

    /** The future cells' log rates at one τ²/φ, with the log of that point's weight on a grid of logs. */
    record Prediction(MatrixR064 mean, MatrixR064 covariance, double dispersion, double ratio, double logWeight) {}

    DenseMixedModel(double[][] upper, Design fixed, Kernel kernel) {
        this.fixed = fixed;
        this.kernel = kernel;
        for (int origin = 0; origin < upper.length; origin++) {
            for (int age = 0; age < upper[origin].length; age++) {
                (Double.isNaN(upper[origin][age]) ? future : known).add(new int[] {origin, age});
            }
        }
        this.logs = matrix(known.size(), 1, (row, column) -> Math.log(upper[known.get(row)[0]][known.get(row)[1]]));
    }

    Prediction at(double ratio) {
        MatrixR064 design = design(known);
        MatrixR064 variance =
                covariance(known, known, ratio).add(MatrixR064.FACTORY.makeEye(known.size(), known.size()));
        MatrixR064 precision = variance.invert();
        MatrixR064 information = design.transpose().multiply(precision).multiply(design);
        MatrixR064 ofEffects = information.invert();
        MatrixR064 effects =
                ofEffects.multiply(design.transpose()).multiply(precision).multiply(logs);
        MatrixR064 errors = logs.subtract(design.multiply(effects));
        long freedom = known.size() - design.countColumns();
        double dispersion = errors.dot(precision.multiply(errors)) / (double) freedom;
        MatrixR064 cross = covariance(future, known, ratio);
        MatrixR064 gain = cross.multiply(precision);
        MatrixR064 unexplained = design(future).subtract(gain.multiply(design));
        return new Prediction(
                design(future).multiply(effects).add(gain.multiply(errors)),
                covariance(future, future, ratio)
                        .subtract(gain.multiply(cross.transpose()))
                        .add(unexplained.multiply(ofEffects).multiply(unexplained.transpose()))
                        .multiply(dispersion),
                dispersion,
                ratio,
                (Math.log(ratio * dispersion)
                                - (double) freedom * Math.log(dispersion)
                                - Math.log(variance.getDeterminant() * information.getDeterminant()))
                        / 2);
    }

    /** The mixture of the predictions over a grid, under a flat prior on τ up to the limit. */
    Prediction averaged(double largestSd) {
        List<Prediction> grid = IntStream.range(-60, 40)
                .mapToObj(step -> at(Math.exp(step / 4.0)))
                .filter(point -> point.ratio() * point.dispersion() < largestSd * largestSd)
                .toList();
        double total =
                grid.stream().mapToDouble(point -> Math.exp(point.logWeight())).sum();
        MatrixR064 mean = MatrixR064.FACTORY.make(future.size(), 1);
        MatrixR064 second = MatrixR064.FACTORY.make(future.size(), future.size());
        double dispersion = 0;
        double square = 0;
        for (Prediction point : grid) {
            double weight = Math.exp(point.logWeight()) / total;
            mean = mean.add(point.mean().multiply(weight));
            second = second.add(point.covariance()
                    .add(point.mean().multiply(point.mean().transpose()))
                    .multiply(weight));
            dispersion += weight * point.dispersion();
            square += weight * point.dispersion() * point.ratio();
        }
        return new Prediction(
                mean, second.subtract(mean.multiply(mean.transpose())), dispersion, square / dispersion, 0);
    }

    /** Checks the reserve, its parameter error by the delta method, and τ. */
    static void assertMatches(Estimate estimate, Prediction expected, double tolerance) {
        MatrixR064 amounts = matrix(
                expected.mean().getRowDim(),
                1,
                (row, column) -> Math.exp(expected.mean().doubleValue(row, 0)));
        double reserve = Vectors.sum(amounts.toRawCopy1D());
        double error = Math.sqrt(amounts.dot(expected.covariance().multiply(amounts)));
        double sd = Math.sqrt(expected.ratio() * expected.dispersion());
        assertThat(estimate.total().reserve()).isCloseTo(reserve, relative(reserve, tolerance / 10));
        assertThat(estimate.total().parameterError()).isCloseTo(error, relative(error, tolerance));
        assertThat(estimates(estimate, "effect-sd")[0]).isCloseTo(sd, relative(sd, tolerance));
    }

    private MatrixR064 design(List<int[]> cells) {
        return MatrixR064.FACTORY.copy(RawStore.wrap(
                cells.stream().map(cell -> fixed.of(cell[0], cell[1])).toArray(double[][]::new)));
    }

    private MatrixR064 covariance(List<int[]> rows, List<int[]> columns, double ratio) {
        return matrix(
                rows.size(), columns.size(), (row, column) -> ratio * kernel.of(rows.get(row), columns.get(column)));
    }

    private static MatrixR064 matrix(int rows, int columns, Synthetic.CellValue entry) {
        return MatrixR064.FACTORY.copy(RawStore.wrap(Synthetic.square(rows, columns, entry)));
    }
}
