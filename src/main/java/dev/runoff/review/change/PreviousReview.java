package dev.runoff.review.change;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.Attempt;
import dev.runoff.estimate.Estimator;
import dev.runoff.estimate.MethodWorkings;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ChangeCode;
import dev.runoff.problem.Problem;
import dev.runoff.problem.Words;
import dev.runoff.review.answer.LastFactors;
import dev.runoff.review.answer.MethodResult;
import dev.runoff.review.answer.WarningLog;
import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.block.Sides;
import dev.runoff.review.derive.SegmentReserves;
import dev.runoff.review.request.BookedHistory;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.request.HistoryEntry;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.OriginChoice;
import dev.runoff.review.request.PatternsSpec;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.ReviewChecks;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.request.StatedSpec;
import dev.runoff.review.request.Valuations;
import dev.runoff.review.select.MethodFits;
import dev.runoff.review.select.SelectedUltimates;
import dev.runoff.review.total.BookPart;
import dev.runoff.review.total.BookedFigures;
import dev.runoff.review.value.SegmentValuer;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.succession.Succession;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The last review, against which each of today's segments is explained. */
public final class PreviousReview {
    final List<SegmentPlan> plans;
    final ReviewBasis basis;
    final Correlations correlations;
    private final Map<String, SegmentPlan> byId;
    private final Set<String> continuing;
    private final int months;
    private final Estimator estimator;

    /** A previous segment, computed again. */
    private record Recomputed(
            SegmentReserves reserves,
            BookPart part,
            @Nullable HistoryEntry entry) {
        Reserves gross() {
            return part.reserves().gross();
        }
    }

    public PreviousReview(ReviewRequest previous, List<SegmentPlan> today, Estimator estimator) {
        Map<String, SegmentPlan> todays = SegmentPlan.byId(today);
        ReviewBasis own = ReviewBasis.of(previous);
        this.plans = ReviewChecks.plans(previous, "/previous");
        Valuations.checkEarlier(plans, todays);
        this.basis = own.totalsAt(own.options().discountRates());
        this.correlations = Correlations.of(
                basis.riskAdjustment() == null ? null : previous.correlation(), plans.size(), "/previous/correlation");
        this.byId = SegmentPlan.byId(plans);
        this.continuing = todays.keySet();
        this.months = Valuations.monthsBetween(plans, todays);
        this.estimator = estimator.withoutWorkings();
    }

    /** The segment's step, or null with a warning if it cannot be had. */
    public @Nullable SegmentStep stepTo(
            SegmentValuer valuer, SegmentReserves today, Reserves total, ReviewBasis todaysBasis, WarningLog log) {
        SegmentPlan old = byId.get(today.plan().id());
        if (old == null) {
            return stepOfNew(today, total, todaysBasis, log);
        }
        Recomputed before = recompute(old, log);
        if (before == null) {
            return null;
        }
        HistoryEntry booked = BookedHistory.of(today.plan()).at(old.valuation());
        BiFunction<ChangeParts, SegmentMovement, SegmentStep> step = (ultimates, movement) -> new SegmentStep(
                before.part,
                before.entry,
                booked != null ? booked : BookedHistory.of(old).at(old.valuation()),
                ultimates,
                movement);
        SelectedUltimates was = before.reserves.selected();
        SelectedUltimates now = today.selected();
        if (was == null && now == null) {
            double paid = total.get(Figure.PAID) - before.gross().get(Figure.PAID);
            return step.apply(
                    SegmentChange.ofStated(before.gross(), total, months),
                    movement(
                            before,
                            today,
                            total,
                            List.of(new SideMovement.Origin(0, SideMovement.Service.PAST, paid)),
                            months,
                            log));
        }
        if (was == null || now == null) {
            log.add(
                    ChangeCode.NO_COMMON_ORIGINS,
                    "The segment has a triangle in one review and a stated reserve in the other, so the previous one counts as closed and today's as new.");
            return step.apply(
                    ChangeParts.sum(List.of(
                            SegmentChange.ofClosed(before.gross()), SegmentChange.ofNew(total, todaysBasis, false))),
                    SegmentMovement.transferred(
                            before.reserves, today, before.gross().presentExpenses(), total.presentExpenses()));
        }
        Succession succession = new Succession(was.triangle(), now.triangle());
        Attempt<SelectedUltimates> carried =
                Attempt.of(() -> valuer.fits().select(carried(old, today.plan(), succession, log)), refusal -> refusal);
        if (carried.value() == null) {
            warnUnavailable(log, "the previous settings fail on today's data", carried.problem());
            return null;
        }
        ChangeParts ultimates =
                new SegmentChange(succession, was, basis, now, todaysBasis).explain(carried.value(), log);
        int elapsed = requireNonNullElse(succession.months(), months);
        return step.apply(
                ultimates,
                movement(
                        before,
                        today,
                        total,
                        SegmentMovement.origins(succession, before.reserves.gross(), today.gross(), elapsed),
                        elapsed,
                        log));
    }

    /** The methods, each with the factors that the method of its name had. {@code keeper} keeps its workings. */
    public List<MethodResult> withLastFactors(String id, List<MethodResult> methods, Estimator keeper) {
        SegmentPlan old = byId.get(id);
        Triangle triangle =
                old == null || !old.hasTriangle() ? null : old.triangle().value();
        if (old == null || triangle == null) {
            return methods;
        }
        MethodFits fits = new MethodFits(triangle, keeper);
        return methods.stream()
                .map(method -> {
                    int index = old.methodNames().indexOf(method.name());
                    MethodWorkings workings = index < 0
                                    || MethodWorkings.patternOf(
                                                    old.methods().get(index).model())
                                            == null
                            ? null
                            : Attempt.of(() -> fits.of(old, index).workings(), refusal -> refusal)
                                    .value();
                    return workings == null || workings.linkRatios() == null
                            ? method
                            : method.withLastFactors(LastFactors.of(triangle, workings.linkRatios()));
                })
                .toList();
    }

    /** What each closed segment takes out of the book; null for one whose previous figures cannot be had. */
    public List<@Nullable SegmentStep> closedSegments(Warnings warnings) {
        List<SegmentPlan> closed =
                plans.stream().filter(plan -> !continuing.contains(plan.id())).toList();
        warnings.addNames(
                ChangeCode.CLOSED_SEGMENTS,
                closed.stream().map(SegmentPlan::id).toList(),
                "These segments of the previous review are not in this one: {}. Their ultimates are shown as closedSegments, and nothing is reserved for them.");
        List<@Nullable SegmentStep> steps = new ArrayList<>();
        for (SegmentPlan plan : closed) {
            Recomputed before = recompute(plan, warnings);
            steps.add(
                    before == null
                            ? null
                            : new SegmentStep(
                                    before.part,
                                    before.entry,
                                    BookedHistory.of(plan).at(plan.valuation()),
                                    SegmentChange.ofClosed(before.gross()),
                                    SegmentMovement.transferred(
                                            before.reserves,
                                            null,
                                            before.gross().presentExpenses(),
                                            0)));
        }
        return steps;
    }

    private SegmentStep stepOfNew(SegmentReserves today, Reserves total, ReviewBasis todaysBasis, Warnings warnings) {
        StatedSpec stated = today.plan().spec().stated();
        LocalDate then = Valuations.dateOf(plans);
        boolean undated = stated != null && (stated.occurred() == null || then == null);
        warnings.notesIf(!undated)
                .add(
                        ChangeCode.NEW_SEGMENT,
                        "The previous review has no segment of this id, so its whole ultimate counts as new."
                                + (undated
                                        ? " The movement shows it as transferred. If its event happened since that review's valuation, give the day as occurred to make it current service."
                                        : ""));
        boolean isCurrent = stated != null
                && stated.occurred() != null
                && then != null
                && stated.occurred().isAfter(then);
        return new SegmentStep(
                null,
                null,
                null,
                SegmentChange.ofNew(total, todaysBasis, isCurrent),
                isCurrent
                        ? SegmentMovement.occurred(today, total.presentExpenses(), basis.curve(), months)
                        : SegmentMovement.transferred(null, today, 0, total.presentExpenses()));
    }

    private SegmentMovement movement(
            Recomputed before,
            SegmentReserves today,
            Reserves total,
            List<SideMovement.Origin> origins,
            int elapsed,
            Warnings warnings) {
        List<SideMovement.Origin> ceded = SegmentMovement.ceded(origins, before.reserves, today, warnings);
        return new SegmentMovement(
                SideMovement.of(before.reserves.gross(), today.gross(), origins, basis.curve(), elapsed),
                SideMovement.of(
                        before.reserves.cession().origins(), today.cession().origins(), ceded, basis.curve(), elapsed),
                before.gross().presentExpenses(),
                total.presentExpenses());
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
        return onTodaysData(old, plan, succession, methods);
    }

    static SegmentPlan onTodaysData(
            SegmentPlan old, SegmentPlan plan, Succession succession, List<MethodSpec> methods) {
        PatternsSpec patterns = PlanCarrier.patterns(old.spec().patterns(), succession, new Warnings());
        return old.withSpec(plan.spec().withPatterns(patterns))
                .withMethods(methods)
                .withValuation(plan.valuation())
                .withPools(plan.pools());
    }

    /** The risk is needed only for a risk adjustment, and its warnings were given at the time. */
    private @Nullable Recomputed recompute(SegmentPlan old, Warnings warnings) {
        Attempt<Recomputed> attempt = Attempt.of(
                () -> {
                    SegmentValuer valuer = new SegmentValuer(old, basis, estimator, basis.riskAdjustment() != null);
                    SegmentReserves reserves = valuer.reserves();
                    Sides total = reserves.total(basis);
                    return new Recomputed(
                            reserves,
                            BookPart.of(reserves, total, valuer.risk(total.gross(), new WarningLog(null))),
                            BookedFigures.of(reserves, total, estimator.version()));
                },
                refusal -> refusal);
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
