package dev.runoff.review.total;

import dev.runoff.review.request.SegmentPlan;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** One value of a tag. */
public record Group(String tag, String value) {

    /** The groups of all these segments: tag by tag, each in the order in which it first comes. */
    public static List<Group> allOf(List<SegmentPlan> plans) {
        Map<String, Set<String>> values = new LinkedHashMap<>();
        plans.forEach(plan -> plan.tags()
                .forEach((tag, value) -> values.computeIfAbsent(tag, first -> new LinkedHashSet<>())
                        .add(value)));
        return values.entrySet().stream()
                .flatMap(tag -> tag.getValue().stream().map(value -> new Group(tag.getKey(), value)))
                .toList();
    }

    public boolean holds(SegmentPlan plan) {
        return value.equals(plan.tags().get(tag));
    }

    /** The places of its segments. */
    public List<Integer> members(List<SegmentPlan> plans) {
        return IntStream.range(0, plans.size())
                .filter(k -> holds(plans.get(k)))
                .boxed()
                .toList();
    }
}
