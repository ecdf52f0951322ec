package dev.runoff.review;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.review.answer.Review;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import java.util.Map;

/** The work of a review. */
public record ReviewJob(ReviewRequest body) implements Computation<Review> {
    @Override
    public Map<String, TriangleSpec> triangles() {
        return body.triangles();
    }

    @Override
    public Map<String, ModelSpec> fittedModels() {
        return body.fittedModels();
    }

    @Override
    public void checkCounts(Limits limits) {
        ReviewCost.checkCounts(body, "", limits);
    }

    @Override
    public Cost cost() {
        return ReviewCost.of(body);
    }

    @Override
    public Review compute(Estimator estimator) {
        return new BookReviewer(body, estimator).review();
    }
}
