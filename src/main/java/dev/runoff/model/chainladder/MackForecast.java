package dev.runoff.model.chainladder;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.Variance;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Mack's (1993) errors for any weighted sum. Each step adds a fresh error to an origin's cumulative, and all origins
 * share the error of its factor; the sum's response to both follows from one backward pass along each origin.
 */
public record MackForecast(DevelopmentPattern pattern, ProjectedOrigins projected) implements AnalyticForecast {

    @Override
    public double[][] means() {
        return projected.increments();
    }

    @Override
    public double[] tailTiming() {
        return pattern.tailTiming();
    }

    @Override
    public double @Nullable [] runOff(double[] originWeights) {
        return OneYear.applies(pattern, new Warnings()) ? MerzWuthrich.runOff(pattern, projected, originWeights) : null;
    }

    @Override
    public Variance variance(CellSum sum) {
        int steps = pattern.triangle().ages();

        double[] process = new double[steps];
        double[] byFactor = new double[steps];
        forEachStep(sum, (origin, age, response) -> {
            double start = projected.cumulative()[origin][age];
            process[age] += response * response * pattern.step(age).average().unitVariance(start);
            byFactor[age] += response * start;
        });
        double processVariance = 0;
        double parameterVariance = 0;
        for (int age = 0; age < steps; age++) {
            processVariance += Figures.scaled(pattern.step(age).sigmaSquared(), process[age]);
            parameterVariance += Figures.scaled(pattern.step(age).factorVariance(), byFactor[age] * byFactor[age]);
        }
        return new Variance(processVariance, parameterVariance);
    }

    /** A cell here is a cumulative's distance from the previous one times the factor; those are uncorrelated. */
    @Override
    public List<CellBlock> linearise(CellSum sum) {
        Triangle triangle = pattern.triangle();

        List<CellBlock> blocks = new ArrayList<>();
        double[] byFactor = new double[triangle.ages()];
        forEachStep(sum, (origin, age, response) -> {
            double start = projected.cumulative()[origin][age];
            byFactor[age] += response * start;
            blocks.add(CellBlock.single(origin, age + 1, variance(age, start), Double.NaN, response));
        });
        for (int age = 0; age < triangle.ages() - 1; age++) {
            DevelopmentStep step = pattern.step(age);
            int count = step.origins().length;
            for (int k = 0; k < count; k++) {
                int origin = step.origins()[k];
                double start = triangle.amounts().cumulative(origin, age);
                // At the fitted end, so that the loadings explain the variance of a geometric average too.
                double slope =
                        step.recencies()[k] * step.average().endSlope(start, start * step.estimate(), step.estimate());
                // σ² divides by n − 1, so the residuals are widened to have the variance that it states.
                double residual = count < 2
                        ? Double.NaN
                        : (triangle.amounts().cumulative(origin, age + 1) - step.factor() * start)
                                * Math.sqrt(count / (count - 1.0));
                blocks.add(CellBlock.single(
                        origin,
                        age + 1,
                        variance(age, start),
                        residual,
                        step.volume() == 0 ? 0 : -byFactor[age] * slope / step.volume()));
            }
        }
        return blocks;
    }

    void addDiagnostics(Findings findings, Options options) {
        Triangle triangle = pattern.triangle();
        int pairs = 0;
        int estimated = 0;
        for (int age = 0; age < triangle.ages() - 1; age++) {
            DevelopmentStep step = pattern.step(age);
            pairs += step.origins().length;
            estimated += step.volume() == 0 ? 0 : 1;
            if (!options.wantsParts()) {
                continue;
            }
            for (int origin : step.origins()) {
                double start = triangle.amounts().cumulative(origin, age);
                double fitted = start * (step.factor() - 1);
                findings.diagnostics()
                        .cell(
                                origin,
                                age + 1,
                                fitted,
                                (triangle.amounts().incremental(origin, age + 1) - fitted)
                                        / Math.sqrt(variance(age, start)));
            }
        }
        findings.diagnostics().counts(pairs, estimated);
    }

    private double variance(int age, double start) {
        return pattern.step(age).variance(start);
    }

    public interface StepVisitor {
        /** The sum moves by {@code response} for each unit by which the origin's step from {@code age} overshoots. */
        void visit(int origin, int age, double response);
    }

    /** Visits every future step that moves the sum. */
    public void forEachStep(CellSum sum, StepVisitor visitor) {
        for (int first = 0; first < sum.size(); ) {
            int end = sum.endOfOrigin(first);
            int origin = sum.origin(first);
            int entry = end - 1;
            double later = 0;
            for (int column = sum.age(entry);
                    column > pattern.triangle().amounts().lastKnown(origin);
                    column--) {
                double weight = entry >= first && sum.age(entry) == column ? sum.weight(entry--) : 0;
                double response = weight + later;
                visitor.visit(origin, column - 1, response);
                later = response * pattern.step(column - 1).factor() - weight;
            }
            first = end;
        }
    }
}
