package dev.runoff.review.total;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.BookingCode;
import dev.runoff.problem.Words;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.block.Side;
import dev.runoff.review.block.Sides;
import dev.runoff.review.derive.SegmentReserves;
import dev.runoff.review.request.HistoryEntry;
import dev.runoff.review.request.HistoryEntryBuilder;
import dev.runoff.review.request.SegmentPlan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A segment's figures as an entry of history, and their difference from one that was booked. */
public final class BookedFigures {
    /** What a booked figure may differ by without a word, as a share of the ultimate. */
    private static final double ROUNDING = 1e-8;

    private BookedFigures() {}

    /** The entry, without the risk adjustment, which needs the whole book. It is null if the review has no date. */
    public static @Nullable HistoryEntry of(SegmentReserves segment, Sides total, String version) {
        SegmentPlan plan = segment.plan();
        List<Reserves> origins = plan.hasTriangle() ? segment.gross() : List.of();
        return plan.valuation() == null
                ? null
                : HistoryEntryBuilder.builder()
                        .valuation(plan.valuation())
                        .origins(plan.origins())
                        .ultimates(origins.stream()
                                .map(origin -> origin.ultimate() + 0.0)
                                .toList())
                        .reserves(origins.stream()
                                .map(origin -> origin.reserve() + 0.0)
                                .toList())
                        .discounted(Figures.orAbsent(total.gross().presentValue()))
                        .discountedExpenses(Figures.orAbsent(total.gross().presentExpenses()))
                        .cededDiscounted(Figures.orAbsent(total.ceded().presentValue()))
                        .version(version)
                        .build();
    }

    public static HistoryEntry withRisk(HistoryEntry entry, Allocation allocation, int segment) {
        return entry.withRiskAdjustment(Figures.orAbsent(allocation.of(Side.GROSS, segment)))
                .withCededRiskAdjustment(Figures.orAbsent(allocation.of(Side.CEDED, segment)));
    }

    /** Warns if the figures that are computed for a valuation are not those that were booked for it. */
    public static void compare(@Nullable HistoryEntry booked, @Nullable HistoryEntry computed, Warnings warnings) {
        if (booked == null || computed == null) {
            return;
        }
        Map<String, Double> ultimates = computed.byOrigin();
        double allowed = ROUNDING
                * (ultimates.values().stream().mapToDouble(Math::abs).sum()
                        + Math.abs(requireNonNullElse(computed.discounted(), 0.0)));
        Map<String, Function<HistoryEntry, @Nullable Double>> figures = new LinkedHashMap<>();
        figures.put("the present value", HistoryEntry::discounted);
        figures.put("the expenses", HistoryEntry::discountedExpenses);
        figures.put("the ceded present value", HistoryEntry::cededDiscounted);
        figures.put("the risk adjustment", HistoryEntry::riskAdjustment);
        figures.put("the ceded risk adjustment", HistoryEntry::cededRiskAdjustment);
        List<String> differences = new ArrayList<>();
        figures.forEach(
                (name, figure) -> addIfApart(differences, name, figure.apply(booked), figure.apply(computed), allowed));
        booked.byOrigin()
                .forEach((origin, ultimate) ->
                        addIfApart(differences, "the ultimate of " + origin, ultimate, ultimates.get(origin), allowed));
        warnings.addNames(
                BookingCode.DIFFERS_FROM_BOOKED,
                differences,
                "Computed today, the figures at " + booked.valuation() + " differ from those that were booked: {}."
                        + " The request has been changed since, or another version computed them. The development table and the next movement start from what was booked.");
    }

    private static void addIfApart(
            List<String> differences, String name, @Nullable Double booked, @Nullable Double computed, double allowed) {
        if (booked != null && computed != null && Math.abs(computed - booked) > allowed) {
            differences.add(name + " by " + Words.rough(computed - booked));
        }
    }
}
