package dev.runoff.review.derive;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.BookingCode;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.problem.Words;
import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Sides;
import dev.runoff.review.request.BookedPriors;
import dev.runoff.review.request.PatternsSpec;
import dev.runoff.review.request.SegmentPlan;
import java.util.List;
import java.util.stream.Stream;

/** Warns of reinsurance, expenses and shared settings that a reviewer would question. */
public final class BookingWarnings {
    private static final double ROUNDING = 1e-9;

    private BookingWarnings() {}

    public static void about(Warnings warnings, SegmentReserves segment, Sides total) {
        SegmentPlan plan = segment.plan();
        if (total.gross().get(Figure.EXPENSES)
                < -ROUNDING * Math.abs(total.gross().ultimate())) {
            warnings.add(
                    BookingCode.NEGATIVE_EXPENSES,
                    "The reserve is so far below the case reserves, or below 0, that the expenses are negative. Check the selection, or give the segment a rate of 0.");
        }
        if (!plan.hasTriangle()
                && total.gross().get(Figure.CASE_RESERVE)
                        > Math.max(0, total.gross().reserve())) {
            warnings.add(
                    BookingCode.STATED_BELOW_CASE_RESERVES,
                    "The stated reserve is below its case reserves. reserve is all that is still to be paid, and not the IBNR alone.");
        }
        if (segment.cession().triangle() != null) {
            aboutCededTriangle(warnings, segment, total);
        }
        for (FittedLayer layer : FittedLayer.values()) {
            ChainLadder pattern = plan.spec().patterns() == null
                    ? null
                    : plan.spec().patterns().of(layer);
            if (pattern != null
                    && plan.methods().stream()
                            .noneMatch(method -> plan.patternOf(method) != null
                                    && (method.model().layer() == FittedLayer.INCURRED)
                                            == (layer == FittedLayer.INCURRED))) {
                warnings.add(
                        BookingCode.PATTERN_UNUSED,
                        "No method takes the " + PatternsSpec.field(layer)
                                + " pattern, so it changes no figure. Give usesPattern to a method on that layer.");
            }
        }
        if (plan.methods().stream().anyMatch(method -> Boolean.TRUE.equals(method.priorFromHistory()))) {
            List<String> missing = BookedPriors.missing(plan);
            List<String> origins = plan.origins();
            warnings.notesIf(missing.size() < origins.size()
                            && missing.equals(origins.subList(origins.size() - missing.size(), origins.size())))
                    .addNames(
                            BookingCode.PRIOR_NOT_BOOKED,
                            missing,
                            "History has no earlier ultimate for origins {}, so their prior is the model's own loss ratio.");
        }
    }

    private static void aboutCededTriangle(Warnings warnings, SegmentReserves segment, Sides total) {
        List<String> above = requireNonNull(segment.cession().triangle())
                .originsWhere(origin -> Stream.of(Figure.PAID, Figure.INCURRED, Figure.ULTIMATE)
                        .anyMatch(figure -> isAbove(segment.origin(origin), figure)));
        warnings.addNames(
                BookingCode.CEDED_ABOVE_GROSS,
                above,
                "The ceded amounts of origins {} are above the gross ones, so the net ones are negative. Check that the triangle holds the reinsurers' part, in the same units.");
        if (above.isEmpty() && isAbove(total, Figure.RESERVE)) {
            warnings.add(
                    BookingCode.CEDED_ABOVE_GROSS,
                    "The ceded reserve of " + Words.rough(total.ceded().reserve()) + " is above the gross one of "
                            + Words.rough(total.gross().reserve())
                            + ", so the net reserve is negative. Compare the methods of the two.");
        }
        warnings.add(
                BookingCode.NET_RISK_SCALED,
                "The net distribution is the gross one, scaled to the net reserve. Under excess of loss that overstates the net risk adjustment, and understates the ceded one.");
    }

    private static boolean isAbove(Sides sides, Figure figure) {
        return sides.ceded().get(figure)
                > Math.max(0, sides.gross().get(figure))
                        + ROUNDING * Math.abs(sides.gross().ultimate());
    }
}
