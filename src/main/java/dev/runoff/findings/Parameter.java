package dev.runoff.findings;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "One estimated parameter.")
public record Parameter(
        @Schema(description = "The kind of parameter, such as origin, development, calendar, factor or sigma.")
        String group,

        @Schema(description = "Which one within its group: mostly the label of an origin or a column.")
        String label,

        @Schema(description = "Its value. Absent if it cannot be had, as for the logarithm of a mean of 0.") @Nullable
        Double estimate,

        @Schema(description = "Its standard error, where it has one.") @Nullable
        Double standardError) {

    public static Parameter of(String group, String label, double estimate, double variance) {
        return new Parameter(
                group, label, Figures.orAbsent(estimate), Double.isFinite(estimate) ? Figures.error(variance) : null);
    }

    public static Parameter of(String group, String label, double estimate) {
        return of(group, label, estimate, Double.NaN);
    }
}
