package dev.runoff.numeric;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** One seeded stream of random numbers. Streams of different numbers are independent, whichever thread reads them. */
public final class RandomDraws {
    /** The seed of a request that gives none. */
    public static final long DEFAULT_SEED = 1;

    private static final double LARGEST_POISSON_MEAN = 1e9;
    private static final long STREAM_SPACING = 0x632BE59BD9B4E019L;

    private final UniformRandomProvider uniform;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final ZigguratSampler.Exponential exponential;

    public RandomDraws(long seed, long stream) {
        long mixed = RandomSource.SPLIT_MIX_64.create(seed).nextLong() + stream * STREAM_SPACING;
        this.uniform = RandomSource.XO_RO_SHI_RO_128_PP.create(mixed);
        this.normal = ZigguratSampler.NormalizedGaussian.of(uniform);
        this.exponential = ZigguratSampler.Exponential.of(uniform);
    }

    public double uniform() {
        return uniform.nextDouble();
    }

    /** A whole number from 0 up to, but not including, {@code bound}. The bias is below bound / 2³². */
    public int below(int bound) {
        return (int) (((uniform.nextLong() >>> 32) * bound) >>> 32);
    }

    public double normal() {
        return normal.sample();
    }

    /**
     * A gamma variate of scale 1, by Marsaglia and Tsang (2000). Commons fixes the shape when it builds a sampler, and
     * here the shape changes with every draw.
     */
    public double gamma(double shape) {
        if (shape < 1) {
            return gammaFromShapeOne(shape + 1) * Math.exp(-exponential.sample() / shape);
        }
        return gammaFromShapeOne(shape);
    }

    /** A Poisson variate. Beyond the range of Commons' sampler, the normal is as good. */
    public double poisson(double mean) {
        if (mean > 0 && mean <= LARGEST_POISSON_MEAN) {
            return PoissonSampler.of(uniform, mean).sample();
        }
        return Math.rint(mean + Math.sqrt(mean) * normal());
    }

    private double gammaFromShapeOne(double shape) {
        if (!Double.isFinite(shape)) {
            return shape;
        }
        double centre = shape - 1.0 / 3;
        double spread = 1 / Math.sqrt(9 * centre);
        while (true) {
            double score = normal.sample();
            double root = 1 + spread * score;
            if (root > 0) {
                double cube = root * root * root;
                double square = score * score;
                double level = uniform.nextDouble();
                if (level < 1 - 0.0331 * square * square
                        || Math.log(level) < 0.5 * square + centre * (1 - cube + Math.log(cube))) {
                    return centre * cube;
                }
            }
        }
    }
}
