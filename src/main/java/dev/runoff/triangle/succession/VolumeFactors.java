package dev.runoff.triangle.succession;

import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;

/** Plain volume-weighted development factors, for where a rough pattern is enough and none may fail. */
public final class VolumeFactors {
    private VolumeFactors() {}

    /** The factor from one column to a later one; 1 where the data give no positive one. */
    public static double between(Triangle triangle, Layer layer, int from, int to) {
        double start = 0;
        double end = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            if (!Double.isNaN(layer.cumulative(origin, from) + layer.cumulative(origin, to))) {
                start += layer.cumulative(origin, from);
                end += layer.cumulative(origin, to);
            }
        }
        return start > 0 && end > 0 ? end / start : 1;
    }

    /** The factor from each column to the next. */
    public static double[] of(Triangle triangle, Layer layer) {
        return Vectors.of(triangle.ages() - 1, age -> between(triangle, layer, age, age + 1));
    }
}
