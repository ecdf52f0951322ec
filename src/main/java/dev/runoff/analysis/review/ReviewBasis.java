package dev.runoff.analysis.review;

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

    /** The share of an origin's ultimate that the reserve leaves out. */
    double shareLeftOut(Triangle triangle, int origin) {
        return includeUnearned ? 0 : OriginAges.unearnedShare(triangle, origin);
    }
}
