package dev.runoff.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.estimate.ReserveWarnings;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.BookingCode;
import dev.runoff.findings.codes.ReviewCode;
import dev.runoff.problem.Words;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.derive.SelectionWarnings;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.total.Group;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The warnings that concern the whole book. */
final class BookWarnings {
    private BookWarnings() {}

    static void addTo(Warnings warnings, ReviewRequest request, List<SegmentPlan> plans, Review review) {
        ReviewFigures total = review.total();
        if (total != null && total.standardError() != null && plans.size() > 1) {
            SelectionWarnings.aboutRiskAdjustment(warnings, total);
            boolean matters = review.segments().stream()
                            .filter(segment -> requireNonNullElse(
                                            requireNonNull(segment.total()).standardError(), 0.0)
                                    > 0)
                            .count()
                    > 1;
            if (request.correlation() == null && (matters || plans.stream().allMatch(SegmentPlan::hasTriangle))) {
                warnings.add(
                        ReviewCode.CORRELATION_ASSUMED,
                        "The segments' reserves were taken to have a correlation of " + Correlations.DEFAULT
                                + ". The book's standard error, quantiles and risk adjustment depend on it: give your own as correlation.");
            }
        }
        warnings.addNames(
                ReviewCode.SEGMENTS_FAILED,
                review.segments().stream()
                        .filter(segment -> segment.problem() != null)
                        .map(SegmentResult::id)
                        .toList(),
                "The book has no total, because these segments have a problem: {}.");
        warnings.addNames(
                ReviewCode.VALUATION_ASSUMED,
                ids(
                        plans,
                        plan -> review.valuation() != null
                                && plan.hasTriangle()
                                && plan.data().valuation() == null),
                "These segments have no valuation date, and were taken to be at " + review.valuation()
                        + " like the others: {}.");
        ReserveWarnings.aboutRates(
                warnings, request.options() == null ? null : request.options().discountRates());
        for (String tag : Group.allOf(plans).stream().map(Group::tag).distinct().toList()) {
            List<String> untagged = ids(plans, plan -> !plan.tags().containsKey(tag));
            if (!untagged.isEmpty()) {
                warnings.add(
                        BookingCode.TAG_MISSING,
                        "The groups of the tag " + Words.quote(tag)
                                + " do not add up to the book, because these segments lack it: " + Words.list(untagged)
                                + ".");
            }
        }
        ReviewRequest previous = request.previous();
        if (previous != null
                && (differ(previous.currency(), request.currency()) || differ(previous.unit(), request.unit()))) {
            warnings.add(
                    BookingCode.UNITS_DIFFER,
                    "The previous review names another currency or unit. Nothing is converted, so the change is wrong unless the amounts are in fact alike.");
        }
    }

    private static boolean differ(@Nullable Object one, @Nullable Object other) {
        return one != null && other != null && !one.equals(other);
    }

    private static List<String> ids(List<SegmentPlan> plans, Predicate<SegmentPlan> picks) {
        return plans.stream().filter(picks).map(SegmentPlan::id).toList();
    }
}
