package dev.runoff.model.settlement;

import dev.runoff.numeric.QuasiNewton;
import dev.runoff.numeric.Vectors;
import java.util.Arrays;

/** Minus the log posterior of the n + 1 sampled numbers: the logit of each aₖ, and last γ. */
final class MarginalPosterior implements QuasiNewton.Objective {
    static final double GAMMA_SD = 0.05;
    /** Meyers' own code bounds aₖ here. Without a bound, columns that stop moving make the posterior improper. */
    static final double LEAST_STEP = 1e-5;

    private final LogRatios data;
    private final LinearPart linear;
    private final double[] counts;
    private final double[] variances;
    private final double[] byVariance;
    private final double[] bySpeed;

    MarginalPosterior(LogRatios data) {
        this.data = data;
        this.linear = new LinearPart(data);
        this.counts = Vectors.of(data.ages(), age -> (double) Arrays.stream(data.values())
                .filter(row -> age < row.length && !Double.isNaN(row[age]))
                .count());
        this.variances = new double[data.ages()];
        this.byVariance = new double[data.ages()];
        this.bySpeed = new double[data.values().length];
    }

    /** Each column's variance at a sampled point: the sum of its own aₖ and all later ones. */
    static double[] variances(double[] point) {
        double[] variances = new double[point.length - 1];
        accumulate(point, new double[variances.length], variances);
        return variances;
    }

    @Override
    public double at(double[] point, double[] gradient) {
        int ages = variances.length;
        double gamma = point[ages];
        accumulate(point, gradient, variances);
        if (!(gamma < 1) || !linear.condition(gamma, variances)) {
            return Double.POSITIVE_INFINITY;
        }
        double value = linear.misfit(byVariance, bySpeed) + gamma * gamma / (2 * GAMMA_SD * GAMMA_SD);
        double byStep = 0;
        for (int age = 0; age < ages; age++) {
            double share = gradient[age];
            // The last part is the Jacobian that turns aₖ's uniform prior into one on its logit.
            value += counts[age] * Math.log(variances[age]) / 2 + point[age] - 2 * Math.log(share);
            byStep += byVariance[age];
            gradient[age] = byStep * (1 - LEAST_STEP) * share * (1 - share) + 2 * share - 1;
        }
        gradient[ages] = gamma / (GAMMA_SD * GAMMA_SD);
        for (int origin = 0; origin < bySpeed.length; origin++) {
            gradient[ages] -= bySpeed[origin] * data.years(origin) * linear.speed(origin) / (1 - gamma);
        }
        return value;
    }

    private static void accumulate(double[] point, double[] shares, double[] variances) {
        double sum = 0;
        for (int age = variances.length - 1; age >= 0; age--) {
            shares[age] = 1 / (1 + Math.exp(-point[age]));
            sum += LEAST_STEP + (1 - LEAST_STEP) * shares[age];
            variances[age] = sum;
        }
    }
}
