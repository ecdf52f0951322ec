package dev.runoff.model.credibility;

import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warnings;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Exposure;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The model's observations. Its column c is seen in the triangle's column c + firstAge.
 *
 * @param values by origin and column; NaN where there is none
 * @param exposure null for logged factors with equal weights, which use none
 * @param unitExposure the exposure of an observation of weight 1; NaN for equal weights
 */
record ColumnObservations(
        Triangle triangle,
        int firstAge,
        double[][] values,
        @Nullable Exposure exposure,
        double unitExposure) {

    static ColumnObservations of(Triangle triangle, Credibility spec, Warnings warnings) {
        Layer amounts = triangle.amounts();
        warnings.addUnfittedSpans(triangle, amounts);
        boolean byVolume = spec.weights() == Credibility.Weights.VOLUME;
        boolean logged = spec.observation() == Credibility.Observation.LOG_FACTORS;
        if (byVolume
                && triangle.spec().exposure() == null
                && (logged || triangle.spec().cellExposure() == null)) {
            throw Refusal.invalid(
                    "/triangle/exposure",
                    "weights by volume need the exposure of each origin: give it, or set weights to equal");
        }
        double[][] values = new double[triangle.origins()][];
        if (logged) {
            requirePositiveCumulatives(triangle);
            Arrays.setAll(
                    values,
                    origin -> Vectors.of(
                            triangle.ages() - 1,
                            age -> Math.log(amounts.cumulative(origin, age + 1) / amounts.cumulative(origin, age))));
            if (!byVolume) {
                return new ColumnObservations(triangle, 1, values, null, Double.NaN);
            }
            Exposure exposure = Exposure.of(triangle, amounts);
            return new ColumnObservations(triangle, 1, values, exposure, meanExposure(triangle, exposure));
        }
        Exposure exposure = Exposure.of(triangle, amounts);
        Arrays.setAll(
                values,
                origin -> Vectors.of(
                        triangle.ages(), age -> amounts.incremental(origin, age) / exposure.at(origin, age)));
        return new ColumnObservations(
                triangle, 0, values, exposure, byVolume ? meanExposure(triangle, exposure) : Double.NaN);
    }

    int count() {
        return triangle.ages() - firstAge;
    }

    boolean isLogged() {
        return firstAge == 1;
    }

    double volume(int origin, int column) {
        return exposure == null ? 1 : exposure.at(origin, column);
    }

    double weight(int origin, int column) {
        return Double.isNaN(unitExposure) ? 1 : volume(origin, column) / unitExposure;
    }

    /** The multiple of its column's variance that an observation has. A cell with no exposure cannot vary. */
    double noise(int origin, int column) {
        double weight = weight(origin, column);
        return weight == 0 ? 0 : 1 / weight;
    }

    /** The label of the column, or of the column at which its link ratio starts. */
    String label(int column) {
        return triangle.developmentLabels().get(column);
    }

    ColumnSample[] samples() {
        return samplesAt(triangle.valuation());
    }

    /** The observations that were known at a valuation. */
    ColumnSample[] samplesAt(int valuation) {
        ColumnSample[] samples = ColumnSample.array(count());
        for (int origin = 0; origin < values.length; origin++) {
            int known = Math.min(samples.length, valuation + 1 - triangle.period(origin, firstAge));
            for (int column = 0; column < known; column++) {
                addTo(samples, origin, column);
            }
        }
        return samples;
    }

    /** Adds the observation, if there is one. */
    void addTo(ColumnSample[] samples, int origin, int column) {
        if (!Double.isNaN(values[origin][column])) {
            samples[column].add(values[origin][column], weight(origin, column));
        }
    }

    void report(ColumnPosterior posterior, Findings findings) {
        int observations = 0;
        for (int origin = 0; origin < values.length; origin++) {
            for (int column = 0; column < count(); column++) {
                if (!Double.isNaN(values[origin][column])) {
                    double mean = posterior.means()[column];
                    double variance = posterior.variances()[column] * noise(origin, column);
                    double fitted = isLogged()
                            ? triangle.amounts().cumulative(origin, column) * Math.expm1(mean + variance / 2)
                            : volume(origin, column) * mean;
                    findings.diagnostics()
                            .cell(
                                    origin,
                                    column + firstAge,
                                    fitted,
                                    (values[origin][column] - mean) / Math.sqrt(variance));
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
            reportCurve("curve", posterior.coefficients(), curve, findings);
        }
        CurveRegression varianceCurve = posterior.spread().curve();
        if (varianceCurve != null) {
            reportCurve("variance-curve", varianceCurve.coefficients(), varianceCurve.errors(), findings);
        }
    }

    private static void reportCurve(String group, double[] coefficients, MeanErrors.OnCurve errors, Findings findings) {
        for (int k = 0; k < coefficients.length; k++) {
            findings.add(Parameter.of(group, Integer.toString(k + 1), coefficients[k], errors.ofCoefficients()[k][k]));
        }
    }

    /** The mean over the cells that have any. */
    private static double meanExposure(Triangle triangle, Exposure exposure) {
        return IntStream.range(0, triangle.origins())
                .boxed()
                .flatMapToDouble(
                        origin -> IntStream.range(0, triangle.ages()).mapToDouble(age -> exposure.at(origin, age)))
                .filter(volume -> volume > 0)
                .average()
                .orElse(1);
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
