package dev.runoff.review.answer;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.runoff.adjustment.Adjustment;
import dev.runoff.estimate.MethodWorkings;
import dev.runoff.estimate.PaymentForecast;
import dev.runoff.findings.Figures;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Problem;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.triangle.Triangle;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(name = "ReviewMethodResult", description = "One method's ultimates, or why it has none.")
@RecordBuilder
public record MethodResult(
        @Schema(description = "The method's name.") String name,

        @Schema(description = "Its model, with the defaults filled in.")
        ModelSpec model,

        @Schema(description = "Its adjustments.") @Nullable List<Adjustment> adjustments,

        @Schema(description = "All origins together.") @Nullable
        Ultimate total,

        @Schema(description = "Each origin.") @Nullable List<Ultimate> origins,

        @Schema(description = "Why the method failed.") @Nullable
        Problem problem,

        @JsonIgnore @Nullable MethodWorkings workings)
        implements MethodResultBuilder.With {

    @Schema(name = "MethodUltimate", description = "A method's ultimate for one origin, or for all together.")
    public record Ultimate(
            @Schema(description = "The origin's label; absent in a total.") @Nullable
            String origin,

            @Schema(description = "The ultimate of the whole origin period.")
            double ultimate,

            @Schema(description = "The ultimate over the exposure.") @Nullable
            Double lossRatio) {}

    public static MethodResult failed(MethodSpec method, @Nullable Problem problem) {
        return new MethodResult(method.name(), method.model(), method.adjustments(), null, null, problem, null);
    }

    public static MethodResult of(MethodSpec method, PaymentForecast forecast) {
        Triangle triangle = forecast.triangle();
        double[] exposures = triangle.exposures();
        double[] ultimates = Vectors.of(triangle.origins(), forecast::ultimate);
        List<Ultimate> origins = IntStream.range(0, ultimates.length)
                .mapToObj(origin -> ultimate(triangle.originLabels().get(origin), ultimates[origin], exposures[origin]))
                .toList();
        return new MethodResult(
                method.name(),
                method.model(),
                method.adjustments(),
                ultimate(null, Vectors.sum(ultimates), Vectors.sum(exposures)),
                origins,
                null,
                null);
    }

    private static Ultimate ultimate(@Nullable String origin, double ultimate, double exposure) {
        return new Ultimate(origin, ultimate, Figures.ratio(ultimate, exposure));
    }
}
