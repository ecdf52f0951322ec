package dev.runoff.forecast;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "One quantile of a reserve.")
public record Quantile(
        @Schema(description = "The chance that the outcome is no higher.")
        double level,

        @Schema(description = "The reserve at that level.") double reserve) {

    /** The quantiles at the levels; absent if the distribution is unknown. */
    public static @Nullable List<Quantile> of(Distribution distribution, List<Double> levels) {
        double[] values = distribution.quantiles(levels);
        List<Quantile> quantiles = new ArrayList<>(values.length);
        for (int k = 0; k < values.length; k++) {
            if (!Double.isFinite(values[k])) {
                return null;
            }
            quantiles.add(new Quantile(levels.get(k), values[k]));
        }
        return quantiles;
    }
}
