package dev.runoff.review.change;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ChangeCode;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.json.NumberOrGrid;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.review.answer.WarningLog;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.OriginChoice;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.ReviewChecks;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.ReviewRequestBuilder;
import dev.runoff.review.request.ReviewWarning;
import dev.runoff.review.request.RollForwardRequest;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.request.SegmentSpec;
import dev.runoff.review.request.SegmentSpecBuilder;
import dev.runoff.review.request.SelectionSpec;
import dev.runoff.review.request.Valuations;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.triangle.succession.Succession;
import dev.runoff.work.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the next review's request from the last one and new triangles. */
public final class RollForward {
    private final ReviewRequest previous;
    private final Map<String, SegmentPlan> earlier;
    private final List<SegmentPlan> items;
    private final WarningLog log = new WarningLog(null);

    /**
     * A segment at the new valuation.
     *
     * @param methods its methods carried over, if it has used the review's list
     * @param risk the same for the review's risk model
     */
    private record CarriedSegment(
            SegmentSpec spec,
            @Nullable List<MethodSpec> methods,
            @Nullable ModelSpec risk,
            List<ReviewWarning> warnings) {}

    public RollForward(RollForwardRequest request) {
        this.previous = request.previous().alone();
        List<SegmentPlan> plans = ReviewChecks.plans(previous, "/previous");
        this.earlier = SegmentPlan.byId(plans);
        List<SegmentSpec> bare = request.items().stream()
                .map(item -> SegmentSpecBuilder.builder()
                        .id(item.id())
                        .triangle(item.triangle())
                        .build())
                .toList();
        try {
            this.items = ReviewChecks.plans(
                    ReviewRequestBuilder.builder().segments(bare).build(), "");
        } catch (Refusal refusal) {
            throw refusal.moved("/segments", "/items");
        }
        Valuations.checkEarlier(plans, SegmentPlan.byId(items));
    }

    public ReviewRequest next() {
        List<CarriedSegment> carried = Parallel.map(items.size(), this::carry);
        // A shared setting stays shared unless a segment's triangle has made it come out differently.
        List<MethodSpec> methods = first(carried, CarriedSegment::methods, previous.methods());
        ModelSpec risk = first(carried, CarriedSegment::risk, previous.risk());
        List<SegmentSpec> segments = carried.stream()
                .map(segment -> segment.spec()
                        .withMethods(
                                segment.methods() == null || segment.methods().equals(methods)
                                        ? segment.spec().methods()
                                        : segment.methods())
                        .withRisk(
                                segment.risk() == null || segment.risk().equals(risk)
                                        ? segment.spec().risk()
                                        : segment.risk()))
                .toList();
        ReviewRequest next = previous.with(review -> review.methods(methods)
                .selections(sharedSelections(segments))
                .risk(risk)
                .segments(segments)
                .correlation(correlation())
                .previous(previous));
        warnAboutBook(next);
        List<ReviewWarning> warnings = new ArrayList<>(log.named());
        carried.forEach(segment -> warnings.addAll(segment.warnings()));
        return next.withWarnings(warnings);
    }

    private static <T> @Nullable T first(
            List<CarriedSegment> carried, Function<CarriedSegment, @Nullable T> setting, @Nullable T otherwise) {
        return carried.stream()
                .map(setting)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(otherwise);
    }

    private CarriedSegment carry(int index) {
        SegmentSpec item = items.get(index).spec();
        WarningLog own = new WarningLog(item.id());
        SegmentPlan old = earlier.get(item.id());
        Triangle today;
        try {
            today = Triangle.of(
                    old == null
                            ? item.triangle()
                            : earningAsBefore(item.triangle(), old.spec().triangle(), own));
        } catch (Refusal refusal) {
            throw refusal.moved("/triangle", "/items/" + index + "/triangle");
        }

        if (old == null) {
            own.add(
                    ChangeCode.NEW_SEGMENT,
                    "The previous review has no segment of this id, so it starts with the review's methods and selections."
                            + " Check that any exclusions, own factors and ultimates in them suit it.");
            return new CarriedSegment(item, null, null, own.named());
        }
        SegmentSpec spec = old.spec().withTriangle(today.spec());
        if (spec.selections() != null) {
            spec = spec.withSelections(
                    PlanCarrier.selections(spec.selections(), Set.copyOf(today.originLabels()), own));
        }
        Triangle before = old.triangle().value();
        if (before == null) {
            own.add(
                    ChangeCode.SETTING_NOT_CARRIED,
                    "The previous triangle is not valid, so the methods were copied as they stood. Check every setting that names an origin or an age.");
            return new CarriedSegment(spec, null, null, own.named());
        }
        Succession succession = new Succession(before, today);
        PlanCarrier carrier = new PlanCarrier(succession, own);
        warnAboutSegment(old, succession, own);
        List<MethodSpec> methods = spec.methods() == null && previous.methods() == null
                ? null
                : old.methods().stream().map(carrier::method).toList();
        ModelSpec risk = spec.risk() == null && previous.risk() == null ? null : carrier.risk(old.risk());
        return new CarriedSegment(
                spec.withMethods(spec.methods() == null ? null : methods).withRisk(spec.risk() == null ? null : risk),
                spec.methods() == null ? methods : null,
                spec.risk() == null ? risk : null,
                own.named());
    }

    /** A file says nothing of how its origins earn, so they stay underwriting periods if they were. */
    private static TriangleSpec earningAsBefore(TriangleSpec today, TriangleSpec before, Warnings warnings) {
        if (today.earned() == null
                && before.earned() != null
                && before.earned().stream().anyMatch(Objects::nonNull)) {
            warnings.add(
                    ChangeCode.EARNED_NOT_CARRIED,
                    "The previous earned shares held for that valuation alone, so the calendar now decides what is earned. Give today's as earned.");
        }
        return today.policyMonths() == null ? today.withPolicyMonths(before.policyMonths()) : today;
    }

    private static void warnAboutSegment(SegmentPlan old, Succession succession, Warnings warnings) {
        warnings.notes()
                .addNames(
                        ChangeCode.DROPPED_ORIGINS, succession.droppedOrigins(), "Origins {} have left the triangle.");
        List<String> labels = succession.today().originLabels();
        List<OriginChoice> choices = OriginChoice.allOf(old, labels);
        warnings.addNames(
                ChangeCode.ULTIMATE_CARRIED,
                succession.today().originsWhere(origin -> choices.get(origin).ultimate() != null),
                "The ultimate that was set for origins {} is carried unchanged. Check it against the new amounts.");
        for (int origin = 1; origin < labels.size(); origin++) {
            if (succession.earlierOrigin(origin) < 0
                    && !choices.get(origin)
                            .weights()
                            .equals(choices.get(origin - 1).weights())) {
                warnings.add(
                        ChangeCode.NEW_ORIGIN_UNSELECTED,
                        "Selections stay with their labels, so the new origin " + labels.get(origin)
                                + " takes the general weights, and not those of " + labels.get(origin - 1)
                                + ". Add it to a selection if it needs them.");
            }
        }
        Set<String> lost = layers(succession.before().spec());
        lost.removeAll(layers(succession.today().spec()));
        warnings.addNames(
                ChangeCode.LAYERS_MISSING,
                List.copyOf(lost),
                "The new triangle lacks {}, which the previous one had. Methods that need it will fail or change.");
    }

    private static Set<String> layers(TriangleSpec triangle) {
        Set<String> layers = new LinkedHashSet<>();
        triangle.layers().keySet().forEach(measure -> layers.add(measure.field));
        if (triangle.exposure() != null || triangle.cellExposure() != null) {
            layers.add("exposure");
        }
        return layers;
    }

    private @Nullable List<SelectionSpec> sharedSelections(List<SegmentSpec> segments) {
        if (previous.selections() == null) {
            return null;
        }
        Set<String> origins = new HashSet<>();
        IntStream.range(0, segments.size())
                .filter(k -> segments.get(k).selections() == null)
                .forEach(k -> origins.addAll(items.get(k).spec().triangle().originLabels()));
        return origins.isEmpty() ? previous.selections() : PlanCarrier.selections(previous.selections(), origins, log);
    }

    /** A matrix follows the segments' ids. A new segment gets the default with every other. */
    private @Nullable NumberOrGrid correlation() {
        Correlations.of(previous.correlation(), earlier.size(), "/previous/correlation");
        Grid matrix =
                previous.correlation() == null ? null : previous.correlation().grid();
        if (matrix == null) {
            return previous.correlation();
        }
        List<String> ids = List.copyOf(earlier.keySet());
        int[] places = items.stream().mapToInt(item -> ids.indexOf(item.id())).toArray();
        double[][] rows = new double[places.length][];
        Arrays.setAll(
                rows,
                row -> Vectors.of(
                        places.length,
                        column -> row == column
                                ? 1
                                : places[row] < 0 || places[column] < 0
                                        ? Correlations.DEFAULT
                                        : matrix.at(places[row], places[column])));
        log.addNames(
                ChangeCode.SETTING_EXTENDED,
                items.stream()
                        .map(SegmentPlan::id)
                        .filter(id -> !earlier.containsKey(id))
                        .toList(),
                "The correlation matrix had no row for {}, which got " + Correlations.DEFAULT
                        + " with every other segment. Give your own.");
        return NumberOrGrid.of(new Grid(rows));
    }

    private void warnAboutBook(ReviewRequest next) {
        Set<String> continuing = SegmentPlan.byId(items).keySet();
        log.addNames(
                ChangeCode.CLOSED_SEGMENTS,
                earlier.keySet().stream().filter(id -> !continuing.contains(id)).toList(),
                "The new data lack these segments, so they and their settings were left out: {}.");
        if (ReviewBasis.of(previous).discounts()) {
            log.add(
                    ChangeCode.DISCOUNT_RATES_CARRIED,
                    "The discount rates are those of the previous valuation. Replace them with today's.");
        }
        try {
            ReviewChecks.plans(next, "");
            Correlations.of(next.correlation(), items.size(), "/correlation");
        } catch (Refusal refusal) {
            if (refusal.endsRequest()) {
                throw refusal;
            }
            refusal.violations()
                    .forEach(fault -> log.add(
                            ChangeCode.NEEDS_EDITING,
                            "Before this review can run, " + fault.pointer() + " needs a change: " + fault.message()
                                    + "."));
        }
    }
}
