package dev.runoff.forecast;

import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.List;

/** A forecast whose errors have a closed form. Such a model can also take part in a portfolio. */
public interface AnalyticForecast extends Forecast {

    /** The expected increment of every cell, the tail last. */
    double[][] means();

    Variance variance(CellSum sum);

    /**
     * The covariance of the cells, observed and future, with the loadings by which they move the sum's error to first
     * order (Cator and Lous 2013). What they leave unexplained is independent of other lines.
     */
    List<CellBlock> linearise(CellSum sum);

    default DistributionShape shape() {
        return DistributionShape.SKEWED;
    }

    @Override
    default double[][] pointMeans() {
        return means();
    }

    @Override
    default double[] tailTiming() {
        return new double[0];
    }

    @Override
    default Projection project(List<CellSum> sums) {
        double[][] means = means();
        List<Outcome> outcomes = new ArrayList<>(sums.size());
        for (CellSum sum : sums) {
            Deadline.check();
            double mean = sum.of(means);
            Variance variance = sum.size() == 0 ? new Variance(0, 0) : variance(sum);
            outcomes.add(new Outcome(mean, variance, shape().with(mean, variance.total())));
        }
        return new Projection(means, outcomes);
    }
}
