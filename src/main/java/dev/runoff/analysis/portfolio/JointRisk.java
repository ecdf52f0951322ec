package dev.runoff.analysis.portfolio;

import dev.runoff.findings.Figures;
import dev.runoff.forecast.DistributionShape;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.Variance;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Grid;
import java.util.Arrays;

/**
 * One sum of each line, such as its reserve or next year's payments, with their risks joined by Cov(r, s) =
 * ρ·(Bᵣaᵣ)·(Bₛaₛ).
 *
 * @param mean that of all lines together
 * @param overlap the lines' own variances on the diagonal, and elsewhere their covariances at a correlation of 1
 * @param futureOverlap the part of each overlap that lies in future cells, which is process error
 */
record JointRisk(double mean, double[][] overlap, double[][] futureOverlap) {

    /** The correlation of two lines' cells. */
    interface CellCorrelation {
        double at(int line, int other);
    }

    Outcome outcome(CellCorrelation correlation, DistributionShape shape) {
        double variance = variance(overlap, correlation);
        double process = Math.min(variance, variance(futureOverlap, correlation));
        return new Outcome(mean, new Variance(process, variance - process), shape.with(mean, variance));
    }

    double[][] covariance(CellCorrelation correlation) {
        return covariance(overlap, correlation);
    }

    Portfolio.Diversification diversification(Portfolio.Correlation correlation) {
        double sumOfErrors =
                Vectors.sum(Vectors.of(overlap.length, line -> Math.sqrt(Math.max(0, overlap[line][line]))));
        double variance = variance(overlap, correlation.estimate()::at);
        double benefit = Vectors.withoutRounding(sumOfErrors - Math.sqrt(variance), sumOfErrors);
        Grid spread = correlation.standardError();
        double doubt = spread == null ? Double.NaN : errorOfVariance(spread);
        return new Portfolio.Diversification(
                benefit,
                Figures.orAbsent(benefit / sumOfErrors),
                sumOfErrors,
                Math.sqrt(variance(overlap, (line, other) -> 0)),
                Math.sqrt(variance(overlap, (line, other) -> 1)),
                Figures.error(variance - doubt),
                Figures.error(variance + doubt));
    }

    /** The pairs' estimation errors are taken as independent, so their effects on the variance add in squares. */
    private double errorOfVariance(Grid spread) {
        double squares = 0;
        for (int line = 0; line < overlap.length; line++) {
            for (int other = 0; other < line; other++) {
                squares += Math.pow(2 * Figures.scaled(spread.at(line, other), overlap[line][other]), 2);
            }
        }
        return Math.sqrt(squares);
    }

    private static double variance(double[][] overlap, CellCorrelation correlation) {
        return Math.max(
                0,
                Arrays.stream(covariance(overlap, correlation))
                        .mapToDouble(Vectors::sum)
                        .sum());
    }

    private static double[][] covariance(double[][] overlap, CellCorrelation correlation) {
        double[][] covariance = new double[overlap.length][];
        Arrays.setAll(
                covariance,
                line -> Vectors.of(
                        overlap.length,
                        other -> overlap[line][other] * (line == other ? 1 : correlation.at(line, other)) + 0.0));
        return covariance;
    }
}
