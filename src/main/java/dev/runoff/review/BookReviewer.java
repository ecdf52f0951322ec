package dev.runoff.review;

import dev.runoff.estimate.CashFlow;
import dev.runoff.estimate.Estimator;
import dev.runoff.estimate.ReserveWarnings;
import dev.runoff.findings.codes.ReviewCode;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.UltimateChange;
import dev.runoff.review.answer.WarningLog;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.change.ChangeParts;
import dev.runoff.review.change.PreviousReview;
import dev.runoff.review.derive.SelectionWarnings;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.ReviewChecks;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.ReviewWarning;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.request.Valuations;
import dev.runoff.review.total.GaussianCopula;
import dev.runoff.review.value.ReserveRisk;
import dev.runoff.work.Parallel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reviews every segment, and adds them up. */
final class BookReviewer {
    private final ReviewRequest request;
    private final Estimator estimator;
    private final ReviewBasis basis;
    private final WarningLog log = new WarningLog(null);

    BookReviewer(ReviewRequest request, Estimator estimator) {
        this.request = request;
        this.estimator = estimator;
        this.basis = ReviewBasis.of(request);
    }

    Review review() {
        List<SegmentPlan> plans = ReviewChecks.plans(request, "");
        Correlations correlations = Correlations.of(request.correlation(), plans.size(), "/correlation");
        PreviousReview previous =
                request.previous() == null ? null : new PreviousReview(request.previous(), plans, estimator);
        List<ReviewedSegment> segments =
                Parallel.map(plans.size(), k -> SegmentReviewer.review(plans.get(k), basis, previous, estimator));
        List<ReviewedSegment.BookShare> shares = segments.stream()
                .map(ReviewedSegment::share)
                .filter(Objects::nonNull)
                .toList();
        LocalDate valuation = Valuations.dateOf(plans);
        ReviewFigures total = null;
        List<CashFlow> calendar = List.of();
        UltimateChange change = null;
        if (shares.size() == segments.size()) {
            Reserves sum = Reserves.sum(
                    shares.stream().map(ReviewedSegment.BookShare::reserves).toList());
            total = total(sum, shares, correlations);
            calendar = basis.options().wantsParts() ? sum.payments().dated(valuation) : calendar;
            change = previous == null ? null : change(shares, previous);
        }
        warnAboutSegments(plans, segments, valuation);
        ReserveWarnings.aboutRates(log, basis.options().discountRates());
        List<ReviewWarning> warnings = new ArrayList<>(log.named());
        segments.forEach(segment -> warnings.addAll(segment.warnings()));
        return new Review(
                estimator.version(),
                valuation,
                total,
                calendar,
                change,
                segments.stream().map(ReviewedSegment::result).toList(),
                warnings);
    }

    private ReviewFigures total(Reserves sum, List<ReviewedSegment.BookShare> shares, Correlations correlations) {
        List<ReserveRisk> risks = shares.stream()
                .map(ReviewedSegment.BookShare::risk)
                .filter(Objects::nonNull)
                .toList();
        if (risks.size() < shares.size()) {
            return ReviewFigures.of(sum);
        }
        ReviewFigures total =
                GaussianCopula.join(risks, correlations, basis.discounts()).figures(sum, basis);
        if (shares.size() > 1) {
            SelectionWarnings.aboutRiskAdjustment(log, total);
            if (request.correlation() == null) {
                log.add(
                        ReviewCode.CORRELATION_ASSUMED,
                        "The segments' reserves were taken to have a correlation of " + Correlations.DEFAULT
                                + ". The book's standard error, quantiles and risk adjustment depend on it: give your own as correlation.");
            }
        }
        return total;
    }

    private @Nullable UltimateChange change(List<ReviewedSegment.BookShare> shares, PreviousReview previous) {
        List<ChangeParts> parts = new ArrayList<>();
        shares.forEach(share -> parts.add(share.change()));
        parts.addAll(previous.closedSegments(log));
        return parts.contains(null)
                ? null
                : ChangeParts.sum(parts).answer(true, basis.options().wantsParts());
    }

    private void warnAboutSegments(
            List<SegmentPlan> plans, List<ReviewedSegment> segments, @Nullable LocalDate valuation) {
        log.addNames(
                ReviewCode.SEGMENTS_FAILED,
                segments.stream()
                        .filter(segment -> segment.share() == null)
                        .map(segment -> segment.result().id())
                        .toList(),
                "The book has no total, because these segments have a problem: {}.");
        if (valuation != null) {
            log.addNames(
                    ReviewCode.VALUATION_ASSUMED,
                    plans.stream()
                            .filter(plan -> plan.spec().triangle().valuation() == null)
                            .map(SegmentPlan::id)
                            .toList(),
                    "These segments have no valuation date, and were taken to be at " + valuation
                            + " like the others: {}.");
        }
    }
}
