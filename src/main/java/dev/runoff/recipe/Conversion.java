package dev.runoff.recipe;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(name = "RecipeCurrency", description = "One exchange rate for each currency.")
public record Conversion(
        @Schema(
                description =
                        "The column of currencies. Leave it out where the whole table is in the one currency of rates.")
        @Nullable
        String column,

        @Schema(description = "What one unit of each currency is worth in the currency of the review.") @NotNull
        Map<String, Double> rates) {}
