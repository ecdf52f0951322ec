package dev.runoff.review;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.review.change.RollForward;
import dev.runoff.review.request.CededSpec;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.RollForwardRequest;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import java.util.LinkedHashMap;
import java.util.Map;

/** The work of a roll-forward. */
public record RollForwardJob(RollForwardRequest body) implements Computation<ReviewRequest> {
    @Override
    public Map<String, TriangleSpec> triangles() {
        Map<String, TriangleSpec> triangles =
                Computation.byPointer("items", body.items(), "/triangle", RollForwardRequest.Item::triangle);
        for (int k = 0; k < body.items().size(); k++) {
            CededSpec ceded = body.items().get(k).ceded();
            if (ceded != null && ceded.triangle() != null) {
                triangles.put("/items/" + k + "/ceded/triangle", ceded.triangle());
            }
        }
        body.previous()
                .alone()
                .triangles()
                .forEach((pointer, triangle) -> triangles.put("/previous" + pointer, triangle));
        return triangles;
    }

    @Override
    public Map<String, ModelSpec> fittedModels() {
        Map<String, ModelSpec> models = new LinkedHashMap<>();
        body.previous().alone().fittedModels().forEach((pointer, model) -> models.put("/previous" + pointer, model));
        return models;
    }

    @Override
    public void checkCounts(Limits limits) {
        Limits.require(body.items().size(), limits.items(), "/items", "items", "items");
        ReviewCost.checkCounts(body.previous().alone(), "/previous", limits);
    }

    @Override
    public Cost cost() {
        return ReviewCost.of(body);
    }

    @Override
    public ReviewRequest compute(Estimator estimator) {
        return new RollForward(body).next(previous -> new BookReviewer(previous, estimator).booked());
    }
}
