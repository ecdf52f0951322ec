package dev.runoff.review.request;

import dev.runoff.work.Deadline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the selections come to for one origin.
 *
 * @param weights by the methods' names; under a set ultimate they only time its payments
 */
public record OriginChoice(
        Map<String, Double> weights,
        @Nullable Double ultimate,
        @Nullable String note) {

    /** The choice for each origin. Later selections win, and the first method holds where there is none. */
    public static List<OriginChoice> allOf(SegmentPlan plan, List<String> origins) {
        Map<String, OriginChoice> choices = new LinkedHashMap<>();
        OriginChoice first = new OriginChoice(Map.of(plan.methods().get(0).name(), 1.0), null, null);
        origins.forEach(origin -> choices.put(origin, first));
        for (SelectionSpec selection : plan.selections()) {
            Deadline.check();
            for (String origin : selection.among(origins)) {
                choices.computeIfPresent(origin, (label, before) -> before.after(selection));
            }
        }
        return List.copyOf(choices.values());
    }

    public static boolean anyWeighs(List<OriginChoice> choices, String method) {
        return choices.stream().anyMatch(choice -> choice.weight(method) > 0);
    }

    public double weight(String method) {
        return weights.getOrDefault(method, 0.0);
    }

    private OriginChoice after(SelectionSpec selection) {
        if (selection.weights() != null) {
            return new OriginChoice(selection.weights(), null, selection.note());
        }
        return new OriginChoice(
                weights, selection.ultimate() != null ? selection.ultimate() : ultimate, selection.note());
    }
}
