package dev.runoff.review.change;

import static java.util.Objects.requireNonNull;

import dev.runoff.analysis.Attempt;
import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ChangeCode;
import dev.runoff.problem.Problem;
import dev.runoff.problem.Words;
import dev.runoff.review.answer.WarningLog;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.OriginChoice;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.ReviewChecks;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.request.Valuations;
import dev.runoff.review.select.MethodFits;
import dev.runoff.review.select.SelectedUltimates;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.succession.Succession;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The last review, against which each of today's segments is explained. */
public final class PreviousReview {
    private final Map<String, SegmentPlan> plans;
    private final Set<String> continuing;
    private final ReviewBasis basis;
    private final Estimator estimator;

    public PreviousReview(ReviewRequest previous, List<SegmentPlan> today, Estimator estimator) {
        List<SegmentPlan> checked = ReviewChecks.plans(previous, "/previous");
        Valuations.checkEarlier(checked, SegmentPlan.byId(today));
        this.plans = SegmentPlan.byId(checked);
        this.continuing = SegmentPlan.byId(today).keySet();
        this.basis = ReviewBasis.of(previous);
        this.estimator = estimator;
    }

    /** The segment's change, or null with a warning if it cannot be had. */
    @Nullable
    public ChangeParts changeOf(
            SegmentPlan plan, SelectedUltimates selected, MethodFits fits, ReviewBasis todaysBasis, WarningLog log) {
        SegmentPlan old = plans.get(plan.id());
        if (old == null) {
            log.notes()
                    .add(
                            ChangeCode.NEW_SEGMENT,
                            "The previous review has no segment of this id, so its whole ultimate counts as new.");
            return SegmentChange.ofNew(selected, todaysBasis);
        }
        SelectedUltimates before = select(old, log);
        if (before == null) {
            return null;
        }
        Succession succession = new Succession(before.triangle(), selected.triangle());
        Attempt<SelectedUltimates> carried =
                Attempt.of(() -> fits.select(carried(old, plan, succession, log)), refusal -> refusal);
        if (carried.value() == null) {
            warnUnavailable(log, "the previous settings fail on today's data", carried.problem());
            return null;
        }
        return new SegmentChange(succession, before, basis, selected, todaysBasis).explain(carried.value(), log);
    }

    /** The previous settings for today's data. Only the methods that had weight matter, and their warnings are notes. */
    private static SegmentPlan carried(SegmentPlan old, SegmentPlan plan, Succession succession, WarningLog log) {
        PlanCarrier carrier = new PlanCarrier(succession, log);
        List<OriginChoice> choices = OriginChoice.allOf(old, succession.today().originLabels());
        List<MethodSpec> methods = old.methods().stream()
                .map(method -> OriginChoice.anyWeighs(choices, method.name())
                        ? carrier.forExperience(method, plan.methods())
                        : method)
                .toList();
        return old.on(plan.spec(), methods);
    }

    /** What each closed segment takes out of the book; null for one whose previous figures cannot be had. */
    public List<@Nullable ChangeParts> closedSegments(Warnings warnings) {
        List<SegmentPlan> closed = plans.values().stream()
                .filter(plan -> !continuing.contains(plan.id()))
                .toList();
        warnings.addNames(
                ChangeCode.CLOSED_SEGMENTS,
                closed.stream().map(SegmentPlan::id).toList(),
                "These segments of the previous review are not in this one: {}. Their ultimates are shown as closedSegments, and nothing is reserved for them.");
        List<@Nullable ChangeParts> parts = new ArrayList<>();
        for (SegmentPlan plan : closed) {
            SelectedUltimates before = select(plan, warnings);
            parts.add(before == null ? null : SegmentChange.ofClosed(before, basis));
        }
        return parts;
    }

    private @Nullable SelectedUltimates select(SegmentPlan old, Warnings warnings) {
        Attempt<SelectedUltimates> attempt = Attempt.of(
                () -> new MethodFits(Triangle.of(old.spec().triangle()), estimator).select(old), old::aboutData);
        if (attempt.value() == null) {
            warnUnavailable(
                    warnings, "segment " + Words.quote(old.id()) + " fails in the previous review", attempt.problem());
        }
        return attempt.value();
    }

    private static void warnUnavailable(Warnings warnings, String reason, @Nullable Problem problem) {
        Problem cause = requireNonNull(problem);
        warnings.add(
                ChangeCode.CHANGE_UNAVAILABLE,
                "The change since the previous review is left out, also for the book, because " + reason + ". At "
                        + cause.errors().get(0).pointer() + ": " + cause.detail() + ".");
    }
}
