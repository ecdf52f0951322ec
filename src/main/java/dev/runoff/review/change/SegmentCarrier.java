package dev.runoff.review.change;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.BookingCode;
import dev.runoff.findings.codes.ChangeCode;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.move.Carry;
import dev.runoff.review.answer.WarningLog;
import dev.runoff.review.request.CededSpec;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.OriginChoice;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.request.SegmentSpec;
import dev.runoff.review.request.SelectionSpec;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.triangle.succession.AgeMapping;
import dev.runoff.triangle.succession.Succession;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries one segment of the last review to its new data. */
final class SegmentCarrier {
    private final ReviewRequest previous;
    private final SegmentPlan old;
    private final WarningLog log;

    /**
     * A segment at the new valuation.
     *
     * @param methods its methods carried over, if it has used the review's list
     * @param risk the same for the review's risk model
     */
    record Carried(
            SegmentSpec spec,
            @Nullable List<MethodSpec> methods,
            @Nullable ModelSpec risk) {}

    SegmentCarrier(ReviewRequest previous, SegmentPlan old, WarningLog log) {
        this.previous = previous;
        this.old = old;
        this.log = log;
    }

    /** {@code item} holds the new data, which are valid, or for a stated reserve the segment as it was. */
    Carried carry(SegmentSpec item) {
        if (item.triangle() == null) {
            log.add(
                    BookingCode.STATED_CARRIED,
                    "The stated reserve is that of the previous valuation. State today's, with what has been paid and the years in which the rest will be.");
            return new Carried(old.spec(), null, null);
        }
        Map<String, String> tags = new LinkedHashMap<>(old.tags());
        tags.putAll(requireNonNullElse(item.tags(), Map.of()));
        TriangleSpec data = old.hasTriangle() ? earningAsBefore(item.triangle(), old.data(), log) : item.triangle();
        SegmentSpec spec = old.spec()
                .with(segment -> segment.triangle(data)
                        .stated(null)
                        .tags(tags.isEmpty() ? null : tags)
                        .sharesExposure(
                                item.sharesExposure() != null
                                        ? item.sharesExposure()
                                        : old.spec().sharesExposure()));
        Triangle today = Triangle.of(data);
        if (spec.selections() != null) {
            spec = spec.withSelections(
                    PlanCarrier.selections(spec.selections(), Set.copyOf(today.originLabels()), log));
        }
        Triangle before = old.hasTriangle() ? old.triangle().value() : null;
        if (before == null) {
            log.add(
                    ChangeCode.SETTING_NOT_CARRIED,
                    "The previous segment has no valid triangle, so its settings were copied as they stood. Check every setting that names an origin or an age.");
            return new Carried(spec.withCeded(overlaid(old.spec().ceded(), item.ceded())), null, null);
        }
        Succession succession = new Succession(before, today);
        PlanCarrier carrier = new PlanCarrier(succession, log);
        warnAboutSegment(old, succession, log);
        List<MethodSpec> methods = spec.methods() == null && previous.methods() == null
                ? null
                : old.methods().stream().map(carrier::method).toList();
        ModelSpec risk = spec.risk() == null && previous.risk() == null ? null : carrier.risk(old.risk());
        return new Carried(
                spec.withMethods(spec.methods() == null ? null : methods)
                        .withRisk(spec.risk() == null ? null : risk)
                        .withPatterns(PlanCarrier.patterns(spec.patterns(), succession, log))
                        .withCeded(ceded(spec, item.ceded(), succession)),
                spec.methods() == null ? methods : null,
                spec.risk() == null ? risk : null);
    }

    /** A ceded triangle that has no successor stays, so that the next review refuses it and nothing is booked gross by mistake. */
    private @Nullable CededSpec ceded(SegmentSpec spec, @Nullable CededSpec given, Succession succession) {
        CededSpec ceded = old.spec().ceded();
        if (ceded == null) {
            return given;
        }
        if (given == null || (given.share() == null && given.shares() == null)) {
            ceded = ceded.withShares(
                    new Carry(new AgeMapping(succession), 1, log).byOrigin("ceded shares", ceded.shares()));
            log.addNames(
                    ChangeCode.SETTING_EXTENDED,
                    ceded.share() == null ? List.of() : succession.newOrigins(),
                    "The new origins {} take the ceded share of the earlier ones. If their treaty differs, give shares.");
        }
        SegmentPlan was = old.cededPlan();
        SegmentPlan now = old.withSpec(spec.withCeded(overlaid(ceded, given))).cededPlan();
        Triangle before = was == null ? null : was.triangle().value();
        Triangle today = now == null || given == null || given.triangle() == null
                ? null
                : now.triangle().value();
        if (before != null && today != null) {
            PlanCarrier carrier = new PlanCarrier(new Succession(before, today), log.about("Ceded"));
            ceded = ceded.withMethods(
                            ceded.methods() == null
                                    ? null
                                    : ceded.methods().stream()
                                            .map(carrier::method)
                                            .toList())
                    .withSelections(
                            ceded.selections() == null
                                    ? null
                                    : PlanCarrier.selections(
                                            ceded.selections(), Set.copyOf(today.originLabels()), carrier.log()));
            carrier.log()
                    .addNames(
                            ChangeCode.ULTIMATE_CARRIED,
                            requireNonNullElse(ceded.selections(), List.<SelectionSpec>of()).stream()
                                    .filter(selection -> selection.ultimate() != null)
                                    .flatMap(selection -> selection.among(today.originLabels()).stream())
                                    .toList(),
                            "The ultimate that was set for origins {} is carried unchanged. Check it against the new amounts.");
        }
        return overlaid(ceded, given);
    }

    private static @Nullable CededSpec overlaid(@Nullable CededSpec under, @Nullable CededSpec over) {
        if (under == null || over == null) {
            return over == null ? under : over;
        }
        boolean newShare = over.share() != null || over.shares() != null;
        return new CededSpec(
                newShare ? over.share() : under.share(),
                newShare ? over.shares() : under.shares(),
                over.triangle() != null ? over.triangle() : under.triangle(),
                over.methods() != null ? over.methods() : under.methods(),
                over.selections() != null ? over.selections() : under.selections(),
                over.defaultRate() != null ? over.defaultRate() : under.defaultRate());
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
                    && old.selections().stream()
                            .noneMatch(selection -> selection.latest() != null && selection.weights() != null)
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
}
