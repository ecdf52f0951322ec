package dev.runoff.review.request;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ClaimsExpenses",
        description = "The cost of handling the unpaid claims: rate × (IBNR + caseShare × case reserves).")
public record ExpensesSpec(
        @Schema(description = "The expenses for each unit of claims, with 0.05 for 5%.")
        @NotNull
        @DecimalMin("0")
        @DecimalMax("1")
        Double rate,

        @Schema(description = "The share of the handling that is still to come for a reported claim. Default 0.5.")
        @DecimalMin("0")
        @DecimalMax("1")
        @Nullable
        Double caseShare) {

    public double shareForCases() {
        return requireNonNullElse(caseShare, 0.5);
    }
}
