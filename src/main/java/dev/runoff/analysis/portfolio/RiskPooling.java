package dev.runoff.analysis.portfolio;

import static java.util.Objects.requireNonNull;

import dev.runoff.estimate.Discounted;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Figures;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.Shape;
import dev.runoff.forecast.Variance;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Grid;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds the lines' risks up under a correlation matrix, by Cov(r, s) = ρ·(Bᵣaᵣ)·(Bₛaₛ). */
final class RiskPooling {
    private static final int RESERVE = 0;
    private static final int PRESENT_VALUE = 1;

    /** The lines' own variances on the diagonal, and elsewhere their covariances at a correlation of 1. */
    private final double[][] overlap;
    /** The part of each overlap that lies in future cells, which is process error. */
    private final double[][] futureOverlap;

    private RiskPooling(List<AlignedLine> lines, int sum) {
        this.overlap = new double[lines.size()][lines.size()];
        this.futureOverlap = new double[lines.size()][lines.size()];
        Map<CommonMesh.Place, double[]> byPlace = new LinkedHashMap<>();
        for (int line = 0; line < lines.size(); line++) {
            int position = line;
            lines.get(line)
                    .loadings(sum)
                    .forEach((place, loading) ->
                            byPlace.computeIfAbsent(place, added -> new double[lines.size()])[position] = loading);
        }
        byPlace.forEach((place, loadings) -> {
            for (int line = 0; line < loadings.length; line++) {
                Vectors.addScaled(overlap[line], loadings[line], loadings);
                Vectors.addScaled(futureOverlap[line], place.period() > 0 ? loadings[line] : 0, loadings);
            }
        });
        for (int line = 0; line < lines.size(); line++) {
            FittedLine fitted = lines.get(line).fitted();
            Variance own = fitted.forecast().variance(fitted.sums().get(sum));
            overlap[line][line] = own.total();
            futureOverlap[line][line] = own.process();
        }
    }

    static Portfolio portfolio(
            List<AlignedLine> lines, Portfolio.Correlation correlation, Options options, Warnings warnings) {
        RiskPooling pooling = new RiskPooling(lines, RESERVE);
        Entry given = correlation.estimate()::at;
        double[] withTotal = covariances(pooling.overlap, given);
        double variance = Math.max(0, Vectors.sum(withTotal));
        double process = Math.max(0, Math.min(variance, Vectors.sum(covariances(pooling.futureOverlap, given))));
        List<Estimate> estimates =
                lines.stream().map(line -> line.fitted().estimate()).toList();
        double reserve = sum(estimates, estimate -> estimate.total().reserve());
        Shape shape = lines.stream().allMatch(line -> line.fitted().forecast().shape() == Shape.NORMAL)
                ? Shape.NORMAL
                : Shape.SKEWED;
        Reserve total = Reserve.of(
                null,
                sum(estimates, estimate -> estimate.total().latest()),
                sum(estimates, estimate -> estimate.total().reconstructed()),
                new Outcome(reserve, new Variance(process, variance - process), shape.with(reserve, variance)),
                options.levels());

        Discounted discounted = options.discountRates() == null
                ? null
                : new Discounted(
                        sum(
                                estimates,
                                estimate ->
                                        requireNonNull(estimate.discounted()).reserve()),
                        new RiskPooling(lines, PRESENT_VALUE).error(given));
        List<Portfolio.Line> results = IntStream.range(0, lines.size())
                .mapToObj(line -> new Portfolio.Line(
                        lines.get(line).fitted().name(),
                        estimates.get(line).total(),
                        Figures.orAbsent(withTotal[line] / variance),
                        Figures.orAbsent(withTotal[line] / Math.sqrt(variance)),
                        estimates.get(line).warnings(),
                        options.wantsMatrices() ? estimates.get(line) : null))
                .toList();
        return new Portfolio(
                total, discounted, pooling.diversification(correlation), correlation, results, warnings.list());
    }

    private interface Entry {
        double at(int line, int other);
    }

    private Portfolio.Diversification diversification(Portfolio.Correlation correlation) {
        double sumOfErrors =
                Vectors.sum(Vectors.of(overlap.length, line -> Math.sqrt(Math.max(0, overlap[line][line]))));
        double benefit = Vectors.withoutRounding(sumOfErrors - error(correlation.estimate()::at), sumOfErrors);
        return new Portfolio.Diversification(
                benefit,
                Figures.orAbsent(benefit / sumOfErrors),
                sumOfErrors,
                error((line, other) -> 0),
                error((line, other) -> 1),
                shifted(correlation, -1),
                shifted(correlation, 1));
    }

    private @Nullable Double shifted(Portfolio.Correlation correlation, double errors) {
        Grid spread = correlation.standardError();
        if (spread == null) {
            return null;
        }
        // The pairs' estimation errors are taken as independent, so their effects on the variance add in squares.
        double squares = 0;
        for (int line = 0; line < overlap.length; line++) {
            for (int other = 0; other < line; other++) {
                squares += Math.pow(2 * overlap[line][other] * spread.at(line, other), 2);
            }
        }
        return Math.sqrt(Math.max(0, Math.pow(error(correlation.estimate()::at), 2) + errors * Math.sqrt(squares)));
    }

    private double error(Entry correlation) {
        return Math.sqrt(Math.max(0, Vectors.sum(covariances(overlap, correlation))));
    }

    /** Each line's covariance with the total. */
    private static double[] covariances(double[][] overlap, Entry correlation) {
        return Vectors.of(
                overlap.length,
                line -> Vectors.sum(Vectors.of(
                        overlap.length,
                        other -> overlap[line][other] * (line == other ? 1 : correlation.at(line, other)))));
    }

    private static double sum(List<Estimate> estimates, ToDoubleFunction<Estimate> figure) {
        return estimates.stream().mapToDouble(figure).sum();
    }
}
