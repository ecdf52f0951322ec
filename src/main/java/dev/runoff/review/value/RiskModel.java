package dev.runoff.review.value;

import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ReviewCode;
import dev.runoff.forecast.Distribution;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.Outcome;
import dev.runoff.model.chainladder.OneYear;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Words;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.select.MethodFits;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A segment's risk model, whose distribution is laid around the selected reserve. */
public final class RiskModel {
    /** A reserve below this share of the other reserve, or of the standard error, is too near 0 to scale by. */
    private static final double NEAR_ZERO = 0.1;

    /** Reserves that differ by more than this factor cannot both be near the truth. */
    private static final double FAR_APART = 2;

    private final Triangle triangle;
    private final ReviewBasis basis;
    private final ModelSpec model;
    private final MethodFits.FittedMethod fit;
    private final EarnedSums sums;

    public RiskModel(ModelSpec model, MethodFits fits, ReviewBasis basis) {
        this.triangle = fits.triangle();
        this.basis = basis;
        this.model = model;
        List<EarnedSums> made = new ArrayList<>();
        // A simulation gives its one-year view only among its parts.
        this.fit = fits.project(model, model.runs() > 0 ? Options.BARE : Options.TOTALS, fitted -> {
            made.add(new EarnedSums(triangle, fitted, basis));
            return made.get(0).sums();
        });
        this.sums = made.get(0);
    }

    public List<Warning> warnings() {
        return fit.warnings();
    }

    /** The risk of the segment's total, or null if the model has no finite error. */
    public @Nullable ReserveRisk around(Reserves selected, Estimator estimator, Warnings warnings) {
        Outcome total = fit.outcomes().get(0);
        double error = errorOf(sums.variance(fit.outcomes()));
        if (!Double.isFinite(error)) {
            return null;
        }
        double own = IntStream.range(0, triangle.origins())
                .mapToDouble(this::ownReserve)
                .sum();
        double scale = scale(selected.reserve(), own, error);
        boolean shifted = Double.isNaN(scale);
        if (shifted) {
            scale = 1;
            warnings.add(
                    ReviewCode.RISK_SHIFTED,
                    "The selected reserve is " + Words.rough(selected.reserve()) + " and the risk model's is "
                            + Words.rough(own)
                            + ". One is too near 0, or below it, to scale by, so the distribution was shifted and keeps"
                            + " the model's standard error of " + Words.rough(error) + ".");
        } else if (Math.max(scale, 1 / scale) > FAR_APART) {
            warnings.add(
                    ReviewCode.RESERVE_FAR_FROM_RISK_MODEL,
                    "The selected reserve is " + Words.rough(selected.reserve()) + " and the risk model's is "
                            + Words.rough(own) + ", so the standard error and the risk adjustment were multiplied by "
                            + Words.rough(scale)
                            + ". Compare the methods and check any ultimate that you set. If the selection stands, give as risk a model that agrees with it.");
        }
        double ofCells = errorOf(total.variance().total());
        double spread = ofCells > 0 ? scale * (error / ofCells) : scale;
        Distribution reserve =
                new RecentredDistribution(total.distribution(), total.mean(), selected.reserve(), spread);
        Distribution presentValue = reserve;
        if (basis.discounts()) {
            Outcome value = fit.outcomes().get(1);
            // The selection may pay sooner or later than the risk model, which moves the present value's error too.
            double timing = (selected.presentValue() / selected.reserve()) / (value.mean() / total.mean());
            presentValue = new RecentredDistribution(
                    value.distribution(),
                    value.mean(),
                    selected.presentValue(),
                    !shifted && timing > 0 && Double.isFinite(timing) ? spread * timing : spread);
        }
        double[] ofModel = sums.fit.forecast().runOff(sums.weights);
        double[] runOff = ofModel != null && Vectors.sum(ofModel) > 0
                ? ofModel
                : basis.chargesCapital()
                        ? VarianceRunOff.of(triangle, model, selected.payments(), estimator, warnings)
                        : new double[0];
        return new ReserveRisk(
                reserve,
                presentValue,
                scale * error,
                scale * error * oneYearShare(ofModel),
                ReserveRisk.splitOverYears(scale * error, runOff));
    }

    /** The one-year error over the whole one; NaN if the model has no one-year view. */
    private double oneYearShare(double @Nullable [] runOff) {
        if (runOff != null) {
            return Vectors.sum(runOff) == 0 ? 0 : Math.sqrt(runOff[0] / Vectors.sum(runOff));
        }
        double whole = errorOf(sums.wholeVariance(fit.outcomes()));
        return sums.fit
                .findings()
                .section(OneYear.class)
                .map(OneYear::standardError)
                .map(error -> whole == 0 ? 0 : Math.min(1, error / whole))
                .orElse(Double.NaN);
    }

    /** The standard error of an origin's selected reserve, by the same rule as the total's. */
    public double standardError(int origin, double selected) {
        double error = errorOf(sums.variance(fit.outcomes(), origin));
        double scale = scale(selected, ownReserve(origin), error);
        return Double.isNaN(scale) ? error : scale * error;
    }

    /** The selected reserve over the model's own; NaN where the distribution must be shifted instead. */
    private double scale(double selected, double own, double error) {
        if (Math.abs(selected - own) <= 1e-12 * (triangle.amounts().size() + Math.abs(own))) {
            return 1;
        }
        return Math.min(selected, own) > NEAR_ZERO * Math.max(error, Math.max(selected, own))
                ? selected / own
                : Double.NaN;
    }

    private double ownReserve(int origin) {
        return fit.forecast().unpaid(origin)
                - (basis.includeUnearned() ? 0 : fit.forecast().unearned(origin));
    }

    private static double errorOf(double variance) {
        return Math.sqrt(Math.max(variance, 0));
    }
}
