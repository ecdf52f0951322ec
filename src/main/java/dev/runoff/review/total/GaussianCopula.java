package dev.runoff.review.total;

import dev.runoff.forecast.Distribution;
import dev.runoff.numeric.Gaussian;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.value.RecentredDistribution;
import dev.runoff.review.value.ReserveRisk;
import dev.runoff.work.Deadline;
import dev.runoff.work.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Adds up the segments' distributions under a Gaussian copula, by simulation with a fixed seed. Most of the sum's spread
 * lies along one combination of the normals. That one is not drawn but laid on an even, widened grid and weighted,
 * which leaves little noise even at 99.5%.
 */
public final class GaussianCopula {
    public static final int RUNS = 1 << 15;

    private static final int BATCHES = 8;
    private static final double WIDENING = 1.5;

    /** Each segment's quantiles are read once, at the normal scores from −REACH to REACH in steps of 1/PER_UNIT. */
    private static final int REACH = 6;

    private static final int PER_UNIT = 8;
    private static final List<Double> LEVELS = IntStream.rangeClosed(-REACH * PER_UNIT, REACH * PER_UNIT)
            .mapToObj(step -> Gaussian.probabilityBelow((double) step / PER_UNIT))
            .toList();

    private static final double[] GRID = Vectors.of(RUNS, run -> WIDENING * Gaussian.quantile((run + 0.5) / RUNS));
    private static final double[] WEIGHTS =
            Vectors.of(RUNS, run -> Math.exp(GRID[run] * GRID[run] * (1 / (WIDENING * WIDENING) - 1) / 2));

    private GaussianCopula() {}

    /** The book's risk, with the standard errors added up by the correlations themselves. */
    public static ReserveRisk join(List<ReserveRisk> parts, Correlations correlations, boolean discounted) {
        double[] errors = Vectors.of(parts.size(), k -> parts.get(k).standardError());
        double error = Math.sqrt(correlations.variance(errors));
        int years = parts.stream()
                .mapToInt(part -> part.yearlyErrors().length)
                .max()
                .orElse(0);
        double[] yearly = Vectors.of(
                years,
                year -> correlations.variance(Vectors.of(
                        parts.size(),
                        k -> year < parts.get(k).yearlyErrors().length
                                ? parts.get(k).yearlyErrors()[year]
                                : 0)));
        List<Function<ReserveRisk, Distribution>> kinds =
                discounted ? List.of(ReserveRisk::reserve, ReserveRisk::presentValue) : List.of(ReserveRisk::reserve);
        List<Distribution> sums = Arrays.stream(errors).filter(part -> part > 0).count() <= 1
                ? kinds.stream().map(kind -> shifted(parts, kind)).toList()
                : simulated(parts, kinds, correlations, errors);
        return new ReserveRisk(
                sums.get(0),
                sums.get(sums.size() - 1),
                error,
                Math.sqrt(correlations.variance(
                        Vectors.of(parts.size(), k -> parts.get(k).oneYearError()))),
                ReserveRisk.splitOverYears(error, yearly));
    }

    /** With one uncertain part at most, the sum is exact. */
    private static Distribution shifted(List<ReserveRisk> parts, Function<ReserveRisk, Distribution> kind) {
        ReserveRisk uncertain = Collections.max(parts, Comparator.comparingDouble(ReserveRisk::standardError));
        List<ReserveRisk> others = new ArrayList<>(parts);
        others.remove(uncertain);
        double certain = others.stream()
                .mapToDouble(part -> kind.apply(part).quantiles(List.of(0.5))[0])
                .sum();
        return new RecentredDistribution(kind.apply(uncertain), 0, certain, 1);
    }

    private static List<Distribution> simulated(
            List<ReserveRisk> parts,
            List<Function<ReserveRisk, Distribution>> kinds,
            Correlations correlations,
            double[] errors) {
        List<double[][]> tables = Parallel.map(
                parts.size(),
                k -> kinds.stream()
                        .map(kind -> kind.apply(parts.get(k)).quantiles(LEVELS))
                        .toArray(double[][]::new));
        // Where the parts cancel there is no main combination, and the weights then only cost a little precision.
        double spread = Math.sqrt(correlations.variance(errors));
        double[] main = Vectors.scaled(errors, spread > 1e-6 * Vectors.sum(errors) ? 1 / spread : 0);
        double[] loadings = correlations.times(main);
        UnaryOperator<double[]> correlator = correlations.correlator();
        double[][] sums = new double[kinds.size()][RUNS];
        Parallel.map(BATCHES, batch -> {
            RandomDraws draws = new RandomDraws(RandomDraws.DEFAULT_SEED, batch);
            double[] normals = new double[parts.size()];
            for (int run = batch * RUNS / BATCHES; run < (batch + 1) * RUNS / BATCHES; run++) {
                if (run % 64 == 0) {
                    Deadline.check();
                }
                Arrays.setAll(normals, k -> draws.normal());
                double[] scores = correlator.apply(normals);
                Vectors.addScaled(scores, GRID[run] - Vectors.dot(main, scores), loadings);
                addRun(tables, scores, sums, run);
            }
            return batch;
        });
        return Parallel.map(sums.length, kind -> WeightedOutcomes.of(sums[kind], WEIGHTS));
    }

    private static void addRun(List<double[][]> tables, double[] scores, double[][] sums, int run) {
        for (int part = 0; part < scores.length; part++) {
            double place = (scores[part] + REACH) * PER_UNIT;
            int below = Math.max(0, Math.min(2 * REACH * PER_UNIT - 1, (int) place));
            double[][] table = tables.get(part);
            for (int kind = 0; kind < sums.length; kind++) {
                sums[kind][run] += table[kind][below] + (place - below) * (table[kind][below + 1] - table[kind][below]);
            }
        }
    }
}
