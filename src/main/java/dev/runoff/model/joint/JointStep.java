package dev.runoff.model.joint;

import dev.runoff.model.chainladder.DevelopmentStep;
import dev.runoff.model.chainladder.SigmaRule;
import dev.runoff.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * One step of all lines.
 *
 * @param residualCovariance Σ, that of the lines' next cumulatives, each over the root of the one before
 * @param factorCovariance V
 * @param together false if the lines were fitted one by one, and count as independent
 */
public record JointStep(
        double[] factors, double[][] residualCovariance, double[][] factorCovariance, boolean together) {
    static JointStep separate(List<DevelopmentStep> own) {
        return new JointStep(
                Vectors.of(own.size(), line -> own.get(line).factor()),
                diagonal(own.size(), line -> own.get(line).sigmaSquared()),
                diagonal(own.size(), line -> own.get(line).factorVariance()),
                false);
    }

    /** A step with one origin. Each entry of Σ follows by Mack's rule from the two steps before. */
    static JointStep extrapolated(List<DevelopmentStep> own, JointStep earlier, JointStep last, boolean together) {
        double[][] covariance = new double[own.size()][];
        Arrays.setAll(
                covariance,
                line -> Vectors.of(
                        own.size(),
                        other -> together || line == other
                                ? SigmaRule.MACK
                                        .fill(new double[] {
                                            Math.abs(earlier.residualCovariance[line][other]),
                                            Math.abs(last.residualCovariance[line][other]),
                                            Double.NaN
                                        })[2]
                                : 0));
        return new JointStep(
                Vectors.of(own.size(), line -> own.get(line).factor()),
                covariance,
                diagonal(
                        own.size(),
                        line -> covariance[line][line] / Math.abs(own.get(line).volume())),
                together && earlier.together && last.together);
    }

    DevelopmentStep of(int line, DevelopmentStep own) {
        return own.with(step -> step.factor(factors[line])
                .sigmaSquared(residualCovariance[line][line])
                .factorVariance(factorCovariance[line][line]));
    }

    private static double[][] diagonal(int size, IntToDoubleFunction entry) {
        double[][] matrix = new double[size][size];
        for (int k = 0; k < size; k++) {
            matrix[k][k] = entry.applyAsDouble(k);
        }
        return matrix;
    }
}
