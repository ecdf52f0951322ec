package dev.runoff.model.bootstrap;

import dev.runoff.model.chainladder.PoissonResiduals;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Kebab;
import java.util.stream.IntStream;

/** How residuals are scaled up, since the fit has drawn the means towards the data. */
public enum Widening implements Kebab {
    DEGREES_OF_FREEDOM,
    HAT_MATRIX;

    /** A cell with less than this share of its variance left in its residual is fitted exactly. */
    private static final double EXACT = 1e-9;

    /** The residuals to draw from. Selections can leave them off centre, which would bias every run. */
    double[] pool(PoissonResiduals poisson) {
        double[] raw = poisson.all();
        if (this == HAT_MATRIX) {
            double[] leverages = poisson.leverages();
            double[] standardised = IntStream.range(0, raw.length)
                    .filter(k -> leverages[k] < 1 - EXACT)
                    .mapToDouble(k -> raw[k] / Math.sqrt(1 - Math.max(0, leverages[k])))
                    .toArray();
            return centred(standardised, 1);
        }
        return centred(
                raw, Math.sqrt((double) poisson.observations() / (poisson.observations() - poisson.parameters())));
    }

    private static double[] centred(double[] residuals, double scale) {
        double centre = Vectors.sum(residuals) / residuals.length;
        return Vectors.of(residuals.length, k -> (residuals[k] - centre) * scale);
    }
}
