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
    private Triangle triangle;
    /** Both are empty until the first cell is recorded. */
    private double[][] fitted = new double[0][];

    private double[][] residuals = new double[0][];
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
    }

    /** For a fit to the first columns of this triangle. */
    public void widenTo(Triangle whole) {
        triangle = whole;
        fitted = new Grid(fitted).padded(whole.ages());
        residuals = new Grid(residuals).padded(whole.ages());
    }

    public void counts(int observations, int parameters) {
        this.observations = observations;
        this.parameters = parameters;
    }

    /** Records a cell of the fit. A residual that is not finite is left out. */
    public void cell(int origin, int age, double fittedAmount, double residual) {
        allocate();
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

    /** The single figures alone, with every list empty. */
    public Diagnostics buildFigures() {
        return build(false, new Diagnostics.ResidualMeans(List.of(), List.of(), List.of()), List.of());
    }

    public Diagnostics build(boolean withMatrices) {
        allocate();
        return build(
                withMatrices,
                new Diagnostics.ResidualMeans(
                        means(triangle.origins(), (origin, age) -> origin),
                        means(triangle.ages(), (origin, age) -> age),
                        means(triangle.valuation() + 1, triangle::period)),
                List.copyOf(tests));
    }

    private void allocate() {
        if (fitted.length == 0) {
            fitted = Matrices.filled(triangle.origins(), triangle.ages(), Double.NaN);
            residuals = Matrices.filled(triangle.origins(), triangle.ages(), Double.NaN);
        }
    }

    private Diagnostics build(boolean withMatrices, Diagnostics.ResidualMeans means, List<HypothesisTest> shownTests) {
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
                means,
                shownTests);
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
