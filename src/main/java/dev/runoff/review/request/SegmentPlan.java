package dev.runoff.review.request;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.Attempt;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Triangle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A segment with the settings that apply to it, whether they are its own, the review's or the defaults. Each pointer
 * says where that part stands in the request.
 */
public record SegmentPlan(
        SegmentSpec spec,
        String pointer,
        List<MethodSpec> methods,
        String methodsPointer,
        List<SelectionSpec> selections,
        String selectionsPointer,
        ModelSpec risk,
        String riskPointer) {

    /** The plan of each segment of the review that stands at {@code root}. */
    public static List<SegmentPlan> allOf(ReviewRequest review, String root) {
        return IntStream.range(0, review.segments().size())
                .mapToObj(index -> of(review, root, index))
                .toList();
    }

    private static SegmentPlan of(ReviewRequest review, String root, int index) {
        SegmentSpec segment = review.segments().get(index);
        String own = root + "/segments/" + index;
        List<MethodSpec> methods = segment.methods() != null ? segment.methods() : review.methods();
        return new SegmentPlan(
                segment,
                own,
                methods != null ? methods : DefaultMethods.of(segment.triangle()),
                (segment.methods() != null ? own : root) + "/methods",
                requireNonNullElse(segment.selections(), requireNonNullElse(review.selections(), List.of())),
                (segment.selections() != null ? own : root) + "/selections",
                requireNonNullElse(segment.risk(), requireNonNullElse(review.risk(), DefaultMethods.RISK)),
                (segment.risk() != null ? own : root) + "/risk");
    }

    public String id() {
        return spec.id();
    }

    public static Map<String, SegmentPlan> byId(List<SegmentPlan> plans) {
        Map<String, SegmentPlan> byId = new LinkedHashMap<>();
        plans.forEach(plan -> byId.put(plan.id(), plan));
        return byId;
    }

    public List<String> methodNames() {
        return methods.stream().map(MethodSpec::name).toList();
    }

    /** The same plan for other data, with the methods as they were carried to it. */
    public SegmentPlan on(SegmentSpec data, List<MethodSpec> carried) {
        return new SegmentPlan(
                data, pointer, carried, methodsPointer, selections, selectionsPointer, risk, riskPointer);
    }

    public Attempt<Triangle> triangle() {
        return Attempt.of(() -> Triangle.of(spec.triangle()), this::aboutData);
    }

    public Refusal aboutMethod(int method, Refusal refusal) {
        String place = methodsPointer + "/" + method;
        return aboutData(refusal).moved("/model", place + "/model").moved("/adjustments", place + "/adjustments");
    }

    public Refusal aboutRisk(Refusal refusal) {
        return aboutData(refusal).moved("/model", riskPointer);
    }

    public Refusal aboutData(Refusal refusal) {
        return refusal.moved("/triangle", pointer + "/triangle");
    }
}
