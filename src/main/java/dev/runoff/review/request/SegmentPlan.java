package dev.runoff.review.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.Attempt;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.Patterned;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A segment with the settings that apply to it, whether they are its own, the review's or the defaults. Each pointer
 * says where that part stands in the request.
 *
 * @param methods none for a stated reserve
 * @param valuation the review's date, if it has one
 */
@RecordBuilder
public record SegmentPlan(
        SegmentSpec spec,
        String pointer,
        List<MethodSpec> methods,
        String methodsPointer,
        List<SelectionSpec> selections,
        String selectionsPointer,
        ModelSpec risk,
        String riskPointer,
        @Nullable ExpensesSpec expenses,
        @Nullable LocalDate valuation,
        TagPools pools)
        implements SegmentPlanBuilder.With {

    /** The plan of each segment of the review that stands at {@code root}. */
    public static List<SegmentPlan> allOf(ReviewRequest review, String root) {
        LocalDate valuation = review.segments().stream()
                .map(SegmentSpec::triangle)
                .filter(Objects::nonNull)
                .map(TriangleSpec::valuation)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        TagPools pools = new TagPools(review.segments());
        return IntStream.range(0, review.segments().size())
                .mapToObj(index -> of(review, root, index, valuation, pools))
                .toList();
    }

    private static SegmentPlan of(
            ReviewRequest review, String root, int index, @Nullable LocalDate valuation, TagPools pools) {
        SegmentSpec segment = review.segments().get(index);
        String own = root + "/segments/" + index;
        List<MethodSpec> methods = segment.methods() != null ? segment.methods() : review.methods();
        TriangleSpec data = segment.triangle();
        return new SegmentPlan(
                segment,
                own,
                data == null ? List.of() : methods != null ? methods : DefaultMethods.of(data),
                (segment.methods() != null ? own : root) + "/methods",
                data == null
                        ? List.of()
                        : requireNonNullElse(segment.selections(), requireNonNullElse(review.selections(), List.of())),
                (segment.selections() != null ? own : root) + "/selections",
                requireNonNullElse(segment.risk(), requireNonNullElse(review.risk(), DefaultMethods.RISK)),
                (segment.risk() != null ? own : root) + "/risk",
                segment.expenses() != null ? segment.expenses() : review.expenses(),
                valuation,
                pools);
    }

    public static Map<String, SegmentPlan> byId(List<SegmentPlan> plans) {
        Map<String, SegmentPlan> byId = new LinkedHashMap<>();
        plans.forEach(plan -> byId.put(plan.id(), plan));
        return byId;
    }

    public String id() {
        return spec.id();
    }

    public Map<String, String> tags() {
        return requireNonNullElse(spec.tags(), Map.of());
    }

    public boolean hasTriangle() {
        return spec.triangle() != null;
    }

    /** The triangle of a segment that has one. */
    public TriangleSpec data() {
        return requireNonNull(spec.triangle());
    }

    /** The labels of its origins, of which a stated reserve has none. */
    public List<String> origins() {
        return hasTriangle() ? data().originLabels() : List.of();
    }

    /** The reinsurers' triangle as a segment of its own. What it does not say of its axes is as in the gross one. */
    public @Nullable SegmentPlan cededPlan() {
        CededSpec ceded = spec.ceded();
        TriangleSpec given = ceded == null ? null : ceded.triangle();
        if (ceded == null || given == null || !hasTriangle()) {
            return null;
        }
        TriangleSpec gross = data();
        boolean sameRows = given.values().height() == gross.values().height();
        TriangleSpec data = given.with(axes -> axes.origins(
                        given.origins() == null && sameRows ? gross.origins() : given.origins())
                .valuation(given.valuation() == null ? gross.valuation() : given.valuation())
                .originMonths(given.originMonths() == null ? gross.originMonths() : given.originMonths())
                .developmentMonths(
                        given.developmentMonths() == null ? gross.developmentMonths() : given.developmentMonths())
                .firstAgeMonths(given.firstAgeMonths() == null ? gross.firstAgeMonths() : given.firstAgeMonths())
                .policyMonths(given.policyMonths() == null ? gross.policyMonths() : given.policyMonths())
                .earned(given.earned() == null && sameRows ? gross.earned() : given.earned()));
        String own = pointer + "/ceded";
        return with(plan -> plan.spec(SegmentSpecBuilder.builder()
                        .id(id())
                        .triangle(data)
                        .selections(ceded.selections())
                        .build())
                .pointer(own)
                .methods(
                        !ceded.projects()
                                ? List.of()
                                : ceded.methods() != null ? ceded.methods() : DefaultMethods.of(data))
                .methodsPointer(own + "/methods")
                .selections(requireNonNullElse(ceded.selections(), List.of()))
                .selectionsPointer(own + "/selections")
                .expenses(null));
    }

    /** A method as it is fitted: with the segment's pattern and the booked priors, if it takes them. */
    public MethodSpec fitted(int index) {
        MethodSpec method = methods.get(index);
        ModelSpec model = method.model();
        ChainLadder shared = patternOf(method);
        if (shared != null && model instanceof Patterned patterned) {
            model = patterned.following(shared);
        }
        return method.withModel(Boolean.TRUE.equals(method.priorFromHistory()) ? BookedPriors.put(model, this) : model);
    }

    /** The same with the pooled figures in its benchmarks. It is refused if they cannot be had. */
    public MethodSpec pooled(int index) {
        MethodSpec method = fitted(index);
        return method.withModel(pools.resolve(method, this));
    }

    /** The segment's pattern that the method takes; null if it keeps its own. */
    public @Nullable ChainLadder patternOf(MethodSpec method) {
        return spec.patterns() != null && Boolean.TRUE.equals(method.usesPattern())
                ? spec.patterns().of(method.model().layer())
                : null;
    }

    public List<String> methodNames() {
        return methods.stream().map(MethodSpec::name).toList();
    }

    public Attempt<Triangle> triangle() {
        return Attempt.of(() -> Triangle.of(data()), this::aboutData);
    }

    public Refusal aboutMethod(int index, Refusal refusal) {
        MethodSpec method = methods.get(index);
        String place = methodsPointer + "/" + index;
        Refusal located = patternOf(method) == null
                ? refusal
                : refusal.moved(
                        method.model() instanceof ChainLadder ? "/model" : "/model/pattern",
                        pointer + "/patterns/"
                                + PatternsSpec.field(method.model().layer()));
        return aboutData(located).moved("/model", place + "/model").moved("/adjustments", place + "/adjustments");
    }

    public Refusal aboutRisk(Refusal refusal) {
        return aboutData(refusal).moved("/model", riskPointer);
    }

    public Refusal aboutData(Refusal refusal) {
        return refusal.moved("/triangle", pointer + "/triangle");
    }
}
