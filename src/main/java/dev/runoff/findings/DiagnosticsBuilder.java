package dev.runoff.findings;

import dev.runoff.numeric.Matrices;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Gathers a fit's diagnostics. Whatever a model does not set stays absent. */
public final class DiagnosticsBuilder {
    private final Triangle triangle;
    private final double[][] fitted;
    private final double[][] residuals;
    private final List<HypothesisTest> tests = new ArrayList<>();
    private int observations;
    private int parameters;
    private double dispersion = Double.NaN;
    private double deviance = Double.NaN;
    private double logLikelihood = Double.NaN;
    private double calibrationFactor = Double.NaN;
    private double inverseGaussianShape = Double.NaN;
    private Diagnostics.@Nullable LognormalFactors lognormalFactors;

    DiagnosticsBuilder(Triangle triangle) {
        this.triangle = triangle;
        this.fitted = Matrices.filled(triangle.origins(), triangle.ages(), Double.NaN);
        this.residuals = Matrices.filled(triangle.origins(), triangle.ages(), Double.NaN);
    }

    public void counts(int observations, int parameters) {
        this.observations = observations;
        this.parameters = parameters;
    }

    /** Records a cell of the fit. A residual that is not finite is left out. */
    public void cell(int origin, int age, double fittedAmount, double residual) {
        fitted[origin][age] = fittedAmount;
        residuals[origin][age] = residual;
    }

    public void dispersion(double value) {
        dispersion = value;
    }

    public void deviance(double value) {
        deviance = value;
    }

    public void logLikelihood(double value) {
        logLikelihood = value;
    }

    public void calibrationFactor(double value) {
        calibrationFactor = value;
    }

    public void inverseGaussianShape(double value) {
        inverseGaussianShape = value;
    }

    public void lognormalFactors(double maximumLikelihood, double unbiased) {
        lognormalFactors =
                new Diagnostics.LognormalFactors(Figures.orAbsent(maximumLikelihood), Figures.orAbsent(unbiased));
    }

    public void test(HypothesisTest test) {
        tests.add(test);
    }

    public Diagnostics build(boolean withMatrices) {
        return new Diagnostics(
                observations,
                parameters,
                observations - parameters,
                Figures.orAbsent(dispersion),
                Figures.orAbsent(deviance),
                Figures.orAbsent(logLikelihood),
                Figures.orAbsent(calibrationFactor),
                lognormalFactors,
                Figures.orAbsent(inverseGaussianShape),
                true,
                withMatrices ? new Grid(fitted) : null,
                withMatrices ? new Grid(residuals) : null,
                new Diagnostics.ResidualMeans(
                        means(triangle.origins(), (origin, age) -> origin),
                        means(triangle.ages(), (origin, age) -> age),
                        means(triangle.valuation() + 1, triangle::period)),
                List.copyOf(tests));
    }

    private List<@Nullable Double> means(int groups, IntBinaryOperator groupOfCell) {
        double[] sums = new double[groups];
        int[] counts = new int[groups];
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = triangle.firstFuture(origin) - 1; age >= 0; age--) {
                if (Double.isFinite(residuals[origin][age])) {
                    int group = groupOfCell.applyAsInt(origin, age);
                    sums[group] += residuals[origin][age];
                    counts[group]++;
                }
            }
        }
        List<@Nullable Double> means = new ArrayList<>(groups);
        for (int group = 0; group < groups; group++) {
            means.add(Figures.orAbsent(sums[group] / counts[group]));
        }
        return means;
    }
}
