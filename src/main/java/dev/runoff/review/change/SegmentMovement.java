package dev.runoff.review.change;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.BookingCode;
import dev.runoff.review.answer.LiabilityMovement;
import dev.runoff.review.answer.MovementLine;
import dev.runoff.review.block.DiscountCurve;
import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.block.Side;
import dev.runoff.review.change.SideMovement.Origin;
import dev.runoff.review.change.SideMovement.Service;
import dev.runoff.review.derive.SegmentReserves;
import dev.runoff.review.request.HistoryEntry;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.succession.Succession;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The movement of one segment's liability, all but the risk adjustment, which needs both whole books. */
record SegmentMovement(SideMovement gross, SideMovement ceded, double expensesBefore, double expensesToday) {

    /** For a segment that is in one review alone. */
    static SegmentMovement transferred(
            @Nullable SegmentReserves before,
            @Nullable SegmentReserves today,
            double expensesBefore,
            double expensesToday) {
        List<Origin> origins =
                Collections.nCopies(today == null ? 0 : today.gross().size(), new Origin(-1, Service.TRANSFERRED, 0));
        Function<Side, SideMovement> side = whose -> SideMovement.of(
                before == null ? List.of() : before.origins(whose),
                today == null ? List.of() : today.origins(whose),
                origins,
                DiscountCurve.of(null),
                0);
        return new SegmentMovement(side.apply(Side.GROSS), side.apply(Side.CEDED), expensesBefore, expensesToday);
    }

    /** For a stated reserve whose event has happened since the previous review, so that all of it is this period's. */
    static SegmentMovement occurred(SegmentReserves today, double expenses, DiscountCurve curve, int months) {
        Function<Side, SideMovement> side = whose -> SideMovement.of(
                List.of(),
                today.origins(whose),
                List.of(new Origin(-1, Service.CURRENT, settled(today.origin(0).of(whose)))),
                curve,
                months);
        return new SegmentMovement(side.apply(Side.GROSS), side.apply(Side.CEDED), 0, expenses);
    }

    /** How each of today's origins follows on from the previous review, gross. */
    static List<Origin> origins(Succession succession, List<Reserves> before, List<Reserves> now, int months) {
        Triangle today = succession.today();
        return IntStream.range(0, today.origins())
                .mapToObj(origin -> {
                    int earlier = succession.earlierOrigin(origin);
                    if (earlier >= 0) {
                        double paid = settled(now.get(origin))
                                - paidBy(succession.before(), earlier, today, origin, before.get(earlier));
                        return new Origin(
                                earlier,
                                succession.before().earned(earlier) < 1 ? Service.CURRENT : Service.PAST,
                                paid);
                    }
                    // An older origin that joins the triangle brings payments from before the previous valuation.
                    return new Origin(
                            -1,
                            today.ageAtValuation(origin) > months ? Service.TRANSFERRED : Service.CURRENT,
                            settled(now.get(origin)));
                })
                .toList();
    }

    /** The same origins with the reinsurers' payments. */
    static List<Origin> ceded(List<Origin> gross, SegmentReserves before, SegmentReserves today, Warnings warnings) {
        boolean comesOrGoes =
                (before.plan().spec().ceded() == null) != (today.plan().spec().ceded() == null);
        List<Origin> origins = IntStream.range(0, gross.size())
                .mapToObj(k -> {
                    Origin origin = gross.get(k);
                    return comesOrGoes && origin.earlier() >= 0
                            ? new Origin(-1, Service.TRANSFERRED, 0)
                            : new Origin(origin.earlier(), origin.service(), cededPayments(origin, k, before, today));
                })
                .toList();
        if (comesOrGoes) {
            warnings.add(
                    BookingCode.CESSION_TRANSFERRED,
                    "Only one of the two reviews has this segment's reinsurance, so the ceded amounts of the origins in both count as transferred."
                            + " If it held at both dates, give ceded in both.");
        }
        return origins;
    }

    /** A changed share does not move what was paid before, so a share applies to the payments since. */
    private static double cededPayments(Origin gross, int origin, SegmentReserves before, SegmentReserves today) {
        Triangle theirs = today.cession().triangle();
        if (theirs == null) {
            return today.cession().shares()[origin] * gross.paid();
        }
        double paid = settled(today.cession().origins().get(origin));
        return gross.earlier() < 0
                ? paid
                : paid
                        - paidBy(
                                requireNonNull(before.selected()).triangle(),
                                gross.earlier(),
                                theirs,
                                origin,
                                before.cession().origins().get(gross.earlier()));
    }

    /** What an origin had paid at the previous valuation. Today's triangle knows better than the previous review, where it has that cell. */
    private static double paidBy(Triangle before, int earlier, Triangle today, int origin, Reserves then) {
        int column = Succession.columnAt(today, before.ageAtValuation(earlier));
        int last = before.ageMonths(before.ages() - 1);
        if (column < 0 && before.ageAtValuation(earlier) > last) {
            column = Succession.columnAt(today, last);
        }
        double known = column < 0 ? Double.NaN : today.amounts().cumulative(origin, column);
        return Double.isNaN(known) ? settled(then) : known;
    }

    /** A gap's estimate is a payment that has been made. */
    private static double settled(Reserves origin) {
        return origin.get(Figure.PAID) + origin.get(Figure.RECONSTRUCTED);
    }

    /**
     * The whole movement of the gross or the ceded side.
     *
     * @param booked what history holds for the previous valuation
     * @param riskBefore the allocated risk adjustment then, as it is computed today; NaN if it cannot be had
     */
    LiabilityMovement of(Side side, @Nullable HistoryEntry booked, double riskBefore, double riskToday) {
        boolean isGross = side == Side.GROSS;
        SideMovement own = isGross ? gross : ceded;
        Optional<HistoryEntry> entry = Optional.ofNullable(booked);
        Optional<Double> bookedRisk =
                entry.map(isGross ? HistoryEntry::riskAdjustment : HistoryEntry::cededRiskAdjustment);
        double opening = Double.isNaN(riskBefore) ? bookedRisk.orElse(Double.NaN) : riskBefore;
        return LiabilityMovement.of(
                opened(
                        own.presentValue(),
                        entry.map(isGross ? HistoryEntry::discounted : HistoryEntry::cededDiscounted)),
                isGross
                        ? opened(own.spread(expensesBefore, expensesToday), entry.map(HistoryEntry::discountedExpenses))
                        : MovementLine.NONE,
                Double.isNaN(opening + riskToday) ? null : opened(own.spread(opening, riskToday), bookedRisk));
    }

    private static MovementLine opened(MovementLine line, Optional<Double> booked) {
        return booked.map(amount -> line.withOpening(amount).withRestated(line.opening() - amount))
                .orElse(line);
    }
}
