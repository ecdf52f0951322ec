package dev.runoff.review.value;

import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ReviewCode;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Distribution;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.ReserveSums;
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
    private final MethodFits.FittedMethod fit;

    public RiskModel(ModelSpec model, MethodFits fits, ReviewBasis basis) {
        this.triangle = fits.triangle();
        this.basis = basis;
        this.fit = fits.project(model, this::sums);
    }

    public List<Warning> warnings() {
        return fit.warnings();
    }

    /**
     * The risk of the segment's total, or null if the model has no finite error.
     *
     * @param runOff the proportions in which the variance runs off over the years
     */
    @Nullable
    public ReserveRisk around(Reserves selected, double[] runOff, Warnings warnings) {
        Outcome total = fit.outcomes().get(0);
        double error = errorOf(total);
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
        Distribution reserve = new RecentredDistribution(total.distribution(), total.mean(), selected.reserve(), scale);
        Distribution presentValue = reserve;
        if (basis.discounts()) {
            Outcome value = fit.outcomes().get(1);
            // The selection may pay sooner or later than the risk model, which moves the present value's error too.
            double timing = (selected.presentValue() / selected.reserve()) / (value.mean() / total.mean());
            presentValue = new RecentredDistribution(
                    value.distribution(),
                    value.mean(),
                    selected.presentValue(),
                    !shifted && timing > 0 && Double.isFinite(timing) ? scale * timing : scale);
        }
        return new ReserveRisk(reserve, presentValue, scale * error, ReserveRisk.splitOverYears(scale * error, runOff));
    }

    /** The standard error of an origin's selected reserve, by the same rule as the total's. */
    public double standardError(int origin, double selected) {
        double error = errorOf(fit.outcomes().get((basis.discounts() ? 2 : 1) + origin));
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
        return fit.forecast().unpaid(origin) - fit.forecast().ultimate(origin) * basis.shareLeftOut(triangle, origin);
    }

    private static double errorOf(Outcome outcome) {
        return Math.sqrt(Math.max(outcome.variance().total(), 0));
    }

    /** The total, the present value if there are rates, and each origin if those are reported. */
    private List<CellSum> sums(ReserveSums sums) {
        List<CellSum> wanted = new ArrayList<>(List.of(earned(sums.total(), CellSum.withDistribution())));
        List<Double> rates = basis.options().discountRates();
        if (rates != null) {
            wanted.add(earned(sums.discounted(rates), CellSum.withDistribution()));
        }
        for (int origin = 0; basis.options().wantsParts() && origin < triangle.origins(); origin++) {
            wanted.add(earned(sums.origin(origin), CellSum.withMoments()));
        }
        return wanted;
    }

    /** A reserve for a share of an origin's ultimate has that share of its error. */
    private CellSum earned(CellSum whole, CellSum target) {
        for (int entry = 0; entry < whole.size(); entry++) {
            int origin = whole.origin(entry);
            target.add(origin, whole.age(entry), whole.weight(entry) * (1 - basis.shareLeftOut(triangle, origin)));
        }
        return target;
    }
}
