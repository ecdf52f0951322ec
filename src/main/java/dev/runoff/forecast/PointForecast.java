package dev.runoff.forecast;

import dev.runoff.findings.Findings;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.triangle.Extent;
import dev.runoff.work.Cost;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forecast of a method that has means and no standard error. */
public record PointForecast(double[][] pointMeans, double[] tailTiming, double @Nullable [] expectedUltimates)
        implements Forecast {
    public PointForecast(double[][] pointMeans, double[] tailTiming) {
        this(pointMeans, tailTiming, null);
    }

    public static Fit fit(ModelSpec model, double[][] means, double[] tailTiming, Findings findings) {
        return new PointForecast(means, tailTiming).fit(model, findings);
    }

    /** Says in the findings that the model gives no error. */
    public Fit fit(ModelSpec model, Findings findings) {
        findings.warnings()
                .notes()
                .add(
                        ErrorCode.ERRORS_UNAVAILABLE,
                        model.type() + " has no standard error, so there are no errors or quantiles."
                                + " In a review, the risk model supplies them.");
        return new Fit(this, findings);
    }

    /** What such a method takes: a few passes over the layers, and the cash flows of a tail. */
    public static Cost cost(Extent extent) {
        double tailCells = extent.origins() * (double) ReserveSums.TAIL_MONTHS / extent.developmentMonths();
        return new Cost(400 * extent.cells() + 10 * tailCells, 120 * extent.cells() + 32 * tailCells);
    }

    @Override
    public Projection project(List<CellSum> sums) {
        Variance unknown = new Variance(Double.NaN, Double.NaN);
        return new Projection(
                pointMeans,
                sums.stream()
                        .map(sum -> new Outcome(
                                sum.of(pointMeans), unknown, DistributionShape.NORMAL.with(Double.NaN, Double.NaN)))
                        .toList());
    }
}
