package dev.runoff.review.derive;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.numeric.Vectors;
import dev.runoff.review.block.CashFlows;
import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.StatedSpec;
import java.util.List;

/** Makes the one block of a reserve that is set by judgement. It has no premium of its own. */
public final class StatedReserves {
    private StatedReserves() {}

    public static List<Reserves> of(StatedSpec stated, ReviewBasis basis) {
        double paid = requireNonNullElse(stated.paid(), 0.0);
        double caseReserve = requireNonNullElse(stated.caseReserve(), 0.0);
        return basis.discounted(List.of(
                Reserves.paying(new CashFlows(12, Vectors.scaled(yearlyShares(stated), stated.reserve())))
                        .with(Figure.PAID, paid)
                        .with(Figure.INCURRED, paid + caseReserve)
                        .with(Figure.CASE_RESERVE, caseReserve)
                        .with(Figure.RESERVE, stated.reserve())
                        .with(Figure.ULTIMATE, paid + stated.reserve())));
    }

    /** They add up to exactly 1, however they were rounded. */
    public static double[] yearlyShares(StatedSpec stated) {
        double[] shares = Vectors.of(requireNonNullElse(stated.yearlyShares(), List.of(1.0)));
        return Vectors.scaled(shares, 1 / Vectors.sum(shares));
    }
}
