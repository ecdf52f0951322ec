package dev.runoff.review.derive;

import dev.runoff.estimate.ValuationPosition;
import dev.runoff.review.block.CashFlows;
import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.select.SelectedUltimates;
import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a block for each origin of a selection. */
public final class SelectedReserves {
    private SelectedReserves() {}

    public static List<Reserves> of(SelectedUltimates selected, ReviewBasis basis) {
        Triangle triangle = selected.triangle();
        List<ValuationPosition> positions = ValuationPosition.ofOrigins(triangle);
        return basis.discounted(IntStream.range(0, triangle.origins())
                .mapToObj(origin -> {
                    ValuationPosition position = positions.get(origin);
                    double reserve = selected.reserve(origin, basis);

                    return Reserves.paying(
                                    new CashFlows(triangle.developmentMonths(), selected.payments(origin, basis)))
                            .with(Figure.EXPOSURE, position.exposure())
                            .with(Figure.PAID, position.latest())
                            .with(Figure.RECONSTRUCTED, selected.forecast().reconstructed()[origin])
                            .with(Figure.INCURRED, position.latest() + position.caseReserve())
                            .with(Figure.CASE_RESERVE, position.caseReserve())
                            .with(Figure.RESERVE, reserve)
                            .with(Figure.ULTIMATE, selected.ultimate(origin))
                            .with(Figure.UNEARNED, selected.forecast().unearned(origin));
                })
                .toList());
    }
}
