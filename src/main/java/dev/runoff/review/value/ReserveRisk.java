package dev.runoff.review.value;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.forecast.Distribution;
import dev.runoff.forecast.DistributionShape;
import dev.runoff.numeric.Vectors;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.block.DiscountCurve;
import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.block.Side;
import dev.runoff.review.block.Sides;
import dev.runoff.review.derive.StatedReserves;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.RiskAdjustmentSpec;
import dev.runoff.review.request.StatedSpec;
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

    /** A gross reserve near 0 must not blow the net risk up. */
    private static final double MOST_KEPT = 2;

    /** The errors of the years, whose squares share the variance in these proportions. */
    public static double[] splitOverYears(double standardError, double[] proportions) {
        double whole = Vectors.sum(proportions);
        return whole > 0
                ? Vectors.of(proportions.length, year -> standardError * Math.sqrt(proportions[year] / whole))
                : new double[] {standardError};
    }

    /** A stated reserve's variance runs off as it is paid. */
    static ReserveRisk stated(StatedSpec stated, Reserves block) {
        double error = requireNonNullElse(stated.standardError(), 0.0);
        Distribution reserve = DistributionShape.SKEWED.with(block.reserve(), error * error);
        double[] yearly = splitOverYears(error, StatedReserves.yearlyShares(stated));
        return new ReserveRisk(
                reserve,
                new RecentredDistribution(
                        reserve, block.reserve(), block.presentValue(), ratio(block.presentValue(), block.reserve())),
                error,
                yearly[0],
                yearly);
    }

    /** The gross risk, scaled to the net reserve. */
    public ReserveRisk net(Sides total) {
        Reserves gross = total.gross();
        Reserves net = total.of(Side.NET);
        double kept = keptShare(total);
        double keptValue =
                gross.presentValue() == 0 ? kept : Math.min(MOST_KEPT, ratio(net.presentValue(), gross.presentValue()));
        return new ReserveRisk(
                new RecentredDistribution(reserve, gross.reserve(), net.reserve(), kept),
                new RecentredDistribution(
                        presentValue, gross.presentValue(), net.presentValue(), kept == 0 ? 0 : keptValue),
                kept * standardError,
                kept * oneYearError,
                Vectors.scaled(yearlyErrors, kept));
    }

    /** The net error over the gross one. Where nothing is reserved, the ultimates tell. */
    public static double keptShare(Sides sides) {
        Figure figure = sides.gross().reserve() == 0 ? Figure.ULTIMATE : Figure.RESERVE;
        return Math.min(
                MOST_KEPT,
                ratio(
                        sides.gross().get(figure) - sides.ceded().get(figure),
                        sides.gross().get(figure)));
    }

    private static double ratio(double part, double whole) {
        return whole == 0 ? 1 : Math.max(0, part / whole);
    }

    /** The risk adjustment on a present value of this mean; null if none is asked for, or none can be had. */
    public ReviewFigures.@Nullable RiskAdjustment adjustment(double mean, ReviewBasis basis) {
        RiskAdjustmentSpec spec = basis.riskAdjustment();
        if (spec == null) {
            return null;
        }
        Double asked = spec.level();
        double amount = asked == null
                ? requireNonNull(spec.costOfCapital()) * discountedCapital(basis.curve())
                : standardError == 0 ? 0 : presentValue.quantiles(List.of(asked))[0] - mean;
        double level = asked != null ? asked : standardError == 0 ? 1 : presentValue.percentile(mean + amount);
        return Double.isFinite(amount + level) ? new ReviewFigures.RiskAdjustment(amount, level, null) : null;
    }

    /** The capital of all future years, each discounted from the end of its year. */
    private double discountedCapital(DiscountCurve curve) {
        return CAPITAL_MULTIPLE
                * Vectors.dot(yearlyErrors, Vectors.of(yearlyErrors.length, year -> curve.factor(year + 1)));
    }
}
