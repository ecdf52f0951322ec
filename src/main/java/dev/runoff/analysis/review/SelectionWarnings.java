package dev.runoff.analysis.review;

import dev.runoff.analysis.review.succession.OriginAges;
import dev.runoff.estimate.CaseReserveWarnings;
import dev.runoff.estimate.LabelWarnings;
import dev.runoff.estimate.LayoutWarnings;
import dev.runoff.estimate.ValuationPosition;
import dev.runoff.findings.Warnings;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Warns of data and of selected figures that a reviewer would question. */
final class SelectionWarnings {
    /** A reserve of more than this many times the known amounts is mostly extrapolation. */
    private static final double EXTREME_MULTIPLE = 20;

    /** A negative IBNR below this share of the ultimate is common in old origins, and not worth a word. */
    private static final double MATERIAL = 0.01;

    private SelectionWarnings() {}

    static void aboutData(Warnings warnings, Triangle triangle, List<ValuationPosition> positions) {
        LayoutWarnings.addTo(warnings, triangle);
        LabelWarnings.addTo(warnings, triangle.spec());
        CaseReserveWarnings.addTo(warnings, triangle, positions);
    }

    static void aboutSelection(
            Warnings warnings, SelectedUltimates selected, List<Balances> origins, ReviewBasis basis) {
        Triangle triangle = selected.triangle();
        double reserve = origins.stream().mapToDouble(Balances::reserve).sum();
        double known = origins.stream()
                .mapToDouble(origin -> Math.max(
                        Math.abs(origin.paid()), Double.isNaN(origin.incurred()) ? 0 : Math.abs(origin.incurred())))
                .sum();
        if (reserve < -1e-9 * known) {
            warnings.add(
                    "negative-reserve",
                    "The selected reserve is negative, so it expects recoveries to exceed further payments.");
        }
        if (known > 0 && Math.abs(reserve) > EXTREME_MULTIPLE * known) {
            warnings.add(
                    "extreme-reserve",
                    "The selected reserve is " + Words.rough(reserve / known)
                            + " times all known amounts. Unless the segment is very young, a setting or a few small cells drive it: compare the methods.");
        }
        warnings.addNames(
                "ultimate-below-paid",
                labels(
                        triangle,
                        origin -> selected.choices().get(origin).ultimate() != null
                                && selected.forecast().unpaid(origin) < -1e-9 * known),
                "The ultimate that was set for origins {} is below what has been paid, so it expects a recovery.");
        List<String> belowIncurred = labels(
                triangle,
                origin -> origins.get(origin).ibnr()
                        < -MATERIAL * Math.abs(origins.get(origin).ultimate()));
        warnings.notes()
                .addNames(
                        "negative-ibnr",
                        belowIncurred,
                        "The reserve of origins {} is below their case reserves, so their IBNR is negative.");
        aboutUnearned(warnings, triangle, origins, basis);
    }

    static void aboutRiskAdjustment(Warnings warnings, ReviewFigures total) {
        if (total.riskAdjustment() != null && total.riskAdjustment().amount() < 0) {
            warnings.add(
                    "negative-risk-adjustment",
                    "The risk adjustment is negative, because the quantile at "
                            + Words.number(total.riskAdjustment().level())
                            + " lies below the mean of a skewed distribution. Choose a higher level, or costOfCapital.");
        }
    }

    private static void aboutUnearned(Warnings warnings, Triangle triangle, List<Balances> origins, ReviewBasis basis) {
        List<String> unended = labels(triangle, origin -> OriginAges.unearnedShare(triangle, origin) > 0);
        if (unended.isEmpty()) {
            return;
        }
        String amount =
                Words.rough(origins.stream().mapToDouble(Balances::unearned).sum());
        warnings.notes()
                .add(
                        basis.includeUnearned() ? "unearned-included" : "unearned-left-out",
                        "The period of origin " + Words.list(unended) + " has not ended. About " + amount
                                + " of its ultimate is for losses after the valuation, and the reserve "
                                + (basis.includeUnearned() ? "includes it." : "leaves it out."));
        warnings.addNames(
                "earned-below-known",
                labels(
                        triangle,
                        origin -> basis.shareLeftOut(triangle, origin) > 0
                                && Math.min(
                                                origins.get(origin).reserve(),
                                                Double.isNaN(origins.get(origin).ibnr())
                                                        ? 0
                                                        : origins.get(origin).ibnr())
                                        < 0),
                "The earned part of the ultimate of origin {} is less than what is paid or incurred already. The unearned share applies to"
                        + " the whole ultimate, a large early claim included: set a higher ultimate for it.");
        int newest = triangle.origins() - unended.size();
        double earned = 1 - OriginAges.unearnedShare(triangle, newest);
        if (newest > 0
                && origins.get(newest).exposure() < origins.get(newest - 1).exposure() * (1 + earned) / 2) {
            warnings.add(
                    "exposure-looks-earned",
                    "The exposure of " + triangle.describeOrigin(newest) + " is "
                            + Words.rough(origins.get(newest).exposure()) + ", against "
                            + Words.rough(origins.get(newest - 1).exposure())
                            + " before it. If that is the premium earned so far, every method"
                            + " that uses it gives too low a reserve: give the premium expected for the whole period.");
        }
    }

    private static List<String> labels(Triangle triangle, IntPredicate picks) {
        return IntStream.range(0, triangle.origins())
                .filter(picks)
                .mapToObj(triangle.originLabels()::get)
                .toList();
    }
}
