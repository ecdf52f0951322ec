package dev.runoff.review.value;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Figures;
import dev.runoff.forecast.Distribution;
import dev.runoff.forecast.Quantile;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.block.DiscountCurve;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.RiskAdjustmentSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of a segment's or the book's selected reserve.
 *
 * @param oneYearError NaN if a risk model has no one-year view
 * @param yearlyErrors the standard error that runs off in each future year
 */
public record ReserveRisk(
        Distribution reserve,
        Distribution presentValue,
        double standardError,
        double oneYearError,
        double[] yearlyErrors) {
    /** The normal quantile at 99.5%. */
    private static final double CAPITAL_MULTIPLE = 2.576;

    /** The errors of the years, whose squares share the variance in these proportions. */
    public static double[] splitOverYears(double standardError, double[] proportions) {
        double whole = Vectors.sum(proportions);
        return whole > 0
                ? Vectors.of(proportions.length, year -> standardError * Math.sqrt(proportions[year] / whole))
                : new double[] {standardError};
    }

    /** The block's figures with this risk. */
    public ReviewFigures figures(Reserves block, ReviewBasis basis) {
        return ReviewFigures.of(block)
                .with(figures -> figures.standardError(Figures.orAbsent(standardError))
                        .quantiles(Quantile.of(reserve, basis.options().levels()))
                        .riskAdjustment(adjustment(block.presentValue(), basis)));
    }

    /** The risk adjustment on a present value of this mean; null if none is asked for, or none can be had. */
    private ReviewFigures.@Nullable RiskAdjustment adjustment(double mean, ReviewBasis basis) {
        RiskAdjustmentSpec spec = basis.riskAdjustment();
        if (spec == null) {
            return null;
        }
        Double asked = spec.level();
        double amount = asked == null
                ? requireNonNull(spec.costOfCapital()) * discountedCapital(basis.curve())
                : standardError == 0 ? 0 : presentValue.quantiles(List.of(asked))[0] - mean;
        double level = asked != null ? asked : standardError == 0 ? 1 : presentValue.percentile(mean + amount);
        return Double.isFinite(amount + level) ? new ReviewFigures.RiskAdjustment(amount, level) : null;
    }

    /** The capital of all future years, each discounted from the end of its year. */
    private double discountedCapital(DiscountCurve curve) {
        return CAPITAL_MULTIPLE
                * Vectors.dot(yearlyErrors, Vectors.of(yearlyErrors.length, year -> curve.factor(year + 1)));
    }
}
