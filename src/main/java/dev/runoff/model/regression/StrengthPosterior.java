package dev.runoff.model.regression;

import dev.runoff.numeric.EigenDecomposition;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The distribution of one penalty's strength λ, given the others: the restricted likelihood under a flat prior on τ, on
 * a grid of log λ.
 *
 * <p>It uses the linear model that approximates the criterion at a fit with the strength λ₀. Let M be that fit's
 * penalised information, and s and V the eigenvalues and vectors of D M⁻¹ Dᵀ. By Woodbury's identity, the strength λ₀ +
 * δ then has the inverse M⁻¹ − G C Gᵀ and the coefficients θ − G C u, with G = M⁻¹ Dᵀ V, u = Vᵀ D θ and the diagonal C
 * = δ/(1 + δ s). So no point of the grid needs a fit of its own.
 */
final class StrengthPosterior {
    private static final double LOG_STEP = 0.1;
    /** Points whose weight is below exp(−this) of the largest are dropped. */
    private static final double NEGLIGIBLE_LOG_WEIGHT = 25;

    /** With fewer contrasts that the data speak of, only the limit on τ keeps the mean of τ² finite. */
    private static final int FEWEST_INFORMED = 4;

    private final EffectPenalty penalty;
    private final double[] coefficients;
    private final double[][] inverse;
    private final EigenDecomposition spectrum;
    private final double[] scores;
    private final List<GridPoint> points = new ArrayList<>();

    /** The penalty's range, which keeps the equations well conditioned. */
    record Range(double weakest, double strongest) {
        double clamp(double strength) {
            return Math.max(weakest, Math.min(strongest, strength));
        }
    }

    private record GridPoint(double strength, double dispersion, double logWeight) {
        double sd() {
            return Math.sqrt(dispersion / strength);
        }
    }

    /**
     * Lays out the grid.
     *
     * @param squares Pearson's statistic plus twice all penalties
     * @param freedom the observations less the parameters that no penalty touches
     */
    StrengthPosterior(
            EffectPenalty penalty,
            double[] coefficients,
            double[][] inverse,
            double squares,
            int freedom,
            Range range) {
        this.penalty = penalty;
        this.coefficients = coefficients;
        this.inverse = inverse;
        double[][] ofContrasts = penalty.contrastCovariance(inverse);
        Matrices.mirrorLower(ofContrasts);
        this.spectrum = EigenDecomposition.of(ofContrasts);
        this.scores = Matrices.times(spectrum.vectors(), penalty.contrasts(coefficients));
        List<GridPoint> grid = new ArrayList<>();
        long count = Math.round(Math.log(range.strongest() / range.weakest()) / LOG_STEP);
        for (int step = 0; step <= count; step++) {
            grid.add(point(range.weakest() * Math.exp(step * LOG_STEP), squares, freedom));
        }
        double best = grid.stream().mapToDouble(GridPoint::logWeight).max().orElseThrow();
        if (!Double.isFinite(best)) {
            // Even the strongest penalty leaves τ above its limit.
            GridPoint last = grid.get(grid.size() - 1);
            points.add(new GridPoint(last.strength(), last.dispersion(), 0));
            return;
        }
        grid.removeIf(point -> point.logWeight() < best - NEGLIGIBLE_LOG_WEIGHT);
        double logTotal = best
                + Math.log(grid.stream()
                        .mapToDouble(point -> Math.exp(point.logWeight() - best))
                        .sum());
        grid.forEach(
                point -> points.add(new GridPoint(point.strength(), point.dispersion(), point.logWeight() - logTotal)));
    }

    double dispersion() {
        return mean(GridPoint::dispersion);
    }

    /** The strength that gives τ² its mean. */
    double strength() {
        return dispersion() / mean(point -> point.dispersion() / point.strength());
    }

    EffectSpread spread() {
        double square = dispersion() / strength();
        double mean = mean(GridPoint::sd);
        long informed =
                IntStream.range(0, scores.length).filter(k -> growth(0, k) > 0).count();
        return new EffectSpread(
                Math.sqrt(square),
                square - mean * mean,
                informed < FEWEST_INFORMED
                        || mean(point -> point.sd() > penalty.prior().largestSd() / 2 ? 1 : 0) > 0.05);
    }

    /** The mean of the coefficients over the grid, and their covariance over the mean dispersion. */
    record Average(double[] coefficients, double[][] unitCovariance) {}

    Average average() {
        int size = scores.length;
        double dispersion = dispersion();
        double[] meanShift = Vectors.of(size, k -> scores[k] * mean(point -> shrinkage(point.strength(), k)));
        // The covariance is M⁻¹ + G B Gᵀ, with B the spread between the points less the mean of their C.
        double[][] between = new double[size][size];
        for (GridPoint point : points) {
            double weight = Math.exp(point.logWeight()) / dispersion;
            double[] distance = Vectors.of(size, k -> scores[k] * shrinkage(point.strength(), k) - meanShift[k]);
            for (int k = 0; k < size; k++) {
                Vectors.addScaled(between[k], weight * distance[k], distance);
                between[k][k] -= weight * point.dispersion() * shrinkage(point.strength(), k);
            }
        }
        double[][] loadings = Matrices.times(penalty.contrastsOfRows(inverse), Matrices.transposed(spectrum.vectors()));
        double[][] covariance = Matrices.times(Matrices.times(loadings, between), Matrices.transposed(loadings));
        for (int row = 0; row < covariance.length; row++) {
            Vectors.addScaled(covariance[row], 1, inverse[row]);
        }
        double[] averaged = coefficients.clone();
        Vectors.addScaled(averaged, -1, Matrices.times(loadings, meanShift));
        return new Average(averaged, covariance);
    }

    private GridPoint point(double strength, double squaresAtFit, int freedom) {
        double squares = squaresAtFit;
        double logDeterminant = 0;
        for (int k = 0; k < scores.length; k++) {
            double growth = growth(strength, k);
            squares += scores[k] * scores[k] * (strength - penalty.strength()) / growth;
            logDeterminant += Math.log(growth / strength);
        }
        // A perfect fit leaves only rounding, which may be negative.
        double dispersion = Math.max(squares, 1e-12 * squaresAtFit) / freedom;
        double logSd = Math.log(dispersion / strength) / 2;
        // The share of this step of the grid that lies below the limit, so that the weights change smoothly.
        double inside =
                Math.max(0, Math.min(1, 0.5 + (Math.log(penalty.prior().largestSd()) - logSd) / (LOG_STEP / 2)));
        return new GridPoint(
                strength, dispersion, Math.log(inside) + logSd - (freedom * Math.log(dispersion) + logDeterminant) / 2);
    }

    /** 1 + δ s. A contrast that the data say nothing of, such as a future one, has λ₀ s = 1 but for rounding. */
    private double growth(double strength, int k) {
        double variance = Math.max(0, spectrum.values()[k]);
        double fromData = 1 - penalty.strength() * variance;
        return (fromData < 1e-9 ? 0 : fromData) + strength * variance;
    }

    private double shrinkage(double strength, int k) {
        return (strength - penalty.strength()) / growth(strength, k);
    }

    private double mean(ToDoubleFunction<GridPoint> figure) {
        double sum = 0;
        for (GridPoint point : points) {
            sum += Math.exp(point.logWeight()) * figure.applyAsDouble(point);
        }
        return sum;
    }
}
