package dev.runoff.review.change;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Warnings;
import dev.runoff.review.answer.LiabilityMovement;
import dev.runoff.review.answer.SideResult;
import dev.runoff.review.answer.UltimateChange;
import dev.runoff.review.block.Side;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.total.Allocation;
import dev.runoff.review.total.BookPart;
import dev.runoff.review.total.BookedFigures;
import dev.runoff.review.total.GaussianCopula;
import dev.runoff.review.total.Group;
import dev.runoff.review.total.Subtotal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Completes the segments' steps with the risk adjustments of both books, and adds them up. */
public final class BookChange {
    private final List<SegmentPlan> plans;
    private final Allocation allocation;
    private final boolean withOrigins;

    /** Those of today's segments in order, then those of the closed ones; null where one cannot be had. */
    private final List<@Nullable SegmentStep> steps;

    private final Map<String, Integer> previousPlaces = new HashMap<>();
    private final Allocation previousAllocation;

    /** The change of a segment or a sum, with the movement of its ceded side. */
    public record Change(UltimateChange gross, LiabilityMovement ceded) {
        public SideResult.Change of(Side side) {
            return new SideResult.Change(
                    side == Side.CEDED
                            ? ceded
                            : requireNonNull(gross.movement()).plus(-1, ceded));
        }
    }

    public BookChange(
            PreviousReview previous,
            List<SegmentPlan> plans,
            List<@Nullable SegmentStep> steps,
            Allocation allocation,
            ReviewBasis basis) {
        this.plans = plans;
        this.steps = steps;
        this.allocation = allocation;
        this.withOrigins = basis.options().wantsParts();
        previous.plans.forEach(plan -> previousPlaces.put(plan.id(), previousPlaces.size()));
        List<BookPart> parts = steps.stream()
                .filter(Objects::nonNull)
                .map(SegmentStep::before)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingInt(this::previousPlace))
                .toList();
        this.previousAllocation = previous.basis.riskAdjustment() == null || parts.size() < previous.plans.size()
                ? Allocation.without(previous.plans.size(), previous.basis)
                : Allocation.of(
                        parts,
                        Subtotal.of(parts, previous.correlations, GaussianCopula.FINE, previous.basis),
                        previous.correlations);
    }

    /** The previous segments, for the groups that only they have. */
    public List<SegmentPlan> previousPlans() {
        return steps.stream()
                .filter(Objects::nonNull)
                .map(SegmentStep::before)
                .filter(Objects::nonNull)
                .map(BookPart::plan)
                .toList();
    }

    /** Warns if the segment's previous figures are not those that were booked. */
    public void compareWithBooked(int segment, Warnings warnings) {
        SegmentStep step = steps.get(segment);
        if (step != null && step.before() != null && step.computed() != null) {
            BookedFigures.compare(
                    step.booked(),
                    BookedFigures.withRisk(step.computed(), previousAllocation, previousPlace(step.before())),
                    warnings);
        }
    }

    public @Nullable Change ofSegment(int segment) {
        SegmentStep step = steps.get(segment);
        return step == null
                ? null
                : new Change(
                        step.ultimates().answer(false, withOrigins).withMovement(movement(segment, Side.GROSS)),
                        movement(segment, Side.CEDED));
    }

    public @Nullable Change ofBook() {
        return sum(segment -> true, segment -> true);
    }

    /** A segment whose tag has changed takes its opening figure from one group to the other. One that lacked the tag counts as having had today's. */
    public @Nullable Change ofGroup(Group group) {
        IntPredicate holds = segment -> segment < plans.size() && group.holds(plans.get(segment));
        return sum(holds, segment -> {
            BookPart before = requireNonNull(steps.get(segment)).before();
            return (before != null && before.plan().tags().containsKey(group.tag()))
                    ? group.holds(before.plan())
                    : holds.test(segment);
        });
    }

    private @Nullable Change sum(IntPredicate holds, IntPredicate held) {
        if (steps.stream().anyMatch(Objects::isNull)) {
            return null;
        }
        List<ChangeParts> ultimates = new ArrayList<>();
        Map<Side, LiabilityMovement> sums =
                new EnumMap<>(Map.of(Side.GROSS, LiabilityMovement.NONE, Side.CEDED, LiabilityMovement.NONE));
        for (int k = 0; k < steps.size(); k++) {
            int segment = k;
            boolean was = held.test(segment);
            boolean is = segment < plans.size() ? holds.test(segment) : was;
            if (is) {
                ultimates.add(requireNonNull(steps.get(segment)).ultimates());
            }
            if (is || was) {
                sums.replaceAll((side, sum) -> {
                    LiabilityMovement own = movement(segment, side);
                    return !is
                            ? sum.plus(1, own.leaving())
                            : was ? sum.plus(1, own) : sum.plus(1, own).plus(-1, own.leaving());
                });
            }
        }
        return new Change(
                ChangeParts.sum(ultimates).answer(true, withOrigins).withMovement(sums.get(Side.GROSS)),
                requireNonNull(sums.get(Side.CEDED)));
    }

    private LiabilityMovement movement(int segment, Side side) {
        SegmentStep step = requireNonNull(steps.get(segment));
        return step.movement()
                .of(
                        side,
                        step.booked(),
                        step.before() == null ? 0 : previousAllocation.of(side, previousPlace(step.before())),
                        segment < plans.size() ? allocation.of(side, segment) : 0);
    }

    private int previousPlace(BookPart part) {
        return requireNonNull(previousPlaces.get(part.plan().id()));
    }
}
