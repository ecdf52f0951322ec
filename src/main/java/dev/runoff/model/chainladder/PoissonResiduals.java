package dev.runoff.model.chainladder;

import dev.runoff.forecast.DiagnosticsBuilder;
import dev.runoff.forecast.Findings;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The over-dispersed Poisson model that a pattern implies (England and Verrall 1999).
 *
 * @param fitted each increment, from running the latest cumulative back through the factors
 * @param residuals Pearson's, before the dispersion; NaN for a cell with a mean of 0 or an unselected link ratio
 * @param dispersion NaN without a degree of freedom
 */
public record PoissonResiduals(
        double[][] fitted, double[][] residuals, int observations, int parameters, double dispersion) {

    public static PoissonResiduals of(DevelopmentPattern pattern, Projected projected, Findings findings) {
        Triangle triangle = pattern.triangle();
        double[][] fitted = projected.increments();
        double[][] residuals = Matrices.filled(triangle.origins(), triangle.ages(), Double.NaN);
        BitSet levels = new BitSet();
        int count = 0;
        double squares = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = 0; age < triangle.firstFuture(origin); age++) {
                double amount = triangle.amounts().incremental(origin, age);
                double mean = Vectors.withoutRounding(
                        fitted[origin][age], Math.abs(projected.cumulative()[origin][age]));
                if (!Double.isNaN(amount) && mean != 0 && !isDeselected(pattern, origin, Math.max(0, age - 1))) {
                    residuals[origin][age] =
                            Vectors.withoutRounding(amount - mean, Math.abs(amount)) / Math.sqrt(Math.abs(mean));
                    squares += residuals[origin][age] * residuals[origin][age];
                    levels.set(age);
                    levels.set(triangle.ages() + origin);
                    count++;
                }
            }
        }
        int parameters = Math.min(count, Math.max(0, levels.cardinality() - 1));
        PoissonResiduals result = new PoissonResiduals(
                fitted, residuals, count, parameters, count > parameters ? squares / (count - parameters) : Double.NaN);
        result.addTo(findings.diagnostics());
        return result;
    }

    private static boolean isDeselected(DevelopmentPattern pattern, int origin, int age) {
        return Selection.isPair(pattern.triangle(), origin, age)
                && Arrays.binarySearch(pattern.step(age).origins(), origin) < 0;
    }

    private void addTo(DiagnosticsBuilder diagnostics) {
        diagnostics.counts(observations, parameters);
        diagnostics.dispersion(dispersion);
        for (int origin = 0; origin < residuals.length; origin++) {
            for (int age = 0; age < residuals[origin].length; age++) {
                if (!Double.isNaN(residuals[origin][age])) {
                    diagnostics.cell(origin, age, fitted[origin][age], residuals[origin][age] / Math.sqrt(dispersion));
                }
            }
        }
    }
}
