package dev.runoff.analysis.exhibits;

import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import java.util.function.DoubleUnaryOperator;

/** A figure for each cell of a triangle, or NaN. */
interface Cells {
    double at(int origin, int age);

    /** The cumulatives of a layer, which are all unknown if the triangle lacks it. */
    static Cells of(Triangle triangle, Measure measure) {
        return triangle.has(measure) ? triangle.layer(measure)::cumulative : (origin, age) -> Double.NaN;
    }

    default Cells minus(Cells other) {
        return (origin, age) ->
                Vectors.withoutRounding(at(origin, age) - other.at(origin, age), Math.abs(at(origin, age)));
    }

    /** The ratio, where the divisor is positive. */
    default Cells over(Cells divisor) {
        return (origin, age) -> {
            double below = divisor.at(origin, age);
            return below > 0 ? at(origin, age) / below : Double.NaN;
        };
    }

    default Cells map(DoubleUnaryOperator change) {
        return (origin, age) -> change.applyAsDouble(at(origin, age));
    }

    /** The finite figures up to the valuation, in a square of NaN. */
    default double[][] past(Triangle triangle) {
        double[][] rows = Matrices.filled(triangle.origins(), triangle.ages(), Double.NaN);
        for (int origin = 0; origin < rows.length; origin++) {
            for (int age = 0; age < triangle.firstFuture(origin); age++) {
                double value = at(origin, age);
                rows[origin][age] = Double.isFinite(value) ? value : Double.NaN;
            }
        }
        return rows;
    }
}
