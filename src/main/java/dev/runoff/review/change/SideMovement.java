package dev.runoff.review.change;

import dev.runoff.numeric.Vectors;
import dev.runoff.review.answer.MovementLine;
import dev.runoff.review.block.CashFlows;
import dev.runoff.review.block.DiscountCurve;
import dev.runoff.review.block.Reserves;
import java.util.BitSet;
import java.util.List;

/**
 * How the present value of one side of a segment moved, with what is needed to spread other amounts over its origins.
 *
 * @param presentValue its opening is the previous figure as it is computed today
 * @param before the size of the previous present value in each kind of service
 */
@SuppressWarnings("EnumOrdinal") // Amounts are spread over the kinds of service as over periods, in an array.
record SideMovement(MovementLine presentValue, double[] before, double[] today) {

    /** Where the change in an origin is shown. */
    enum Service {
        PAST,
        CURRENT,
        TRANSFERRED
    }

    /**
     * One of today's origins.
     *
     * @param earlier its previous place, or -1
     * @param paid its payments between the valuations
     */
    record Origin(int earlier, Service service, double paid) {}

    /** {@code curve} is the previous one. A previous origin that none of {@code origins} continues is transferred out. */
    static SideMovement of(
            List<Reserves> previous, List<Reserves> now, List<Origin> origins, DiscountCurve curve, int months) {
        double years = months / 12.0;
        List<Reserves> onMovedCurve = now.isEmpty() ? now : Reserves.discounted(now, curve.movedOn(years));
        double[] service = new double[Service.values().length];
        double[] before = new double[service.length];
        double[] today = new double[service.length];
        int transferred = Service.TRANSFERRED.ordinal();
        BitSet continued = new BitSet();
        double paid = 0;
        double unwind = 0;
        double rateChange = 0;
        for (int k = 0; k < origins.size(); k++) {
            Origin origin = origins.get(k);
            int kind = origin.service.ordinal();
            double closing = now.get(k).presentValue();
            today[kind] += Math.abs(closing);
            if (kind == transferred) {
                service[kind] += closing;
                continue;
            }
            double opening = 0;
            double interest = 0;
            if (origin.earlier >= 0) {
                Reserves old = previous.get(origin.earlier);
                continued.set(origin.earlier);
                opening = old.presentValue();
                interest = opening * (1 / curve.factor(years) - 1)
                        - old.payments().within(months) * (curve.factor(years / 2) / curve.factor(years) - 1);
            }
            before[kind] += Math.abs(opening);
            service[kind] += onMovedCurve.get(k).presentValue() + origin.paid - opening - interest;
            paid += origin.paid;
            unwind += interest;
            rateChange += closing - onMovedCurve.get(k).presentValue();
        }
        for (int gone = continued.nextClearBit(0); gone < previous.size(); gone = continued.nextClearBit(gone + 1)) {
            before[transferred] += Math.abs(previous.get(gone).presentValue());
            service[transferred] -= previous.get(gone).presentValue();
        }
        if (continued.isEmpty() && origins.stream().allMatch(origin -> origin.service == Service.TRANSFERRED)) {
            // A whole segment comes or goes, whether or not it has a reserve.
            before[transferred] = 1;
            today[transferred] = 1;
        }
        return new SideMovement(line(sum(previous), service, paid, unwind, rateChange, sum(now)), before, today);
    }

    /** The movement of an amount that is spread over the origins by present value, and whose whole change is service. */
    MovementLine spread(double opening, double closing) {
        double[] opened = CashFlows.payOut(opening, before);
        double[] closed = CashFlows.payOut(closing, today);
        return line(opening, Vectors.of(opened.length, kind -> closed[kind] - opened[kind]), 0, 0, 0, closing);
    }

    private static MovementLine line(
            double opening, double[] service, double paid, double unwind, double rateChange, double closing) {
        return MovementLine.NONE.plus(
                1,
                new MovementLine(
                        opening,
                        0,
                        service[Service.TRANSFERRED.ordinal()],
                        service[Service.CURRENT.ordinal()],
                        service[Service.PAST.ordinal()],
                        paid,
                        unwind,
                        rateChange,
                        closing));
    }

    private static double sum(List<Reserves> origins) {
        return Vectors.sum(
                Vectors.of(origins.size(), origin -> origins.get(origin).presentValue()));
    }
}
