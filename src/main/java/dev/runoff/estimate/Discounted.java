package dev.runoff.estimate;

import dev.runoff.findings.Figures;
import dev.runoff.forecast.Outcome;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "The reserve's present value, with each period paid at its middle.")
public record Discounted(
        @Schema(description = "The discounted reserve.") double reserve,

        @Schema(description = "Its prediction error, with the rates taken as certain.") @Nullable
        Double standardError) {

    public static Discounted of(Outcome outcome) {
        return new Discounted(outcome.mean(), Figures.error(outcome.variance().total()));
    }
}
