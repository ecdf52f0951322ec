package dev.runoff.model.crossclassified;

import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Variance;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.triangle.Exclusions;
import java.util.ArrayList;
import java.util.List;

/** Cells that are sums of a random number of claims of random size, with the two estimated independently. */
final class CompoundForecast implements AnalyticForecast {
    private final ContingencyTable table;
    private final RegressionFit frequency;
    private final RegressionFit severity;
    private final Exclusions excluded;
    private final double[] volumes;
    private final double[][] means;

    /** The table is that of the amounts, whose exposures are the known or expected counts. */
    CompoundForecast(ContingencyTable table, RegressionFit frequency, RegressionFit severity, Exclusions excluded) {
        this.table = table;
        this.frequency = frequency;
        this.severity = severity;
        this.excluded = excluded;
        this.volumes = frequency.regression().data().exposures();
        this.means = new double[table.triangle().origins()][table.triangle().ages() + 1];
        for (int cell = 0; cell < volumes.length; cell++) {
            means[table.origin(cell)][table.age(cell)] = table.exposures()[cell] * severity.rate(cell);
        }
    }

    @Override
    public double[][] means() {
        return means;
    }

    @Override
    public Variance variance(CellSum sum) {
        double process = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            process += sum.weight(entry)
                    * sum.weight(entry)
                    * processVariance(table.index(sum.origin(entry), sum.age(entry)));
        }
        return new Variance(
                process,
                frequency.variance(gradient(sum, frequency, severity))
                        + severity.variance(gradient(sum, severity, frequency)));
    }

    @Override
    public List<CellBlock> linearise(CellSum sum) {
        // The covariance of each observed amount with the estimate, through its count and through its claims' sizes.
        double[] covariances = new double[volumes.length];
        double[] byCount = frequency.sensitivities(gradient(sum, frequency, severity));
        for (int k = 0; k < byCount.length; k++) {
            RegressionFit.Fitted count = frequency.observations().get(k);
            covariances[count.cell()] =
                    byCount[k] * frequency.dispersion() * count.variance() * severity.rate(count.cell());
        }
        double[] bySize = severity.sensitivities(gradient(sum, severity, frequency));
        for (int k = 0; k < bySize.length; k++) {
            int cell = severity.observations().get(k).cell();
            covariances[cell] += bySize[k] * severity.processVariance(cell, expectedCount(cell));
        }
        List<CellBlock> blocks = new ArrayList<>();
        for (int cell = 0; cell < volumes.length; cell++) {
            double amount = table.layer().incremental(table.origin(cell), table.age(cell));
            double variance = processVariance(cell);
            if (!Double.isNaN(amount) && variance > 0 && !excluded.contains(table.origin(cell), table.age(cell))) {
                blocks.add(CellBlock.single(
                        table.origin(cell),
                        table.age(cell),
                        variance,
                        amount - expectedCount(cell) * severity.rate(cell),
                        -covariances[cell] / variance));
            }
        }
        for (int entry = 0; entry < sum.size(); entry++) {
            blocks.add(CellBlock.single(
                    sum.origin(entry),
                    sum.age(entry),
                    processVariance(table.index(sum.origin(entry), sum.age(entry))),
                    Double.NaN,
                    sum.weight(entry)));
        }
        return blocks;
    }

    private double expectedCount(int cell) {
        return volumes[cell] * frequency.rate(cell);
    }

    private double processVariance(int cell) {
        double size = severity.rate(cell);
        return severity.processVariance(cell, expectedCount(cell))
                + size * size * frequency.processVariance(cell, volumes[cell]);
    }

    /** The derivative of the sum with respect to the parameters of {@code moved}. */
    private double[] gradient(CellSum sum, RegressionFit moved, RegressionFit held) {
        double[] gradient = moved.newGradient();
        for (int entry = 0; entry < sum.size(); entry++) {
            int cell = table.index(sum.origin(entry), sum.age(entry));
            moved.addRateDerivative(gradient, cell, sum.weight(entry) * volumes[cell] * held.rate(cell));
        }
        return gradient;
    }
}
