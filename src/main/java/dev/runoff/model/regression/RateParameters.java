package dev.runoff.model.regression;

import dev.runoff.numeric.Vectors;
import java.util.Arrays;

/**
 * A point in parameter space. A multiplicative rate is the product of its levels' signs and exp(predictor), so that a
 * level can be 0 or negative; an additive rate is the predictor itself.
 */
record RateParameters(RegressionDesign design, boolean multiplicative, double[] signs, double[] coefficients) {

    /** The multiplicative point with these values of the levels. */
    static RateParameters ofLevels(RegressionDesign design, double[] levels) {
        return new RateParameters(
                design,
                true,
                Vectors.of(levels.length, k -> Math.signum(levels[k])),
                Vectors.of(levels.length, k -> levels[k] == 0 ? 0 : Math.log(Math.abs(levels[k]))));
    }

    double at(int cell) {
        double predictor = design.predictor(coefficients, cell);
        if (!multiplicative) {
            return predictor;
        }
        double sign = design.product(signs, cell);
        return sign == 0 ? 0 : sign * Math.exp(predictor);
    }

    /** The derivative of a rate with respect to its predictor. */
    double slope(double rate) {
        return multiplicative ? rate : 1;
    }

    RateParameters moved(double[] step, double length) {
        double[] moved = coefficients.clone();
        Vectors.addScaled(moved, length, step);
        return new RateParameters(design, multiplicative, signs, moved);
    }

    boolean hasNegativeLevel() {
        return Arrays.stream(signs).anyMatch(sign -> sign < 0);
    }
}
