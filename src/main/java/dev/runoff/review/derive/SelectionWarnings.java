package dev.runoff.review.derive;

import dev.runoff.estimate.CaseReserveWarnings;
import dev.runoff.estimate.LabelWarnings;
import dev.runoff.estimate.LayoutWarnings;
import dev.runoff.estimate.ValuationPosition;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ReserveCode;
import dev.runoff.findings.codes.ReviewCode;
import dev.runoff.problem.Words;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.SelectionSpec;
import dev.runoff.review.select.SelectedUltimates;
import dev.runoff.triangle.Triangle;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Warns of data and of selected figures that a reviewer would question. */
public final class SelectionWarnings {
    /** A reserve of more than this many times the known amounts is mostly extrapolation. */
    private static final double EXTREME_MULTIPLE = 20;

    /** A negative IBNR below this share of the ultimate is common in old origins, and not worth a word. */
    private static final double MATERIAL = 0.01;

    /** A segment's reserve below this share of its case reserves is more than the usual release. */
    private static final double FAR_BELOW = 0.75;

    /** An unended origin's loss ratio is out of line at this factor beyond those of the latest ended origins. */
    private static final double OUT_OF_LINE = 1.5;

    private static final int ORIGINS_COMPARED = 5;

    private SelectionWarnings() {}

    public static void aboutData(Warnings warnings, Triangle triangle) {
        LayoutWarnings.addTo(warnings, triangle);
        LabelWarnings.addTo(warnings, triangle.spec());
        CaseReserveWarnings.addTo(warnings, triangle, ValuationPosition.ofOrigins(triangle));
    }

    public static void aboutSelection(
            Warnings warnings, SelectedUltimates selected, List<Reserves> origins, ReviewBasis basis) {
        Triangle triangle = selected.triangle();
        double reserve = origins.stream().mapToDouble(Reserves::reserve).sum();
        double known = origins.stream()
                .mapToDouble(origin -> Math.max(
                        Math.abs(origin.get(Figure.PAID)),
                        Double.isNaN(origin.get(Figure.INCURRED)) ? 0 : Math.abs(origin.get(Figure.INCURRED))))
                .sum();
        if (reserve < -1e-9 * known) {
            warnings.add(
                    ReserveCode.NEGATIVE_RESERVE,
                    "The selected reserve is negative, so it expects recoveries to exceed further payments.");
        }
        if (known > 0 && Math.abs(reserve) > EXTREME_MULTIPLE * known) {
            warnings.add(
                    ReserveCode.EXTREME_RESERVE,
                    "The selected reserve is " + Words.rough(reserve / known)
                            + " times all known amounts. Unless the segment is very young, a setting or a few small cells drive it: compare the methods.");
        }
        warnings.addNames(
                ReviewCode.ULTIMATE_BELOW_PAID,
                triangle.originsWhere(origin -> selected.choices().get(origin).ultimate() != null
                        && selected.forecast().unpaid(origin) < -1e-9 * known),
                "The ultimate that was set for origins {} is below what has been paid, so it expects a recovery.");
        warnings.addNames(
                ReviewCode.ULTIMATE_BELOW_INCURRED,
                triangle.originsWhere(origin -> selected.choices().get(origin).ultimate() != null
                        && selected.forecast().unpaid(origin) >= -1e-9 * known
                        && origins.get(origin).get(Figure.INCURRED)
                                        - origins.get(origin).ultimate()
                                > MATERIAL * Math.abs(origins.get(origin).ultimate())),
                "The ultimate that was set for origins {} is below what is incurred already. Raise it, unless you expect the case reserves to be released.");
        List<String> belowIncurred =
                triangle.originsWhere(origin -> origins.get(origin).ibnr()
                        < -MATERIAL * Math.abs(origins.get(origin).ultimate()));
        double caseReserve = origins.stream()
                .mapToDouble(origin -> origin.get(Figure.CASE_RESERVE))
                .sum();
        boolean farBelow = reserve < FAR_BELOW * caseReserve && caseReserve - reserve > MATERIAL * known;
        warnings.notesIf(!farBelow)
                .addNames(
                        ReviewCode.NEGATIVE_IBNR,
                        belowIncurred,
                        "The reserve of origins {} is below their case reserves, so their IBNR is negative."
                                + (farBelow
                                        ? " The segment's reserve is " + Words.rough(reserve)
                                                + " against case reserves of " + Words.rough(caseReserve)
                                                + ": compare a method on incurred."
                                        : ""));
        aboutUnearned(warnings, triangle, origins, basis);
        aboutUnendedOrigin(warnings, selected, origins);
        EarningEvidence.check(warnings, selected, reserve);
    }

    /** Later entries win, so a general entry at the end undoes every particular one before it. */
    public static void aboutOrder(Warnings warnings, List<SelectionSpec> selections, Triangle triangle) {
        Set<String> particular = new HashSet<>();
        Set<String> undone = new HashSet<>();
        for (SelectionSpec selection : selections) {
            if (selection.origins() != null || selection.latest() != null) {
                particular.addAll(selection.among(triangle.originLabels()));
            } else if (selection.weights() != null) {
                undone.addAll(particular);
                particular.clear();
            }
        }
        warnings.addNames(
                ReviewCode.SELECTION_OVERRIDDEN,
                triangle.originsWhere(
                        origin -> undone.contains(triangle.originLabels().get(origin))),
                "The selections for origins {} have no effect, because a later entry without origins replaces them. Put that entry first.");
    }

    public static void aboutRiskAdjustment(Warnings warnings, ReviewFigures total) {
        if (total.riskAdjustment() != null && total.riskAdjustment().amount() < 0) {
            warnings.add(
                    ReviewCode.NEGATIVE_RISK_ADJUSTMENT,
                    "The risk adjustment is negative, because the quantile at "
                            + Words.number(total.riskAdjustment().level())
                            + " lies below the mean of a skewed distribution. Choose a higher level, or costOfCapital.");
        }
    }

    private static void aboutUnearned(Warnings warnings, Triangle triangle, List<Reserves> origins, ReviewBasis basis) {
        List<String> unended = triangle.originsWhere(origin -> triangle.unearnedShare(origin) > 0);
        if (unended.isEmpty()) {
            return;
        }
        String amount = Words.rough(origins.stream()
                .mapToDouble(origin -> origin.get(Figure.UNEARNED))
                .sum());
        warnings.add(
                basis.includeUnearned() ? ReviewCode.UNEARNED_INCLUDED : ReviewCode.UNEARNED_LEFT_OUT,
                "The period of origin " + Words.list(unended) + " has not ended. About " + amount
                        + " of its ultimate is for losses after the valuation, and the reserve "
                        + (basis.includeUnearned() ? "includes it." : "leaves it out."));
        warnings.addNames(
                ReviewCode.EARNED_BELOW_KNOWN,
                triangle.originsWhere(origin -> basis.shareLeftOut(triangle, origin) > 0
                        && Math.min(
                                        origins.get(origin).reserve(),
                                        Double.isNaN(origins.get(origin).ibnr())
                                                ? 0
                                                : origins.get(origin).ibnr())
                                < 0),
                "The earned part of the ultimate of origin {} is less than what is paid or incurred already."
                        + " Set a higher ultimate for it, or give the share that is earned as earned.");
        int newest = triangle.origins() - 1;
        // The premium of an underwriting period is written long before it is earned.
        double earned = Math.min(
                1, (double) triangle.ageAtValuation(newest) / triangle.extent().originMonths());
        if (newest > 0
                && earned < 1
                && origins.get(newest).get(Figure.EXPOSURE)
                        < origins.get(newest - 1).get(Figure.EXPOSURE) * (1 + earned) / 2) {
            warnings.add(
                    ReviewCode.EXPOSURE_LOOKS_EARNED,
                    "The exposure of " + triangle.describeOrigin(newest) + " is "
                            + Words.rough(origins.get(newest).get(Figure.EXPOSURE)) + ", against "
                            + Words.rough(origins.get(newest - 1).get(Figure.EXPOSURE))
                            + " before it. If that is the premium earned so far, every method"
                            + " that uses it gives too low a reserve: give the premium expected for the whole period.");
        }
    }

    /** A few months' claims, multiplied by a large factor, can give any ultimate. */
    private static void aboutUnendedOrigin(Warnings warnings, SelectedUltimates selected, List<Reserves> origins) {
        Triangle triangle = selected.triangle();
        int newest = origins.size() - 1;
        if (triangle.unearnedShare(newest) == 0
                || selected.choices().get(newest).ultimate() != null
                || warnings.has(ReviewCode.EXPOSURE_LOOKS_EARNED)) {
            return;
        }
        boolean byRatio = triangle.spec().exposure() != null;
        ToDoubleFunction<Reserves> level = origin -> origin.ultimate() / (byRatio ? origin.get(Figure.EXPOSURE) : 1);
        DoubleSummaryStatistics earlier = origins.subList(Math.max(0, newest - ORIGINS_COMPARED), newest).stream()
                .mapToDouble(level)
                .filter(value -> value > 0 && Double.isFinite(value))
                .summaryStatistics();
        double own = level.applyAsDouble(origins.get(newest));
        if (earlier.getCount() > 1
                && own > 0
                && Double.isFinite(own)
                && (own > earlier.getMax() * OUT_OF_LINE || own < earlier.getMin() / OUT_OF_LINE)) {
            warnings.add(
                    ReviewCode.UNENDED_ORIGIN_OUT_OF_LINE,
                    "The " + (byRatio ? "loss ratio" : "ultimate") + " of " + triangle.describeOrigin(newest) + " is "
                            + Words.rough(own) + ", against "
                            + Words.rough(earlier.getMin()) + " to " + Words.rough(earlier.getMax())
                            + " in the origins before it, and it is only "
                            + triangle.ageAtValuation(newest) + " months old. If a few claims drive it, "
                            + (byRatio ? "give weight to bornhuetter-ferguson, or " : "")
                            + "set its ultimate for the whole period.");
        }
    }
}
