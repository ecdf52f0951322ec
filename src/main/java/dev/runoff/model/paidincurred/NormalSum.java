package dev.runoff.model.paidincurred;

/**
 * The mean and variance of a sum of independent normal terms, with their derivatives by the parameters. One instance is
 * filled again for each cell, because a large triangle has millions of these in the course of a fit.
 */
final class NormalSum {
    private final SparseGradient ofMean = new SparseGradient();
    private final SparseGradient ofVariance = new SparseGradient();
    private double mean;
    private double variance;

    NormalSum cleared() {
        mean = 0;
        variance = 0;
        ofMean.clear();
        ofVariance.clear();
        return this;
    }

    void add(double termMean, double termVariance) {
        mean += termMean;
        variance += termVariance;
    }

    double mean() {
        return mean;
    }

    double variance() {
        return variance;
    }

    SparseGradient ofMean() {
        return ofMean;
    }

    SparseGradient ofVariance() {
        return ofVariance;
    }
}
