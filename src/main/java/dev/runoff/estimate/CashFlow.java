package dev.runoff.estimate;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Schema(description = "The expected payments of one future calendar period. The periods add up to the reserve.")
public record CashFlow(
        @Schema(description = "1 is the first period after the valuation.")
        int period,

        @Schema(description = "The months from the valuation to the end of the period.")
        int months,

        @Schema(description = "The day on which the period ends, if the triangle has a valuation date.") @Nullable
        LocalDate date,

        @Schema(description = "The expected amount.") double amount,

        @Schema(description = "Its prediction error.") @Nullable
        Double standardError) {}
