package dev.runoff.review.request;

import dev.runoff.forecast.Detail;
import dev.runoff.forecast.Options;
import dev.runoff.review.block.DiscountCurve;
import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Reserves;
import dev.runoff.triangle.Triangle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings that all segments of a review share.
 *
 * @param hasExpenses whether any segment has expenses, so that all show them
 * @param cedes the same for reinsurance, today or in the previous review
 */
public record ReviewBasis(
        Options options,
        boolean includeUnearned,
        @Nullable RiskAdjustmentSpec riskAdjustment,
        boolean hasExpenses,
        boolean cedes) {

    public static ReviewBasis of(ReviewRequest request) {
        return new ReviewBasis(
                Options.of(request.options(), Detail.SUMMARY),
                Boolean.TRUE.equals(request.includeUnearned()),
                request.riskAdjustment(),
                request.expenses() != null
                        || request.segments().stream().anyMatch(segment -> segment.expenses() != null),
                request.segments().stream().anyMatch(segment -> segment.ceded() != null)
                        || (request.previous() != null && of(request.previous()).cedes));
    }

    /** The same basis, with these rates and for the totals alone. */
    public ReviewBasis totalsAt(@Nullable List<Double> rates) {
        return new ReviewBasis(
                new Options(List.of(), rates, Detail.TOTALS), includeUnearned, riskAdjustment, hasExpenses, cedes);
    }

    public boolean discounts() {
        return options.discountRates() != null;
    }

    public boolean chargesCapital() {
        return riskAdjustment != null && riskAdjustment.costOfCapital() != null;
    }

    public DiscountCurve curve() {
        return DiscountCurve.of(options.discountRates());
    }

    /** The blocks with their present values, which are absent without discount rates. */
    public List<Reserves> discounted(List<Reserves> blocks) {
        return discounts()
                ? Reserves.discounted(blocks, curve())
                : blocks.stream()
                        .map(block -> block.with(Figure.DISCOUNTED, Double.NaN))
                        .toList();
    }

    /** The share of an origin's ultimate that the reserve leaves out. */
    public double shareLeftOut(Triangle triangle, int origin) {
        return includeUnearned ? 0 : triangle.unearnedShare(origin);
    }
}
