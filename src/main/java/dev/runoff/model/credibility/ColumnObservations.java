package dev.runoff.model.credibility;

import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warnings;
import dev.runoff.numeric.Moments;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Exposure;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The model's observations. Its column c is seen in the triangle's column c + firstAge.
 *
 * @param values by origin and column; NaN where there is none
 * @param exposure null for logged factors, which use none
 */
record ColumnObservations(
        Triangle triangle,
        int firstAge,
        double[][] values,
        @Nullable Exposure exposure) {

    static ColumnObservations of(Triangle triangle, Credibility spec, Warnings warnings) {
        Layer amounts = triangle.amounts();
        warnings.addUnfittedSpans(triangle, amounts);
        double[][] values = new double[triangle.origins()][];
        if (spec.observation() == Credibility.Observation.LOG_FACTORS) {
            requirePositiveCumulatives(triangle);
            Arrays.setAll(
                    values,
                    origin -> Vectors.of(
                            triangle.ages() - 1,
                            age -> Math.log(amounts.cumulative(origin, age + 1) / amounts.cumulative(origin, age))));
            return new ColumnObservations(triangle, 1, values, null);
        }
        Exposure exposure = Exposure.of(triangle, amounts);
        Arrays.setAll(
                values,
                origin -> Vectors.of(
                        triangle.ages(), age -> amounts.incremental(origin, age) / exposure.at(origin, age)));
        return new ColumnObservations(triangle, 0, values, exposure);
    }

    int count() {
        return triangle.ages() - firstAge;
    }

    boolean isLogged() {
        return exposure == null;
    }

    double volume(int origin, int column) {
        return exposure == null ? 1 : exposure.at(origin, column);
    }

    /** The label of the column, or of the column at which its link ratio starts. */
    String label(int column) {
        return triangle.developmentLabels().get(column);
    }

    Moments[] moments() {
        Moments[] moments = Moments.array(count());
        for (double[] row : values) {
            for (int column = 0; column < row.length; column++) {
                if (!Double.isNaN(row[column])) {
                    moments[column].add(row[column]);
                }
            }
        }
        return moments;
    }

    void report(ColumnPosterior posterior, Findings findings) {
        int observations = 0;
        for (int origin = 0; origin < values.length; origin++) {
            for (int column = 0; column < count(); column++) {
                if (!Double.isNaN(values[origin][column])) {
                    double mean = posterior.means()[column];
                    double fitted = isLogged()
                            ? triangle.amounts().cumulative(origin, column)
                                    * Math.expm1(mean + posterior.variances()[column] / 2)
                            : volume(origin, column) * mean;
                    findings.diagnostics()
                            .cell(
                                    origin,
                                    column + firstAge,
                                    fitted,
                                    (values[origin][column] - mean)
                                            / Math.sqrt(posterior.variances()[column]));
                    observations++;
                }
            }
        }
        findings.diagnostics().counts(observations, Math.min(observations, posterior.coefficients().length));
        for (int column = 0; column < count(); column++) {
            findings.add(Parameter.of(
                    "development",
                    label(column),
                    posterior.means()[column],
                    posterior.errors().covariance(column, column)));
        }
        for (int column = 0; column < count(); column++) {
            findings.add(
                    Parameter.of("sigma", label(column), Math.sqrt(posterior.variances()[column])));
        }
        if (posterior.errors() instanceof MeanErrors.OnCurve curve) {
            for (int k = 0; k < posterior.coefficients().length; k++) {
                findings.add(Parameter.of(
                        "curve", Integer.toString(k + 1), posterior.coefficients()[k], curve.ofCoefficients()[k][k]));
            }
        }
    }

    private static void requirePositiveCumulatives(Triangle triangle) {
        Layer amounts = triangle.amounts();
        Violations nonPositive = new Violations(ProblemCode.NON_POSITIVE_CELLS);
        Violations unknown = new Violations(ProblemCode.NOT_IDENTIFIED);
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = 0; age < triangle.ages(); age++) {
                if (amounts.cumulative(origin, age) <= 0) {
                    nonPositive.add(
                            amounts.pointer(origin, age),
                            "log-factors needs positive cumulatives; " + triangle.describe(origin, age) + " is "
                                    + Words.number(amounts.cumulative(origin, age))
                                    + ": use the observation increments");
                }
            }
            if (amounts.lastKnown(origin) < 0 || Double.isNaN(amounts.cumulative(origin, amounts.lastKnown(origin)))) {
                unknown.add(
                        amounts.pointer() + "/" + origin,
                        "log-factors develops the latest cumulative, which is unknown for "
                                + triangle.describeOrigin(origin) + ": use the observation increments");
            }
        }
        nonPositive.refuseIfAny();
        unknown.refuseIfAny();
    }
}
