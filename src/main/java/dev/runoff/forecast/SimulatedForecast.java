package dev.runoff.forecast;

import dev.runoff.findings.Findings;
import dev.runoff.findings.codes.ReserveCode;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.RunningMoments;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import dev.runoff.work.Deadline;
import dev.runoff.work.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs a simulation in one pass that keeps only the sums asked for. The runs are cut into fixed batches with their own
 * random streams and merged in order, so the result does not depend on the number of threads.
 */
public record SimulatedForecast(
        Triangle triangle, Simulator simulator, int runs, long seed, Options options, Findings findings)
        implements Forecast {
    private static final int BATCHES = 16;
    /** Sums over a single origin share this many kept outcomes; their moments still use every run. */
    private static final int KEPT_FOR_ORIGINS = 4_000_000;

    private static final double NOISY = 0.02;

    /** What the pass costs, for a sampler that takes {@code perCell} operations for each cell of the square. */
    public static Cost cost(Extent extent, int runs, double perCell) {
        double kept = 2.0 * runs + Math.min(KEPT_FOR_ORIGINS, (double) runs * extent.origins());
        return new Cost(
                runs * (perCell * extent.cells() + 30.0 * (extent.origins() + extent.periods())),
                8 * kept + (8 * BATCHES + 40.0 * Parallel.threads()) * extent.cells());
    }

    @Override
    public double[] tailTiming() {
        return simulator.tailTiming();
    }

    @Override
    public double[][] pointMeans() {
        return simulator.pointForecast();
    }

    /** The first sum is the one that the simulation section describes. */
    @Override
    public Projection project(List<CellSum> asked) {
        List<CellSum> sums = Stream.concat(
                        asked.stream(), simulator.ownSums(asked.get(0).constant()).stream())
                .toList();
        double[][] kept = new double[sums.size()][];
        Arrays.setAll(kept, k -> new double[keptRuns(sums.get(k), k == 0)]);
        List<Batch> batches = Parallel.map(BATCHES, batch -> new Batch(sums, kept).run(batch));
        Batch all = batches.get(0);
        batches.subList(1, BATCHES).forEach(all::addAll);

        double[][] means = Matrices.copy(simulator.pointForecast());
        for (int origin = 0; origin < means.length; origin++) {
            for (int age = triangle.firstFuture(origin); age <= triangle.ages(); age++) {
                means[origin][age] = all.cellTotals[origin][age] / runs;
            }
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (int k = 0; k < sums.size(); k++) {
            double total = all.outcomes[k].variance();
            // The two parts add up to the total only in expectation, so they share it in proportion.
            double ofMeans = all.expectations[k].squares();
            double parameter = ofMeans > 0 ? total * (ofMeans / (ofMeans + all.noiseSquares[k])) : 0;
            double mean = k < asked.size() ? sums.get(k).of(means) : all.outcomes[k].mean();
            outcomes.add(
                    new Outcome(mean, new Variance(total - parameter, parameter), new EmpiricalDistribution(kept[k])));
        }
        simulator.report(outcomes.subList(asked.size(), sums.size()));
        summarise(new EmpiricalDistribution(kept[0]), outcomes.get(0), all.degenerate);
        return new Projection(means, outcomes.subList(0, asked.size()));
    }

    private int keptRuns(CellSum sum, boolean first) {
        if (first) {
            return runs;
        }
        if (!sum.wantsDistribution()) {
            return 0;
        }
        if (sum.size() == 0) {
            return 1;
        }
        return sum.endOfOrigin(0) == sum.size() ? Math.min(runs, KEPT_FOR_ORIGINS / triangle.origins()) : runs;
    }

    private void summarise(EmpiricalDistribution distribution, Outcome total, int degenerate) {
        findings.addSection(SimulationSummary.of(distribution, total.variance().total(), degenerate, options.levels()));
        if (degenerate > 0) {
            findings.warn(
                    ReserveCode.DEGENERATE_RUNS,
                    "In " + degenerate + " of " + runs
                            + " runs a column's resampled volume vanished or changed sign, so its"
                            + " factor kept the estimate. The spread is unreliable if these are"
                            + " many.");
        }
        double[] quartiles = distribution.quantiles(List.of(0.25, 0.5, 0.75));
        if (Math.abs(Vectors.withoutRounding(total.mean() - quartiles[1], Math.abs(total.mean()) * runs))
                > (quartiles[2] - quartiles[0]) / 2) {
            findings.warn(
                    ReserveCode.MEAN_FAR_FROM_MEDIAN,
                    "A few extreme runs pull the reserve far from the median outcome of " + Words.rough(quartiles[1])
                            + ". Prefer the quantiles to the mean and its error.");
        }
        double noise = Math.sqrt(total.variance().total() / runs);
        if (noise > NOISY * Math.abs(total.mean())) {
            findings.warn(
                    ReserveCode.SIMULATION_NOISY,
                    "The Monte Carlo error of the reserve is " + Words.rough(noise)
                            + ", so another seed gives a visibly different answer. Use more"
                            + " simulations, and prefer the quantiles to the mean.");
        }
    }

    private final class Batch {
        private final CellSum[] sums;
        private final double[][] kept;
        private final RunningMoments[] outcomes;
        private final RunningMoments[] expectations;
        private final double[] noiseSquares;
        private final double[][] cellTotals = new double[triangle.origins()][triangle.ages() + 1];
        private int degenerate;

        Batch(List<CellSum> sums, double[][] kept) {
            this.sums = sums.toArray(CellSum[]::new);
            this.kept = kept;
            this.outcomes = RunningMoments.array(sums.size());
            this.expectations = RunningMoments.array(sums.size());
            this.noiseSquares = new double[sums.size()];
        }

        Batch run(int batch) {
            RandomDraws draws = new RandomDraws(seed, batch);
            Simulator.Sampler sampler = simulator.newSampler();
            double[][] expected = new double[triangle.origins()][triangle.ages() + 2];
            double[][] outcome = new double[triangle.origins()][triangle.ages() + 2];
            int end = (int) ((long) runs * (batch + 1) / BATCHES);
            for (int run = (int) ((long) runs * batch / BATCHES); run < end; run++) {
                if (run % 16 == 0) {
                    Deadline.check();
                }
                degenerate += sampler.draw(run, draws, expected, outcome) ? 0 : 1;
                tally(run, expected, outcome);
            }
            return this;
        }

        private void tally(int run, double[][] expected, double[][] outcome) {
            for (int origin = 0; origin < cellTotals.length; origin++) {
                double[] totals = cellTotals[origin];
                for (int age = triangle.firstFuture(origin); age < totals.length; age++) {
                    totals[age] += outcome[origin][age];
                }
            }
            for (int k = 0; k < sums.length; k++) {
                double value = sums[k].of(outcome);
                outcomes[k].add(value);
                if (sums[k].wantsDistribution()) {
                    double mean = sums[k].of(expected);
                    expectations[k].add(mean);
                    noiseSquares[k] += (value - mean) * (value - mean);
                }
                if (run < kept[k].length) {
                    kept[k][run] = value;
                }
            }
        }

        void addAll(Batch later) {
            degenerate += later.degenerate;
            for (int k = 0; k < sums.length; k++) {
                outcomes[k].addAll(later.outcomes[k]);
                expectations[k].addAll(later.expectations[k]);
                noiseSquares[k] += later.noiseSquares[k];
            }
            for (int origin = 0; origin < cellTotals.length; origin++) {
                Vectors.addScaled(cellTotals[origin], 1, later.cellTotals[origin]);
            }
        }
    }
}
