package dev.runoff.forecast;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "What to report, whatever the model.")
public record Options(
        @Schema(
                description = "The levels of the reserve's quantiles, each between 0 and 1."
                        + " Default 0.5, 0.75, 0.9, 0.95, 0.99, 0.995.")
        @Size(max = 100)
        @Nullable
        List<@DecimalMin(value = "0", inclusive = false) @DecimalMax(value = "1", inclusive = false) Double> quantiles,

        @Schema(description = "Annual spot rates for years 1, 2, …, with 0.04 for 4%. The last one continues.")
        @Size(min = 1, max = 1200)
        @Nullable
        List<@DecimalMin(value = "-1", inclusive = false) @DecimalMax("1") Double> discountRates,

        @Schema(
                description = "summary leaves out the matrices, and totals all but the total and the warnings."
                        + " Default full for one" + " estimate, and summary wherever there are many.")
        @Nullable
        Detail detail) {

    private static final List<Double> DEFAULT_LEVELS = List.of(0.5, 0.75, 0.9, 0.95, 0.99, 0.995);

    /** For a fit whose own estimate is not shown. */
    public static final Options BARE = new Options(List.of(), null, Detail.SUMMARY);

    /** For a fit of which only the forecast and the warnings are wanted. */
    public static final Options TOTALS = new Options(List.of(), null, Detail.TOTALS);

    /** The caller's options, with the route's own default for the detail. */
    public static Options of(@Nullable Options given, Detail defaultDetail) {
        return given == null
                ? new Options(null, null, defaultDetail)
                : new Options(given.quantiles, given.discountRates, requireNonNullElse(given.detail, defaultDetail));
    }

    public List<Double> levels() {
        return requireNonNullElse(quantiles, DEFAULT_LEVELS);
    }

    public boolean wantsMatrices() {
        return detail == null || detail == Detail.FULL;
    }

    /** Whether more than the total and the warnings is wanted. */
    public boolean wantsParts() {
        return detail != Detail.TOTALS;
    }
}
