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
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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

    /** For a book, and the cheaper one for each of its groups, of which there may be many. */
    public static final GaussianCopula FINE = new GaussianCopula(RUNS);

    public static final GaussianCopula COARSE = new GaussianCopula(RUNS / 8);

    private final int runs;
    private final double[] grid;
    private final double[] weights;

    private GaussianCopula(int runs) {
        this.runs = runs;
        this.grid = Vectors.of(runs, run -> WIDENING * Gaussian.quantile((run + 0.5) / runs));
        this.weights = Vectors.of(runs, run -> Math.exp(grid[run] * grid[run] * (1 / (WIDENING * WIDENING) - 1) / 2));
    }

    /**
     * The risk of each list's sum, with the standard errors added up by the correlations themselves. The lists are of the same
     * segments, gross first, and share their draws.
     */
    public List<ReserveRisk> join(List<List<ReserveRisk>> sides, Correlations correlations, boolean discounted) {
        List<List<Distribution>> summands = new ArrayList<>();
        for (List<ReserveRisk> parts : sides) {
            summands.add(parts.stream().map(ReserveRisk::reserve).toList());
            if (discounted) {
                summands.add(parts.stream().map(ReserveRisk::presentValue).toList());
            }
        }
        double[] errors =
                sides.get(0).stream().mapToDouble(ReserveRisk::standardError).toArray();
        List<Distribution> sums = Arrays.stream(errors).filter(part -> part > 0).count() <= 1
                ? summands.stream().map(parts -> shifted(parts, errors)).toList()
                : simulated(summands, correlations, errors);
        int each = sums.size() / sides.size();
        return IntStream.range(0, sides.size())
                .mapToObj(side ->
                        joined(sides.get(side), sums.get(side * each), sums.get(side * each + each - 1), correlations))
                .toList();
    }

    private static ReserveRisk joined(
            List<ReserveRisk> parts, Distribution reserve, Distribution presentValue, Correlations correlations) {
        Function<ToDoubleFunction<ReserveRisk>, Double> variance =
                error -> correlations.variance(parts.stream().mapToDouble(error).toArray());
        double error = Math.sqrt(variance.apply(ReserveRisk::standardError));
        int years = parts.stream()
                .mapToInt(part -> part.yearlyErrors().length)
                .max()
                .orElse(0);
        double[] yearly = Vectors.of(
                years,
                year -> variance.apply(part -> year < part.yearlyErrors().length ? part.yearlyErrors()[year] : 0));
        return new ReserveRisk(
                reserve,
                presentValue,
                error,
                Math.sqrt(variance.apply(ReserveRisk::oneYearError)),
                ReserveRisk.splitOverYears(error, yearly));
    }

    /** With one uncertain part at most, the sum is exact. */
    private static Distribution shifted(List<Distribution> parts, double[] errors) {
        int uncertain = IntStream.range(0, errors.length)
                .filter(k -> errors[k] > 0)
                .findFirst()
                .orElse(0);
        double certain = IntStream.range(0, errors.length)
                .filter(k -> k != uncertain)
                .mapToDouble(k -> parts.get(k).quantiles(List.of(0.5))[0])
                .sum();
        return new RecentredDistribution(parts.get(uncertain), 0, certain, 1);
    }

    private List<Distribution> simulated(List<List<Distribution>> kinds, Correlations correlations, double[] errors) {
        List<double[][]> tables = Parallel.map(
                errors.length,
                k -> kinds.stream().map(parts -> parts.get(k).quantiles(LEVELS)).toArray(double[][]::new));
        // Where the parts cancel there is no main combination, and the weights then only cost a little precision.
        double spread = Math.sqrt(correlations.variance(errors));
        double[] main = Vectors.scaled(errors, spread > 1e-6 * Vectors.sum(errors) ? 1 / spread : 0);
        double[] loadings = correlations.times(main);
        UnaryOperator<double[]> correlator = correlations.correlator();
        double[][] sums = new double[kinds.size()][runs];
        Parallel.map(BATCHES, batch -> {
            RandomDraws draws = new RandomDraws(RandomDraws.DEFAULT_SEED, batch);
            double[] normals = new double[errors.length];
            for (int run = batch * runs / BATCHES; run < (batch + 1) * runs / BATCHES; run++) {
                if (run % 64 == 0) {
                    Deadline.check();
                }
                Arrays.setAll(normals, k -> draws.normal());
                double[] scores = correlator.apply(normals);
                Vectors.addScaled(scores, grid[run] - Vectors.dot(main, scores), loadings);
                addRun(tables, scores, sums, run);
            }
            return batch;
        });
        return Parallel.map(sums.length, kind -> WeightedOutcomes.of(sums[kind], weights));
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
