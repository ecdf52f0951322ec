package dev.runoff.model.chainladder;

import dev.runoff.problem.Kebab;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import org.jspecify.annotations.Nullable;

@Schema(name = "Tail", description = "Development beyond the last column: give either factor or curve.")
public record TailSpec(
        @Schema(description = "A fixed factor from the last column to ultimate.") @Positive @Nullable
        Double factor,

        @Schema(description = "A curve fitted to the factors above 1.") @Nullable
        Curve curve,

        @Schema(description = "With curve only: the number of further development periods. Default 100.")
        @Min(1)
        @Max(10000)
        @Nullable
        Integer periods,

        @Schema(description = "The tail's σ, in place of the one read from the other columns.")
        @PositiveOrZero
        @Nullable
        Double sigma,

        @Schema(description = "The tail factor's standard error, in place of the one read from the other columns.")
        @PositiveOrZero
        @Nullable
        Double standardError) {

    /** The form of log(factor − 1): linear in the age, or in its logarithm. */
    public enum Curve implements Kebab {
        EXPONENTIAL,
        INVERSE_POWER
    }

    public TailSpec {
        if (curve != null && periods == null) {
            periods = 100;
        }
    }

    /** The tail from an earlier column, given the factor from there to the last. A curve finds its own way. */
    static @Nullable TailSpec startingEarlier(@Nullable TailSpec tail, double between) {
        if (tail == null) {
            return between == 1 ? null : new TailSpec(between, null, null, null, null);
        }
        return tail.factor == null
                ? tail
                : new TailSpec(tail.factor * between, tail.curve, tail.periods, tail.sigma, tail.standardError);
    }
}
