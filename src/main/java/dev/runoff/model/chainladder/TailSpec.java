package dev.runoff.model.chainladder;

import dev.runoff.problem.Kebab;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

@Schema(name = "Tail", description = "Development beyond the last column: give either factor or curve.")
@RecordBuilder
public record TailSpec(
        @Schema(description = "A fixed factor from the last column to ultimate.") @Positive @Nullable
        Double factor,

        @Schema(
                description =
                        "A curve fitted to the factors. exponential, inverse-power and weibull use only those above 1. The two growth curves are Clark's, fitted to the amounts that the factors imply.")
        @Nullable
        Curve curve,

        @Schema(
                description =
                        "With curve only: the number of further development periods. Default 100, and for bondy no end.")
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
        Double standardError,

        @Schema(
                description =
                        "With curve only: the column at which the first fitted step starts. Default the first by which the origins have ended.")
        @Nullable
        String fitFrom,

        @Schema(
                description =
                        "With curve only: the column at which the last fitted step starts. Default the last step.")
        @Nullable
        String fitTo,

        @Schema(
                description =
                        "With curve only: from the step at this column on, the curve replaces the factors, except your own.")
        @Nullable
        String attachAt,

        @Schema(description = "Why you chose this tail. It changes no figure.") @Size(max = 2000) @Nullable
        String note,

        @Schema(
                description =
                        "With factor only: a year's payments in the tail over those of the year before. Default the decay at which the last payments run on to the factor.")
        @DecimalMin("0")
        @DecimalMax(value = "1", inclusive = false)
        @Nullable
        Double decay)
        implements TailSpecBuilder.With {

    static final int DEFAULT_PERIODS = 100;

    /** How the factors fall with age. */
    public enum Curve implements Kebab {
        EXPONENTIAL,
        INVERSE_POWER,
        WEIBULL,
        BONDY,
        GROWTH_WEIBULL,
        GROWTH_LOGLOGISTIC;

        boolean isGrowthCurve() {
            return this == GROWTH_WEIBULL || this == GROWTH_LOGLOGISTIC;
        }
    }

    public TailSpec {
        if (curve != null && curve != Curve.BONDY && periods == null) {
            periods = DEFAULT_PERIODS;
        }
    }

    static TailSpec fixed(double factor) {
        return TailSpecBuilder.builder().factor(factor).build();
    }

    /** The tail of a triangle that has only these steps and {@code removed} fewer columns, which develop by {@code between}. */
    TailSpec startingEarlier(List<String> steps, int removed, double between) {
        if (factor != null) {
            return withFactor(factor * between);
        }
        UnaryOperator<@Nullable String> kept = label -> label != null && steps.contains(label) ? label : null;
        return with(tail -> tail.periods(periods == null ? null : periods + removed)
                .fitFrom(kept.apply(fitFrom))
                .fitTo(kept.apply(fitTo))
                .attachAt(kept.apply(attachAt)));
    }
}
