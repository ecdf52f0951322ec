package dev.runoff.estimate;

import dev.runoff.findings.Figures;
import dev.runoff.forecast.Outcome;
import dev.runoff.forecast.Quantile;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(description = "The reserve's present value, with each period paid at its middle.")
public record Discounted(
        @Schema(description = "The discounted reserve.") double reserve,

        @Schema(description = "Its prediction error, with the rates taken as certain.") @Nullable
        Double standardError,

        @Schema(description = "The present value at each level asked for.") @Nullable
        List<Quantile> quantiles,

        @Schema(description = "The present value of each origin, oldest first.") @Nullable
        List<Origin> origins) {

    @Schema(name = "DiscountedOrigin", description = "The present value of one origin's reserve.")
    public record Origin(
            @Schema(description = "The origin's label.") String origin,
            @Schema(description = "The discounted reserve.") double reserve,

            @Schema(description = "Its prediction error.") @Nullable
            Double standardError) {}

    public Discounted(double reserve, @Nullable Double standardError) {
        this(reserve, standardError, null, null);
    }

    /** The present value and its error alone. */
    public static Discounted of(Outcome outcome) {
        return new Discounted(outcome.mean(), Figures.error(outcome.variance().total()), null, null);
    }

    public static Discounted of(Outcome total, List<Double> levels, List<String> labels, List<Outcome> origins) {
        return new Discounted(
                total.mean(),
                Figures.error(total.variance().total()),
                Quantile.of(total.distribution(), levels),
                IntStream.range(0, origins.size())
                        .mapToObj(origin -> new Origin(
                                labels.get(origin),
                                origins.get(origin).mean(),
                                Figures.error(origins.get(origin).variance().total())))
                        .toList());
    }
}
