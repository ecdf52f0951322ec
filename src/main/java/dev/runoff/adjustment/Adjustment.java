package dev.runoff.adjustment;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.move.Carry;
import dev.runoff.triangle.Triangle;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@Schema(description = "A restatement of the triangle before the model is fitted. type selects it.")
public sealed interface Adjustment permits OnLevel, Inflation, CaseAdequacy, SettlementRate {
    /** Restates the triangle, or throws a refusal whose pointers start at /triangle or {@code pointer}. */
    Restatement apply(Triangle triangle, String pointer, Warnings warnings);

    /** Why it cannot move this model's reserve, and what would; null if it can. */
    default @Nullable String whyIdle(ModelSpec model) {
        return null;
    }

    /** The factor by which the money that the model sees grows in so many months after the valuation. */
    default double priceChange(int months) {
        return 1;
    }

    /** This adjustment for the next valuation. */
    default Adjustment carried(Carry move) {
        return this;
    }

    default String type() {
        return requireNonNull(getClass().getAnnotation(JsonTypeName.class)).value();
    }
}
