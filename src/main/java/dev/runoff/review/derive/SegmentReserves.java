package dev.runoff.review.derive;

import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.block.Side;
import dev.runoff.review.block.Sides;
import dev.runoff.review.request.ExpensesSpec;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.select.SelectedUltimates;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A segment's blocks, gross and ceded: one for each origin, or one for a stated reserve.
 *
 * @param selected null for a stated reserve
 */
public record SegmentReserves(
        SegmentPlan plan, @Nullable SelectedUltimates selected, List<Reserves> gross, Cession cession) {

    public Sides origin(int origin) {
        return new Sides(gross.get(origin), cession.origins().get(origin));
    }

    public List<Reserves> origins(Side side) {
        return IntStream.range(0, gross.size())
                .mapToObj(origin -> origin(origin).of(side))
                .toList();
    }

    /** All origins together, with the expenses, which are not ceded. */
    public Sides total(ReviewBasis basis) {
        return new Sides(
                withExpenses(Reserves.sum(gross), plan.expenses(), basis),
                withExpenses(Reserves.sum(cession.origins()), null, basis));
    }

    /** They are paid as the segment's reserve is. Where an origin's case reserve is unknown, its whole reserve counts as IBNR. */
    private Reserves withExpenses(Reserves total, @Nullable ExpensesSpec expenses, ReviewBasis basis) {
        double cases = gross.stream()
                .mapToDouble(origin -> origin.get(Figure.CASE_RESERVE))
                .filter(Double::isFinite)
                .sum();
        double amount =
                expenses == null ? 0 : expenses.rate() * (total.reserve() - (1 - expenses.shareForCases()) * cases);
        double presentValue = expenses == null
                ? 0
                : total.reserving(amount, expenses.rate()).payments().presentValue(basis.curve());
        return total.with(Figure.EXPENSES, amount)
                .with(Figure.DISCOUNTED_EXPENSES, basis.discounts() ? presentValue : Double.NaN);
    }
}
