package dev.runoff.review.change;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ChangeCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Words;
import dev.runoff.review.answer.UltimateChange;
import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.select.SelectedUltimates;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.succession.Succession;
import dev.runoff.triangle.succession.VolumeFactors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Explains how one segment's ultimates and reserve moved between two reviews. */
record SegmentChange(
        Succession succession,
        SelectedUltimates before,
        ReviewBasis previousBasis,
        SelectedUltimates today,
        ReviewBasis basis) {

    private static final double MATERIAL_DEVELOPMENT = 0.001;

    static ChangeParts ofNew(Reserves today, ReviewBasis basis, boolean paidSince) {
        double settled = today.get(Figure.PAID) + today.get(Figure.RECONSTRUCTED);
        double leftOut = basis.includeUnearned() ? 0 : today.get(Figure.UNEARNED);
        return new ChangeParts(
                null,
                Map.of(),
                today.ultimate(),
                today.ultimate(),
                0,
                0,
                new UltimateChange.ReserveWalk(
                        0, 0, settled, 0 - leftOut, today.reserve(), paidSince ? null : ChangeParts.orNone(settled)));
    }

    /** A stated reserve has no method, so its whole change is one of assumptions. */
    static ChangeParts ofStated(Reserves before, Reserves today, int months) {
        double paid = today.get(Figure.PAID) - before.get(Figure.PAID);
        ChangeParts.OriginChange change = new ChangeParts.OriginChange(
                before.ultimate(),
                before.ultimate(),
                today.ultimate(),
                new ChangeParts.LayerMovement(before.payments().within(months), paid, 0),
                new ChangeParts.LayerMovement(
                        Math.max(0, before.payments().within(months) - before.get(Figure.CASE_RESERVE)),
                        today.get(Figure.INCURRED) - before.get(Figure.INCURRED),
                        0));
        return new ChangeParts(
                months,
                Map.of(ChangeParts.STATED, change),
                0,
                0,
                0,
                0,
                new UltimateChange.ReserveWalk(before.reserve(), 0, paid, 0, today.reserve(), null));
    }

    static ChangeParts ofClosed(Reserves before) {
        return new ChangeParts(
                null,
                Map.of(),
                0,
                0,
                0,
                before.ultimate(),
                new UltimateChange.ReserveWalk(before.reserve(), before.reserve(), 0, 0, 0, null));
    }

    /** {@code carried} holds the previous settings on today's data. */
    ChangeParts explain(SelectedUltimates carried, Warnings warnings) {
        Integer months = succession.months();
        ActualAgainstExpected movements = new ActualAgainstExpected(succession, before, requireNonNullElse(months, 0));
        Map<String, ChangeParts.OriginChange> origins = new LinkedHashMap<>();
        for (int origin = 0; origin < today.triangle().origins(); origin++) {
            int earlier = succession.earlierOrigin(origin);
            if (earlier >= 0) {
                origins.put(
                        today.triangle().originLabels().get(origin),
                        new ChangeParts.OriginChange(
                                before.ultimate(earlier),
                                carried.ultimate(origin),
                                today.ultimate(origin),
                                movements.paid(origin),
                                movements.incurred(origin)));
            }
        }
        warn(warnings, months);
        warnOfEarlierEnd(warnings, carried);
        movements.warnOfRestatements(warnings);
        return new ChangeParts(
                months,
                origins,
                sum(today, origin -> succession.earlierOrigin(origin) < 0 ? today.ultimate(origin) : 0),
                0,
                ofDropped(before::ultimate),
                0,
                reserveWalk());
    }

    private UltimateChange.ReserveWalk reserveWalk() {
        return new UltimateChange.ReserveWalk(
                sum(before, origin -> before.reserve(origin, previousBasis)),
                ofDropped(origin -> before.reserve(origin, previousBasis)),
                sum(today, origin -> settled(today, origin)) - ofKept(origin -> settled(before, origin)),
                ofKept(origin -> before.leftOut(origin, previousBasis))
                        - sum(today, origin -> today.leftOut(origin, basis)),
                sum(today, origin -> today.reserve(origin, basis)),
                null);
    }

    private void warn(Warnings warnings, @Nullable Integer months) {
        Integer byAge = succession.monthsByAge();
        if (byAge == null) {
            warnings.add(
                    ChangeCode.NO_COMMON_ORIGINS,
                    "No origin has the same label and length in both reviews, so all count as new, and the previous ones as dropped.");
            return;
        }
        double released = ofDropped(origin -> before.reserve(origin, previousBasis));
        warnings.notesIf(released == 0)
                .addNames(
                        ChangeCode.DROPPED_ORIGINS,
                        succession.droppedOrigins(),
                        "Origins {} have left the triangle, with a previous reserve of " + Words.rough(released)
                                + ". Their ultimates are shown as droppedOrigins.");
        int earlier = succession.before().ageAtValuation(0) - succession.today().ageMonths(0);
        if (earlier % succession.today().developmentMonths() != 0) {
            warnings.add(
                    ChangeCode.AGES_SHIFTED,
                    "Today's triangle has no diagonal at the previous valuation, so a restatement of earlier"
                            + " amounts cannot be seen, and counts among the actual ones.");
        }
        if (!byAge.equals(months)) {
            warnings.add(
                    ChangeCode.VALUATIONS_DISAGREE,
                    "The valuation dates are " + months + " months apart, but the origins have aged " + byAge
                            + ". The expected amounts follow the dates. Check the origins' labels, firstAgeMonths and the latest diagonal.");
        } else if (byAge == 0) {
            warnings.add(
                    ChangeCode.SAME_VALUATION,
                    "The previous review has the same valuation, so the change shows only what was altered since.");
        }
    }

    /** A triangle of a fixed number of columns ends nine months earlier in March than in December. */
    private void warnOfEarlierEnd(Warnings warnings, SelectedUltimates carried) {
        Triangle earlier = succession.before();
        Triangle now = succession.today();
        int end = now.ageMonths(now.ages() - 1);
        int earlierEnd = earlier.ageMonths(earlier.ages() - 1);
        if (end >= earlierEnd || succession.monthsByAge() == null) {
            return;
        }
        String ends = "Today's triangle ends at " + end + " months, and the previous one at " + earlierEnd + ". ";
        List<String> cutShort = now.originsWhere(origin -> succession.earlierOrigin(origin) >= 0
                && earlier.ageMonths(earlier.amounts().lastKnown(succession.earlierOrigin(origin))) > end);
        warnings.addNames(
                ChangeCode.TRIANGLE_ENDS_EARLIER,
                cutShort,
                ends
                        + "Origins {} have lost the amounts between, which shows as negative payments and in experience. Give the triangle all its columns.");
        int lastShared = Math.max(0, (end - earlier.ageMonths(0)) / earlier.developmentMonths());
        double beyond = VolumeFactors.between(earlier, earlier.amounts(), lastShared, earlier.ages() - 1);
        if (cutShort.isEmpty() && carried.forecast().unpaid(0) == 0 && Math.abs(beyond - 1) > MATERIAL_DEVELOPMENT) {
            warnings.add(
                    ChangeCode.TRIANGLE_ENDS_EARLIER,
                    ends
                            + "The previous settings have no tail, so the development between drops out of every origin and shows as experience. Add a tail, or keep the oldest origin.");
        }
    }

    private double ofDropped(IntToDoubleFunction figure) {
        return sum(before, origin -> succession.laterOrigin(origin) < 0 ? figure.applyAsDouble(origin) : 0);
    }

    private double ofKept(IntToDoubleFunction figure) {
        return sum(before, origin -> succession.laterOrigin(origin) < 0 ? 0 : figure.applyAsDouble(origin));
    }

    private static double settled(SelectedUltimates selected, int origin) {
        return selected.triangle().amounts().latest(origin)
                + selected.forecast().reconstructed()[origin];
    }

    private static double sum(SelectedUltimates selected, IntToDoubleFunction figure) {
        return Vectors.sum(Vectors.of(selected.triangle().origins(), figure));
    }
}
