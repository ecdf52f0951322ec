package dev.runoff.model.credibility;

import dev.runoff.findings.Figures;
import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.DistributionShape;
import dev.runoff.forecast.Variance;
import dev.runoff.numeric.Vectors;
import java.util.Arrays;
import java.util.List;

/** Normal increments whose origins share the error in each column's mean. */
final class IncrementForecast implements AnalyticForecast {
    private final ColumnObservations columns;
    private final ColumnPosterior posterior;
    private final double[][] means;

    IncrementForecast(ColumnObservations columns, ColumnPosterior posterior) {
        this.columns = columns;
        this.posterior = posterior;
        this.means = new double[columns.triangle().origins()][];
        Arrays.setAll(
                means,
                origin -> Vectors.of(
                        columns.count() + 1,
                        age -> age < columns.count()
                                ? columns.volume(origin, age) * posterior.means()[age]
                                : 0));
    }

    @Override
    public double[][] means() {
        return means;
    }

    @Override
    public DistributionShape shape() {
        return DistributionShape.NORMAL;
    }

    @Override
    public Variance variance(CellSum sum) {
        double process = 0;
        double[] byMean = new double[columns.count()];
        for (int entry = 0; entry < sum.size(); entry++) {
            double weight = sum.weight(entry) * columns.volume(sum.origin(entry), sum.age(entry));
            process += Figures.scaled(
                    posterior.variances()[sum.age(entry)],
                    weight * weight * columns.noise(sum.origin(entry), sum.age(entry)));
            byMean[sum.age(entry)] += weight;
        }
        return new Variance(process, posterior.errors().variance(byMean));
    }

    @Override
    public List<CellBlock> linearise(CellSum sum) {
        double[][] volumes = new double[means.length][];
        Arrays.setAll(volumes, origin -> Vectors.of(columns.count(), age -> columns.volume(origin, age)));
        double[][] responses = new double[means.length][columns.count()];
        for (int entry = 0; entry < sum.size(); entry++) {
            responses[sum.origin(entry)][sum.age(entry)] =
                    sum.weight(entry) * volumes[sum.origin(entry)][sum.age(entry)];
        }
        return ColumnBlocks.of(columns, posterior, volumes, responses);
    }
}
