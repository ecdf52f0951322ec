package dev.runoff.triangle;

import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A triangle as it stood at an earlier valuation. */
public final class History {
    private History() {}

    /**
     * The triangle without its last diagonals. Every layer is cut alike, and the origins and columns that then had no
     * amount are left out, so nothing that was learnt later remains.
     */
    public static Triangle withoutDiagonals(Triangle triangle, int diagonals) {
        int valuation = triangle.valuation() - diagonals;
        int origins = 0;
        int ages = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = 0; age < triangle.ages() && triangle.period(origin, age) <= valuation; age++) {
                if (!Double.isNaN(triangle.amounts().given(origin, age))) {
                    origins = origin + 1;
                    ages = Math.max(ages, age + 1);
                }
            }
        }
        if (origins == 0) {
            throw Refusal.invalid("/holdOut", "removing " + diagonals + " diagonals leaves no amount: hold out fewer");
        }
        return cut(triangle, origins, ages, valuation, null);
    }

    /** The triangle without its later columns. */
    public static Triangle firstColumns(Triangle triangle, int ages) {
        return cut(
                triangle,
                triangle.origins(),
                ages,
                triangle.valuation(),
                triangle.spec().valuation());
    }

    private static Triangle cut(Triangle triangle, int origins, int ages, int valuation, @Nullable LocalDate date) {
        TriangleSpec spec = triangle.spec();
        Grid cellExposure = spec.cellExposure();
        // An incomplete exposure is an observation like the amounts, and was not known in advance.
        boolean planned = cellExposure != null && cellExposure.isFull(triangle.origins(), triangle.ages());
        Cut cut = new Cut(triangle, origins, ages);
        return triangle.restated(spec.map(layer -> cut.upTo(layer, valuation))
                .with(axes -> axes.origins(triangle.originLabels().subList(0, origins))
                        .developments(triangle.developmentLabels().subList(0, ages))
                        .valuation(date)
                        .earned(valuation == triangle.valuation() ? spec.earned() : null)
                        .exposure(
                                spec.exposure() == null ? null : spec.exposure().subList(0, origins))
                        .cellExposure(
                                cellExposure == null
                                        ? null
                                        : cut.upTo(cellExposure, planned ? Integer.MAX_VALUE : valuation))));
    }

    private record Cut(Triangle triangle, int origins, int ages) {
        Grid upTo(Grid layer, int lastPeriod) {
            double[][] rows = new double[origins][];
            Arrays.setAll(
                    rows,
                    origin -> Vectors.of(
                            ages,
                            age -> triangle.period(origin, age) <= lastPeriod ? layer.at(origin, age) : Double.NaN));
            return new Grid(rows);
        }
    }
}
