package dev.runoff.review.request;

import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "What was booked for a segment at one valuation. No later release computes it again.")
@RecordBuilder
public record HistoryEntry(
        @Schema(description = "The date of the valuation.") @NotNull
        LocalDate valuation,

        @Schema(description = "The labels of the origins.") @Nullable
        List<String> origins,

        @Schema(description = "The gross ultimate of each origin.") @Nullable
        List<Double> ultimates,

        @Schema(description = "The gross undiscounted reserve of each origin.") @Nullable
        List<Double> reserves,

        @Schema(
                description =
                        "The present value of the gross reserve. Without it, the movement opens with the figure computed today, as for the next four.")
        @Nullable
        Double discounted,

        @Schema(description = "The present value of the expenses.") @Nullable
        Double discountedExpenses,

        @Schema(description = "The segment's allocated part of the gross risk adjustment.") @Nullable
        Double riskAdjustment,

        @Schema(description = "The present value of the ceded reserve.") @Nullable
        Double cededDiscounted,

        @Schema(description = "The ceded part of its risk adjustment.") @Nullable
        Double cededRiskAdjustment,

        @Schema(description = "The version of the service that computed it.") @Nullable
        String version)
        implements HistoryEntryBuilder.With {

    /** The ultimates by the origins' labels, in their order. */
    public Map<String, Double> byOrigin() {
        Map<String, Double> byOrigin = new LinkedHashMap<>();
        for (int k = 0; origins != null && ultimates != null && k < Math.min(origins.size(), ultimates.size()); k++) {
            byOrigin.put(origins.get(k), ultimates.get(k));
        }
        return byOrigin;
    }
}
