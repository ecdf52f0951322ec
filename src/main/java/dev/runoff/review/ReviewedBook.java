package dev.runoff.review;

import static java.util.Objects.requireNonNull;

import dev.runoff.estimate.CashFlow;
import dev.runoff.findings.Warnings;
import dev.runoff.review.answer.Development;
import dev.runoff.review.answer.GroupResult;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewBuilder;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.ScenarioResult;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.SideResult;
import dev.runoff.review.answer.UltimateChange;
import dev.runoff.review.block.Side;
import dev.runoff.review.block.Sides;
import dev.runoff.review.change.BookChange;
import dev.runoff.review.change.PreviousReview;
import dev.runoff.review.change.SegmentStep;
import dev.runoff.review.derive.SelectionWarnings;
import dev.runoff.review.request.BookedHistory;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.request.HistoryEntry;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.ScenarioSpec;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.request.Valuations;
import dev.runoff.review.total.Allocation;
import dev.runoff.review.total.BookPart;
import dev.runoff.review.total.BookedFigures;
import dev.runoff.review.total.DevelopmentTables;
import dev.runoff.review.total.GaussianCopula;
import dev.runoff.review.total.Group;
import dev.runoff.review.total.Subtotal;
import dev.runoff.work.Parallel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reviewed segments together: the book, its groups and scenarios, and each segment's part of the risk adjustment. */
final class ReviewedBook {
    private final List<SegmentPlan> plans;
    private final List<ReviewedSegment> segments;
    private final Correlations correlations;
    private final ReviewBasis basis;
    private final Warnings warnings;

    /** It is null if a segment has a problem. */
    private final @Nullable Subtotal book;

    private final Allocation allocation;
    private final @Nullable BookChange change;

    /** A subtotal as the answer shows it. */
    private record Shown(
            ReviewFigures total,
            List<CashFlow> calendar,
            @Nullable UltimateChange change,
            @Nullable SideResult ceded,
            @Nullable SideResult net) {}

    ReviewedBook(
            List<SegmentPlan> plans,
            List<ReviewedSegment> segments,
            Correlations correlations,
            ReviewBasis basis,
            @Nullable PreviousReview previous,
            Warnings warnings) {
        this.plans = plans;
        this.segments = segments;
        this.correlations = correlations;
        this.basis = basis;
        this.warnings = warnings;
        boolean whole = segments.stream().allMatch(segment -> segment.share() != null);
        this.book = whole ? Subtotal.of(parts(all()), correlations, GaussianCopula.FINE, basis) : null;
        this.allocation = book == null
                ? Allocation.without(plans.size(), basis)
                : Allocation.of(parts(all()), book, correlations);
        List<@Nullable SegmentStep> steps = new ArrayList<>();
        segments.forEach(segment ->
                steps.add(segment.share() == null ? null : segment.share().step()));
        if (previous != null && whole) {
            steps.addAll(previous.closedSegments(warnings));
        }
        this.change = previous == null ? null : new BookChange(previous, plans, steps, allocation, basis);
    }

    /** The answer, without its warnings. */
    Review answer(String version, List<ScenarioSpec> scenarios) {
        List<SegmentResult> results = Parallel.map(segments.size(), this::segment);
        ReviewBuilder review = ReviewBuilder.builder()
                .version(version)
                .valuation(Valuations.dateOf(plans))
                .calendar(List.of())
                .segments(results)
                .warnings(List.of());
        if (book == null) {
            return review.build();
        }
        Shown shown = show(book, all(), change == null ? null : change.ofBook(), true);
        List<Group> groups = groups();
        List<Development> tables = results.stream()
                .map(SegmentResult::development)
                .filter(Objects::nonNull)
                .toList();
        return review.total(shown.total)
                .calendar(shown.calendar)
                .change(shown.change)
                .ceded(shown.ceded)
                .net(shown.net)
                .groups(groups.isEmpty() ? null : Parallel.map(groups.size(), k -> group(groups.get(k))))
                .development(tables.isEmpty() ? null : DevelopmentTables.sum(tables, warnings))
                .scenarios(
                        scenarios.isEmpty()
                                ? null
                                : Parallel.map(
                                        scenarios.size(),
                                        k -> scenario(scenarios.get(k).name(), k)))
                .build();
    }

    /** The segment's figures as an entry of history; null if it has a problem, or the review no date. */
    @Nullable
    HistoryEntry entry(int segment) {
        ReviewedSegment.BookShare share = segments.get(segment).share();
        return share == null || share.entry() == null
                ? null
                : BookedFigures.withRisk(share.entry(), allocation, segment);
    }

    private SegmentResult segment(int index) {
        ReviewedSegment segment = segments.get(index);
        ReviewedSegment.BookShare share = segment.share();
        if (share == null) {
            return segment.result();
        }
        List<Integer> alone = List.of(index);
        Shown shown = show(
                Subtotal.of(parts(alone), correlations.among(alone), GaussianCopula.COARSE, basis),
                alone,
                change == null ? null : change.ofSegment(index),
                false);
        SelectionWarnings.aboutRiskAdjustment(segment.log(), shown.total);
        BookedHistory history = BookedHistory.of(plans.get(index));
        HistoryEntry entry = entry(index);
        BookedFigures.compare(history.at(plans.get(index).valuation()), entry, segment.log());
        if (change != null) {
            change.compareWithBooked(index, segment.log());
        }
        boolean parts = basis.options().wantsParts();
        SegmentResult projected = share.projected();
        return segment.result()
                .with(result -> result.total(shown.total)
                        .change(shown.change)
                        .ceded(
                                shown.ceded == null
                                        ? null
                                        : shown.ceded
                                                .withOrigins(share.origins().get(Side.CEDED))
                                                .withMethods(projected == null ? null : projected.methods())
                                                .withProjected(projected))
                        .net(
                                shown.net == null
                                        ? null
                                        : shown.net.withOrigins(share.origins().get(Side.NET)))
                        .booked(parts ? entry : null)
                        .development(
                                parts && entry != null && plans.get(index).hasTriangle()
                                        ? development(history, share.step(), entry)
                                        : null));
    }

    private static Development development(BookedHistory history, @Nullable SegmentStep step, HistoryEntry today) {
        HistoryEntry previous = step == null
                ? null
                : step.booked() != null && step.booked().ultimates() != null ? step.booked() : step.computed();
        return DevelopmentTables.of(history, previous == null ? List.of(today) : List.of(previous, today));
    }

    /** Today's groups, and those of today's tags whose segments have all left, so that the movements add up. */
    private List<Group> groups() {
        List<Group> todays = Group.allOf(plans);
        Set<String> tags = todays.stream().map(Group::tag).collect(Collectors.toSet());
        return change == null
                ? todays
                : Group.allOf(Stream.concat(plans.stream(), change.previousPlans().stream())
                                .toList())
                        .stream()
                        .filter(group -> tags.contains(group.tag()))
                        .toList();
    }

    private GroupResult group(Group group) {
        List<Integer> members = group.members(plans);
        Subtotal subtotal = members.size() == plans.size()
                ? requireNonNull(book)
                : Subtotal.of(parts(members), correlations.among(members), GaussianCopula.COARSE, basis);
        Shown shown = show(subtotal, members, change == null ? null : change.ofGroup(group), false);
        return new GroupResult(
                group.tag(),
                group.value(),
                members.stream().map(k -> plans.get(k).id()).toList(),
                shown.total,
                shown.calendar,
                shown.change,
                shown.ceded,
                shown.net);
    }

    private ScenarioResult scenario(String name, int index) {
        List<BookPart> parts = all().stream()
                .map(k -> share(k).part().shocked(share(k).scenarios().get(index)))
                .toList();
        Sides sum = BookPart.sum(parts);
        return new ScenarioResult(
                name,
                shocked(sum, Side.GROSS, all()),
                shockedSide(sum, Side.CEDED, all()),
                shockedSide(sum, Side.NET, all()),
                all().stream()
                        .map(k -> {
                            Sides own = parts.get(k).reserves();
                            return new ScenarioResult.Segment(
                                    plans.get(k).id(),
                                    shocked(own, Side.GROSS, List.of(k)),
                                    shockedSide(own, Side.CEDED, List.of(k)),
                                    shockedSide(own, Side.NET, List.of(k)));
                        })
                        .toList());
    }

    private ReviewFigures shocked(Sides sides, Side side, List<Integer> members) {
        return ReviewFigures.ofTotal(sides.of(side), basis, allocation.of(side, members));
    }

    private @Nullable SideResult shockedSide(Sides sides, Side side, List<Integer> members) {
        return basis.cedes() ? SideResult.of(shocked(sides, side, members), null) : null;
    }

    private Shown show(Subtotal subtotal, List<Integer> members, BookChange.@Nullable Change moved, boolean isBook) {
        LocalDate valuation = Valuations.dateOf(plans);
        Function<Side, ReviewFigures> figures = side -> subtotal.figures(side, allocation.of(side, members), isBook);
        Function<Side, SideResult> other =
                side -> SideResult.of(figures.apply(side), subtotal.calendar(side, valuation))
                        .withChange(moved == null ? null : moved.of(side));
        return new Shown(
                figures.apply(Side.GROSS),
                subtotal.calendar(Side.GROSS, valuation),
                moved == null ? null : moved.gross(),
                basis.cedes() ? other.apply(Side.CEDED) : null,
                basis.cedes() ? other.apply(Side.NET) : null);
    }

    private List<Integer> all() {
        return IntStream.range(0, plans.size()).boxed().toList();
    }

    private List<BookPart> parts(List<Integer> members) {
        return members.stream().map(k -> share(k).part()).toList();
    }

    private ReviewedSegment.BookShare share(int segment) {
        return requireNonNull(segments.get(segment).share());
    }
}
