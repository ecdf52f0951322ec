package dev.runoff.review.value;

import dev.runoff.forecast.Distribution;
import dev.runoff.numeric.Vectors;
import java.util.List;

/** A distribution whose mean is moved to {@code newMean}, and whose distances from it are multiplied by a scale above 0. */
public record RecentredDistribution(Distribution source, double oldMean, double newMean, double scale)
        implements Distribution {

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public double[] quantiles(List<Double> levels) {
        double[] quantiles = source.quantiles(levels);
        return Vectors.of(quantiles.length, k -> newMean + scale * (quantiles[k] - oldMean));
    }

    @Override
    public double percentile(double amount) {
        return source.percentile(oldMean + (amount - newMean) / scale);
    }
}
