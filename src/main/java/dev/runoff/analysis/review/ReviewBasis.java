package dev.runoff.analysis.review;

import static java.util.Objects.requireNonNull;

import dev.runoff.analysis.review.risk.ReserveRisk;
import dev.runoff.analysis.review.succession.OriginAges;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.Options;
import dev.runoff.triangle.Triangle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings that all segments of a review share. */
record ReviewBasis(
        Options options, boolean includeUnearned, @Nullable RiskAdjustmentSpec riskAdjustment) {

    static ReviewBasis of(ReviewRequest request) {
        return new ReviewBasis(
                Options.of(request.options(), Detail.SUMMARY),
                Boolean.TRUE.equals(request.includeUnearned()),
                request.riskAdjustment());
    }

    boolean discounts() {
        return options.discountRates() != null;
    }

    boolean chargesCapital() {
        return riskAdjustment != null && riskAdjustment.costOfCapital() != null;
    }

    /** Today's value of 1 that is paid after this many years, at the spot rate of the year in which that falls. */
    double discountFactor(double years) {
        List<Double> rates = options.discountRates();
        return rates == null ? 1 : Math.pow(1 + rates.get(Math.min((int) Math.ceil(years), rates.size()) - 1), -years);
    }

    ReviewFigures.@Nullable RiskAdjustment adjustment(ReserveRisk risk, double meanValue) {
        if (riskAdjustment == null) {
            return null;
        }
        Double asked = riskAdjustment.level();
        double amount = asked != null
                ? risk.marginAt(asked, meanValue)
                : requireNonNull(riskAdjustment.costOfCapital()) * risk.discountedCapital(this::discountFactor);
        double level = asked != null ? asked : risk.levelOf(meanValue + amount);
        return Double.isFinite(amount + level) ? new ReviewFigures.RiskAdjustment(amount, level) : null;
    }

    /** The share of an origin's ultimate that the reserve leaves out. */
    double shareLeftOut(Triangle triangle, int origin) {
        return includeUnearned ? 0 : OriginAges.unearnedShare(triangle, origin);
    }
}
