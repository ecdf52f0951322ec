package dev.runoff.model.settlement;

import dev.runoff.numeric.ChainMixing;
import dev.runoff.numeric.HamiltonianSampler;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.numeric.RunningMoments;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Extent;
import dev.runoff.work.Cost;
import dev.runoff.work.Parallel;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The posterior draws of γ and the columns' variances, by chain. */
record PosteriorChains(List<List<Draw>> chains) {
    private static final int CHAINS = 4;
    private static final int WARM_UP = 160;
    private static final int SHORTEST = 100;
    private static final int LONGEST = 2500;
    /** Each draw serves about this many simulated outcomes, which draw their own linear parameters. */
    private static final int RUNS_PER_DRAW = 4;
    /** Large triangles get shorter chains, so that sampling stays near this many operations. */
    private static final double BUDGET = 1e10;

    private static final double TYPICAL_LEAPS = 10;

    record Draw(double gamma, double[] variances) {}

    static int length(Extent extent, int simulations) {
        double affordable = BUDGET / (CHAINS * TYPICAL_LEAPS * gradientCost(extent));
        return (int) Math.max(
                SHORTEST, Math.min(Math.min(LONGEST, affordable), (double) simulations / (CHAINS * RUNS_PER_DRAW)));
    }

    static Cost cost(Extent extent, int simulations) {
        double ages = extent.ages();
        int length = length(extent, simulations);
        return new Cost(
                CHAINS * (WARM_UP + length) * (TYPICAL_LEAPS + 1) * gradientCost(extent),
                CHAINS * length * (8 * ages + 60) + Parallel.threads() * (40 * ages * ages + 8 * extent.cells()));
    }

    static PosteriorChains run(LogRatios data, int length, long seed) {
        return new PosteriorChains(Parallel.map(CHAINS, chain -> {
            // Streams below 0 are the chains', and those from 0 up belong to the simulated outcomes.
            RandomDraws draws = new RandomDraws(seed, -1L - chain);
            double[] scales = Vectors.filled(data.ages() + 1, 1);
            scales[data.ages()] = MarginalPosterior.GAMMA_SD / Math.max(1, data.years(data.values().length) / 3);
            HamiltonianSampler sampler =
                    new HamiltonianSampler(new MarginalPosterior(data), start(data, draws), scales, draws);
            sampler.warmUp(WARM_UP);
            return Stream.generate(sampler::next)
                    .limit(length)
                    .map(point -> new Draw(point[data.ages()], MarginalPosterior.variances(point)))
                    .toList();
        }));
    }

    List<Draw> all() {
        return chains.stream().flatMap(List::stream).toList();
    }

    ChainMixing mixing(ToDoubleFunction<Draw> quantity) {
        return ChainMixing.of(chains.stream()
                .map(chain -> chain.stream().mapToDouble(quantity).toArray())
                .toArray(double[][]::new));
    }

    private static double gradientCost(Extent extent) {
        double ages = extent.ages();
        return 2000 + 15 * extent.cells() + ages * ages * (ages + extent.origins()) / 3;
    }

    /** Each aₖ starts near the variance of its column's log link ratios, scattered so that the chains begin apart. */
    private static double[] start(LogRatios data, RandomDraws draws) {
        double[] start = new double[data.ages() + 1];
        double step = 0.01;
        for (int age = 0; age < data.ages(); age++) {
            RunningMoments links = new RunningMoments();
            for (double[] row : data.values()) {
                if (age + 1 < row.length && !Double.isNaN(row[age + 1] - row[age])) {
                    links.add(row[age + 1] - row[age]);
                }
            }
            step = links.count() < 2 ? step : Math.max(MarginalPosterior.LEAST_STEP, Math.min(0.5, links.variance()));
            start[age] = Math.log(step) + draws.normal();
        }
        start[data.ages()] = 0.1 * MarginalPosterior.GAMMA_SD * draws.normal();
        return start;
    }
}
