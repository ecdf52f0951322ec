package dev.runoff.estimate;

import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;

/** Where an origin, or a whole triangle, stands at the valuation. What the triangle does not give is NaN. */
public record ValuationPosition(double latest, double reconstructed, double caseReserve, double exposure) {
    public static final ValuationPosition NOTHING = new ValuationPosition(0, 0, 0, 0);

    /** Each origin's position, without its gaps. */
    public static List<ValuationPosition> ofOrigins(Triangle triangle) {
        return ofOrigins(triangle, new double[triangle.origins()][triangle.ages()]);
    }

    /** Each origin's position, with its gaps filled by {@code means}. */
    public static List<ValuationPosition> ofOrigins(Triangle triangle, double[][] means) {
        Layer paid = triangle.amounts();
        Layer incurred = !triangle.has(Measure.INCURRED) ? null : triangle.layer(Measure.INCURRED);
        List<Double> exposure = triangle.spec().exposure();
        List<ValuationPosition> positions = new ArrayList<>(triangle.origins());
        for (int origin = 0; origin < triangle.origins(); origin++) {
            int last = triangle.firstFuture(origin) - 1;
            double caseReserve = incurred == null
                    ? Double.NaN
                    : last < 0 ? 0 : incurred.cumulative(origin, last) - paid.cumulative(origin, last);
            positions.add(new ValuationPosition(
                    paid.latest(origin),
                    triangle.reconstructed(paid, origin, means[origin]),
                    caseReserve,
                    exposure == null ? Double.NaN : exposure.get(origin)));
        }
        return positions;
    }

    public ValuationPosition plus(ValuationPosition other) {
        return new ValuationPosition(
                latest + other.latest,
                reconstructed + other.reconstructed,
                caseReserve + other.caseReserve,
                exposure + other.exposure);
    }
}
