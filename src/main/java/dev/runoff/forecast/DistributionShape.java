package dev.runoff.forecast;

import dev.runoff.numeric.Gaussian;
import dev.runoff.numeric.Vectors;
import java.util.List;

/** The family from which an analytic model's quantiles come. */
public enum DistributionShape {
    NORMAL,
    /** Lognormal, or normal where the mean is not positive. */
    SKEWED;

    public Distribution with(double mean, double variance) {
        double clipped = Math.max(variance, 0);
        if (this == NORMAL || !(mean > 0)) {
            return new Normal(mean, Math.sqrt(clipped));
        }
        return new Lognormal(mean, Math.sqrt(Math.log1p(clipped / mean / mean)));
    }

    private static double percentileOf(double distance, double spread) {
        if (spread == 0) {
            return (1 + Math.signum(distance)) / 2;
        }
        return Gaussian.probabilityBelow(distance / spread);
    }

    private record Normal(double mean, double spread) implements Distribution {
        @Override
        public String name() {
            return "normal";
        }

        @Override
        public double[] quantiles(List<Double> levels) {
            return Vectors.of(levels.size(), k -> mean + spread * Gaussian.quantile(levels.get(k)));
        }

        @Override
        public double percentile(double amount) {
            return percentileOf(amount - mean, spread);
        }
    }

    private record Lognormal(double mean, double logSpread) implements Distribution {
        @Override
        public String name() {
            return "lognormal";
        }

        @Override
        public double[] quantiles(List<Double> levels) {
            return Vectors.of(
                    levels.size(),
                    k -> mean * Math.exp(logSpread * (Gaussian.quantile(levels.get(k)) - logSpread / 2)));
        }

        @Override
        public double percentile(double amount) {
            return percentileOf(Math.log(Math.max(amount, 0) / mean) + logSpread * logSpread / 2, logSpread);
        }
    }
}
