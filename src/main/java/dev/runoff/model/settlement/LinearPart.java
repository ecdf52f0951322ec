package dev.runoff.model.settlement;

import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The normal posterior of ℓ, α and β given the speed γ and the columns' variances. The α are eliminated, which leaves a
 * dense system in ℓ (at 0) and the free β (βⱼ at j + 1). One instance serves one thread, and allocates nothing in use.
 */
final class LinearPart {
    private static final double PRIOR_PRECISION = 0.1;

    private final LogRatios data;
    private final double[][] values;
    private final int ages;
    private final double[] speeds;
    private final double[] weights;
    /** For each origin, the reciprocal of its α's precision; 0 for the first origin, whose α is 0. */
    private final double[] alphaVariances;

    private final double[] alphaEvidence;
    private final double[][] cross;
    private final double[][] reduced;
    private final double[][] covariance;
    private final double[] dense;
    private final double[] scratch;
    private final Cholesky factor;
    private final int firstOrigin;
    private double logDeterminant;

    LinearPart(LogRatios data) {
        this.data = data;
        this.values = data.values();
        this.ages = data.ages();
        this.speeds = new double[values.length];
        this.weights = new double[ages];
        this.alphaVariances = new double[values.length];
        this.alphaEvidence = new double[values.length];
        this.cross = new double[values.length][];
        Arrays.setAll(cross, origin -> new double[Math.min(ages, values[origin].length + 1)]);
        this.reduced = new double[ages][ages];
        this.covariance = new double[ages][ages];
        this.dense = new double[ages];
        this.scratch = new double[ages];
        this.factor = new Cholesky(ages);
        this.firstOrigin = IntStream.range(0, values.length)
                .filter(origin -> values[origin].length > 0)
                .findFirst()
                .orElseThrow();
    }

    /** Solves for the posterior, and says whether that was possible. */
    boolean condition(double gamma, double[] variances) {
        double speedUp = Math.pow(1 - gamma, data.years(1));
        for (int age = 0; age < ages; age++) {
            weights[age] = 1 / variances[age];
            Arrays.fill(reduced[age], 0, age, 0);
            reduced[age][age] = PRIOR_PRECISION;
            dense[age] = 0;
        }
        logDeterminant = 0;
        for (int origin = 0; origin < values.length; origin++) {
            speeds[origin] = origin == 0 ? 1 : speeds[origin - 1] * speedUp;
            addOrigin(origin);
        }
        if (!factor.factor(reduced)) {
            return false;
        }
        logDeterminant += factor.logDeterminant();
        factor.divideByLower(dense);
        factor.divideByUpper(dense);
        return true;
    }

    /** (1 − γ) to the power of the origin's years. */
    double speed(int origin) {
        return speeds[origin];
    }

    /**
     * Minus the log marginal likelihood, less the logs of the variances, which the caller adds.
     *
     * @param byVariance takes the derivative with respect to each column's variance, those logs included
     * @param bySpeed takes the derivative with respect to each origin's speed
     */
    double misfit(double[] byVariance, double[] bySpeed) {
        factor.invertInto(covariance);
        Arrays.fill(byVariance, 0);
        double squares = PRIOR_PRECISION * Vectors.dot(dense, dense);
        for (int origin = 0; origin < values.length; origin++) {
            double[] link = cross[origin];
            double alpha = alpha(origin, dense);
            for (int k = 0; k < link.length; k++) {
                scratch[k] = Vectors.dot(covariance[k], link, link.length) * alphaVariances[origin];
            }
            // The level is ℓ + α, and scratch holds minus the covariance of α with the dense parameters.
            double levelVariance =
                    alphaVariances[origin] * (1 + Vectors.dot(link, scratch)) + covariance[0][0] - 2 * scratch[0];
            double speed = speeds[origin];
            squares += PRIOR_PRECISION * alpha * alpha;
            bySpeed[origin] = 0;
            for (int age = 0; age < values[origin].length; age++) {
                if (Double.isNaN(values[origin][age])) {
                    continue;
                }
                boolean free = age + 1 < ages;
                double beta = free ? dense[age + 1] : 0;
                double withLevel = free ? covariance[0][age + 1] - scratch[age + 1] : 0;
                double withFit = free ? withLevel + speed * covariance[age + 1][age + 1] : 0;
                double residual = values[origin][age] - dense[0] - alpha - speed * beta;
                double weight = weights[age];
                squares += weight * residual * residual;
                byVariance[age] += weight
                        * (1 - weight * (residual * residual + levelVariance + speed * (withLevel + withFit)))
                        / 2;
                bySpeed[origin] -= weight * (residual * beta - withFit);
            }
        }
        return (squares + logDeterminant) / 2;
    }

    /** Draws the linear parameters: ℓ and β into {@code shared}, and α into {@code alphas}. */
    void draw(RandomDraws draws, double[] shared, double[] alphas) {
        for (int k = 0; k < ages; k++) {
            shared[k] = draws.normal();
        }
        factor.divideByUpper(shared);
        Vectors.addScaled(shared, 1, dense);
        for (int origin = 0; origin < alphas.length; origin++) {
            alphas[origin] = alpha(origin, shared) + Math.sqrt(alphaVariances[origin]) * draws.normal();
        }
    }

    /** The mean of a cell's value under drawn parameters. */
    double mean(int origin, int age, double[] shared, double[] alphas) {
        return shared[0] + alphas[origin] + (age + 1 < ages ? speeds[origin] * shared[age + 1] : 0);
    }

    private double alpha(int origin, double[] shared) {
        return (alphaEvidence[origin] - Vectors.dot(cross[origin], shared)) * alphaVariances[origin];
    }

    private void addOrigin(int origin) {
        double[] link = cross[origin];
        double speed = speeds[origin];
        double total = 0;
        double evidence = 0;
        for (int age = 0; age < values[origin].length; age++) {
            double value = values[origin][age];
            if (Double.isNaN(value)) {
                continue;
            }
            total += weights[age];
            evidence += weights[age] * value;
            if (age + 1 < ages) {
                link[age + 1] = speed * weights[age];
                reduced[age + 1][0] += link[age + 1];
                reduced[age + 1][age + 1] += speed * link[age + 1];
                dense[age + 1] += link[age + 1] * value;
            }
        }
        link[0] = total;
        reduced[0][0] += total;
        dense[0] += evidence;
        if (origin != firstOrigin) {
            double variance = 1 / (PRIOR_PRECISION + total);
            alphaVariances[origin] = variance;
            alphaEvidence[origin] = evidence;
            logDeterminant -= Math.log(variance);
            for (int k = 0; k < link.length; k++) {
                Vectors.addScaled(reduced[k], -link[k] * variance, link, k + 1);
            }
            Vectors.addScaled(dense, -evidence * variance, link);
        }
    }
}
