package dev.runoff.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.estimate.Estimator;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.WarningLog;
import dev.runoff.review.change.PreviousReview;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.request.HistoryEntry;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.ReviewChecks;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.ReviewWarning;
import dev.runoff.review.request.ScenarioSpec;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Parallel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reviews every segment, and has the book add them up. */
final class BookReviewer {
    private final ReviewRequest request;
    private final Estimator estimator;
    private final List<SegmentPlan> plans;
    private final Correlations correlations;
    private final WarningLog log = new WarningLog(null);

    BookReviewer(ReviewRequest request, Estimator estimator) {
        this.request = request;
        this.estimator = estimator;
        this.plans = ReviewChecks.plans(request, "");
        this.correlations = Correlations.of(request.correlation(), plans.size(), "/correlation");
    }

    Review review() {
        ReviewBasis basis = ReviewBasis.of(request);
        List<ScenarioSpec> scenarios = requireNonNullElse(request.scenarios(), List.of());
        PreviousReview previous =
                request.previous() == null ? null : new PreviousReview(request.previous(), plans, estimator);
        List<ReviewedSegment> segments = reviewed(new SegmentReviewer(basis, scenarios, previous, estimator, true));
        ReviewedBook book = new ReviewedBook(plans, segments, correlations, basis, previous, log);
        Review review = book.answer(estimator.version(), scenarios);
        BookWarnings.addTo(log, request, plans, review);
        List<ReviewWarning> warnings = new ArrayList<>(log.named());
        segments.forEach(segment -> warnings.addAll(segment.log().named()));
        return review.withWarnings(warnings);
    }

    /** The figures of each segment that has some, as an entry of history. */
    Map<String, HistoryEntry> booked() {
        ReviewBasis asked = ReviewBasis.of(request);
        ReviewBasis basis = asked.totalsAt(asked.options().discountRates());
        List<ReviewedSegment> segments =
                reviewed(new SegmentReviewer(basis, List.of(), null, estimator, basis.riskAdjustment() != null));
        ReviewedBook book = new ReviewedBook(plans, segments, correlations, basis, null, log);
        Map<String, HistoryEntry> entries = new HashMap<>();
        IntStream.range(0, plans.size())
                .forEach(k -> Optional.ofNullable(book.entry(k))
                        .ifPresent(entry -> entries.put(plans.get(k).id(), entry)));
        return entries;
    }

    private List<ReviewedSegment> reviewed(SegmentReviewer reviewer) {
        double[] sizes = plans.stream()
                .mapToDouble(plan -> reviewer.scenarios().isEmpty() ? 1 : sizeOfPart(plan))
                .toArray();
        Map<String, Double> wholes = new HashMap<>();
        IntStream.range(0, sizes.length)
                .forEach(k -> Optional.ofNullable(plans.get(k).spec().sharesExposure())
                        .ifPresent(key -> wholes.merge(key, sizes[k], Double::sum)));
        return Parallel.map(plans.size(), k -> {
            String key = plans.get(k).spec().sharesExposure();
            return reviewer.review(plans.get(k), key == null ? 1 : sizes[k] / requireNonNull(wholes.get(key)));
        });
    }

    /** The parts of one exposure share it by their known amounts, and alike if they have none. */
    private static double sizeOfPart(SegmentPlan plan) {
        Triangle triangle =
                plan.spec().sharesExposure() == null ? null : plan.triangle().value();
        return Double.MIN_NORMAL
                + (triangle == null
                        ? 0
                        : triangle.layer(triangle.has(Measure.INCURRED) ? Measure.INCURRED : Measure.PAID)
                                .size());
    }
}
