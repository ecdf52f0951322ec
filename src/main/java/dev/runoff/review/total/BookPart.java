package dev.runoff.review.total;

import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.block.Sides;
import dev.runoff.review.derive.SegmentReserves;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.value.ReserveRisk;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the sums need of one segment.
 *
 * @param cededExposures the reinsurers' part of each origin's exposure
 */
public record BookPart(
        SegmentPlan plan,
        Sides reserves,
        double[] cededExposures,
        @Nullable ReserveRisk risk) {

    public static BookPart of(SegmentReserves segment, Sides total, @Nullable ReserveRisk risk) {
        return new BookPart(
                segment.plan(),
                total,
                segment.cession().origins().stream()
                        .mapToDouble(origin -> origin.get(Figure.EXPOSURE))
                        .toArray(),
                risk);
    }

    /** The same segment with other figures, and no risk. */
    public BookPart shocked(Sides other) {
        return new BookPart(plan, other, cededExposures, null);
    }

    /** The sum of the parts, in which an exposure that several share counts once. */
    public static Sides sum(List<BookPart> parts) {
        Reserves gross =
                Reserves.sum(parts.stream().map(part -> part.reserves.gross()).toList());
        Reserves ceded =
                Reserves.sum(parts.stream().map(part -> part.reserves.ceded()).toList());
        if (parts.stream().allMatch(part -> part.plan.spec().sharesExposure() == null)) {
            return new Sides(gross, ceded);
        }
        Map<List<String>, double[]> exposures = new LinkedHashMap<>();
        for (BookPart part : parts) {
            String key = part.plan.spec().sharesExposure();
            List<String> origins = part.plan.origins();
            List<Double> given = origins.isEmpty() ? null : part.plan.data().exposure();
            for (int origin = 0; origin < origins.size(); origin++) {
                exposures.merge(
                        key == null
                                ? List.of("", part.plan.id(), origins.get(origin))
                                : List.of(key, origins.get(origin)),
                        new double[] {given == null ? Double.NaN : given.get(origin), part.cededExposures[origin]},
                        // Parts that cede different shares of one premium do not say what its ceded part is.
                        (first, other) -> Math.abs(first[1] - other[1]) <= 1e-9 * Math.abs(first[1])
                                ? first
                                : new double[] {first[0], Double.NaN});
            }
        }
        return new Sides(
                gross.with(
                        Figure.EXPOSURE,
                        exposures.values().stream().mapToDouble(both -> both[0]).sum()),
                ceded.with(
                        Figure.EXPOSURE,
                        exposures.values().stream().mapToDouble(both -> both[1]).sum()));
    }
}
