package dev.runoff.review.answer;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.runoff.adjustment.Adjustment;
import dev.runoff.estimate.MethodWorkings;
import dev.runoff.estimate.PaymentForecast;
import dev.runoff.findings.Figures;
import dev.runoff.forecast.BlendMember;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Problem;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.triangle.Triangle;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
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

        @Schema(description = "The methods that a consensus blends. Their weighted ultimates add up to its own.")
        @Nullable
        List<Member> members,

        @Schema(description = "Why the method failed.") @Nullable
        Problem problem,

        @JsonIgnore @Nullable MethodWorkings workings,
        @JsonIgnore @Nullable LastFactors lastFactors)
        implements MethodResultBuilder.With {

    @Schema(name = "MethodUltimate", description = "A method's ultimate for one origin, or for all together.")
    public record Ultimate(
            @Schema(description = "The origin's label; absent in a total.") @Nullable
            String origin,

            @Schema(description = "The ultimate of the whole origin period.")
            double ultimate,

            @Schema(description = "The ultimate over the exposure.") @Nullable
            Double lossRatio) {}

    @Schema(name = "MethodMember", description = "One of the methods that a consensus blends.")
    public record Member(
            @Schema(description = "The method and its layer, such as incurred-cape-cod.")
            String name,

            @Schema(description = "Its weight in every origin.")
            double weight,

            @Schema(description = "All origins together.") Ultimate total,
            @Schema(description = "Each origin.") List<Ultimate> origins) {}

    public static MethodResult failed(MethodSpec method, @Nullable Problem problem) {
        return new MethodResult(
                method.name(), method.model(), method.adjustments(), null, null, null, problem, null, null);
    }

    public static MethodResult of(MethodSpec method, PaymentForecast forecast) {
        Triangle triangle = forecast.triangle();
        double[] ultimates = Vectors.of(triangle.origins(), forecast::ultimate);
        return new MethodResult(
                method.name(),
                method.model(),
                method.adjustments(),
                inTotal(triangle, ultimates),
                byOrigin(triangle, ultimates),
                null,
                null,
                null,
                null);
    }

    public MethodResult blending(List<BlendMember> blended, Triangle triangle) {
        return blended.isEmpty()
                ? this
                : withMembers(
                        blended.stream().map(member -> member(member, triangle)).toList());
    }

    private static Member member(BlendMember member, Triangle triangle) {
        double[] ultimates = Vectors.of(triangle.origins(), origin -> {
            double[] means = member.means()[origin];
            return triangle.amounts().latest(origin)
                    + triangle.reconstructed(triangle.amounts(), origin, means)
                    + Arrays.stream(means, triangle.firstFuture(origin), means.length)
                            .sum();
        });
        return new Member(member.name(), member.weight(), inTotal(triangle, ultimates), byOrigin(triangle, ultimates));
    }

    private static Ultimate inTotal(Triangle triangle, double[] ultimates) {
        return ultimate(null, Vectors.sum(ultimates), Vectors.sum(triangle.exposures()));
    }

    private static List<Ultimate> byOrigin(Triangle triangle, double[] ultimates) {
        double[] exposures = triangle.exposures();
        return IntStream.range(0, ultimates.length)
                .mapToObj(origin -> ultimate(triangle.originLabels().get(origin), ultimates[origin], exposures[origin]))
                .toList();
    }

    private static Ultimate ultimate(@Nullable String origin, double ultimate, double exposure) {
        return new Ultimate(origin, ultimate, Figures.ratio(ultimate, exposure));
    }
}
