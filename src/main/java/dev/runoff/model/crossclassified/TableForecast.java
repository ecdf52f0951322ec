package dev.runoff.model.crossclassified;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellCovariances;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.DistributionShape;
import dev.runoff.forecast.Variance;
import dev.runoff.model.regression.Criterion;
import dev.runoff.model.regression.FittingMethod;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forecast of one regression: cells that are independent given the effects, and the delta method for the parameters. */
final class TableForecast implements AnalyticForecast, CellCovariances {
    private final ContingencyTable table;
    private final RegressionFit fit;
    private final double[][] means;
    private final double[] scales;
    private final double[] processVariances;
    private @Nullable RandomEffectBlocks randomBlocks;

    TableForecast(ContingencyTable table, RegressionFit fit, Warnings warnings) {
        Triangle triangle = table.triangle();
        double[] exposures = table.exposures();
        this.table = table;
        this.fit = fit;
        this.scales = Vectors.of(exposures.length, cell -> exposures[cell] * fit.correction(exposures[cell]));
        this.processVariances = Vectors.of(exposures.length, cell -> fit.processVariance(cell, exposures[cell]));
        this.means = new double[triangle.origins()][triangle.ages() + 1];
        for (int cell = 0; cell < exposures.length; cell++) {
            means[table.origin(cell)][table.age(cell)] = scales[cell] * fit.rate(cell);
        }
        checkAdditiveMeans(table, fit, warnings);
    }

    ContingencyTable table() {
        return table;
    }

    /** The forecast for one unit of the cell's volume. */
    double correctedRate(int cell) {
        return fit.correction(table.exposures()[cell]) * fit.rate(cell);
    }

    @Override
    public double[][] means() {
        return means;
    }

    @Override
    public DistributionShape shape() {
        return fit.regression().method().isNormal() ? DistributionShape.NORMAL : DistributionShape.SKEWED;
    }

    @Override
    public Variance variance(CellSum sum) {
        double process = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            process += sum.weight(entry)
                    * sum.weight(entry)
                    * processVariances[table.index(sum.origin(entry), sum.age(entry))];
        }
        return new Variance(process, fit.variance(gradient(sum)));
    }

    @Override
    public List<CellBlock> linearise(CellSum sum) {
        List<CellBlock> blocks = new ArrayList<>();
        double[] sensitivities = fit.sensitivities(gradient(sum));
        for (int k = 0; k < sensitivities.length; k++) {
            RegressionFit.Fitted cell = fit.observations().get(k);
            blocks.add(CellBlock.single(
                    table.origin(cell.cell()),
                    table.age(cell.cell()),
                    fit.dispersion() * cell.variance(),
                    cell.residual() * Math.sqrt(cell.variance()),
                    -sensitivities[k]));
        }
        for (int entry = 0; entry < sum.size(); entry++) {
            blocks.add(CellBlock.single(
                    sum.origin(entry),
                    sum.age(entry),
                    processVariances[table.index(sum.origin(entry), sum.age(entry))],
                    Double.NaN,
                    sum.weight(entry)));
        }
        if (fit.regression().design().isPenalised()) {
            if (randomBlocks == null) {
                randomBlocks = new RandomEffectBlocks(table, fit, scales);
            }
            double[] loadings = new double[scales.length];
            blocks.stream()
                    .map(block -> block.cells().get(0))
                    .forEach(cell -> loadings[table.index(cell.origin(), cell.age())] += cell.loading());
            blocks.addAll(randomBlocks.loadedBy(loadings));
        }
        return blocks;
    }

    @Override
    public void covariances(CellSum sum, Sink sink) {
        if (fit.regression().design().isPenalised()) {
            CellCovariances.ofBlocks(linearise(sum), sink);
            return;
        }
        double[] sensitivities = fit.sensitivities(gradient(sum));
        List<RegressionFit.Fitted> observations = fit.observations();
        for (int k = 0; k < sensitivities.length; k++) {
            RegressionFit.Fitted cell = observations.get(k);
            sink.add(
                    table.origin(cell.cell()),
                    table.age(cell.cell()),
                    false,
                    CellCovariances.loaded(-sensitivities[k], fit.dispersion() * cell.variance()));
        }
        for (int entry = 0; entry < sum.size(); entry++) {
            double variance = processVariances[table.index(sum.origin(entry), sum.age(entry))];
            sink.add(sum.origin(entry), sum.age(entry), false, CellCovariances.loaded(sum.weight(entry), variance));
        }
    }

    private double[] gradient(CellSum sum) {
        double[] gradient = fit.newGradient();
        for (int entry = 0; entry < sum.size(); entry++) {
            int cell = table.index(sum.origin(entry), sum.age(entry));
            fit.addRateDerivative(gradient, cell, sum.weight(entry) * scales[cell]);
        }
        return gradient;
    }

    /** Refuses a forecast at or below 0 under a criterion for positive amounts, and warns of one under the others. */
    static void checkAdditiveMeans(ContingencyTable table, RegressionFit fit, Warnings warnings) {
        FittingMethod method = fit.regression().method();
        if (method.isMultiplicative()) {
            return;
        }
        Violations violations = new Violations(ProblemCode.NON_POSITIVE_MEAN);
        List<CellLabel> negative = new ArrayList<>();
        for (int cell = 0; cell < table.exposures().length; cell++) {
            if (!table.isForecast(cell) || fit.rate(cell) > 0) {
                continue;
            }
            if (method.needsPositiveAmounts()) {
                violations.add(
                        table.cellPointer(cell),
                        "additive " + method.name() + " needs positive means, but that of " + table.cell(cell) + " is "
                                + Words.rough(table.exposures()[cell] * fit.rate(cell))
                                + ": use the multiplicative structure, or "
                                + table.criterionAdvice(Criterion.LEAST_SQUARES));
            } else if (fit.rate(cell) < 0) {
                negative.add(table.label(cell));
            }
        }
        violations.refuseIfAny();
        warnings.addCells(
                ModelCode.NEGATIVE_FORECASTS,
                negative,
                "The additive structure forecasts negative amounts for these cells.");
    }
}
