package dev.runoff.review.request;

import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ReviewScenario",
        description =
                "Shocks to the selected cash flows. Nothing is fitted again, and the risk adjustment stays as it is.")
@RecordBuilder
public record ScenarioSpec(
        @Schema(description = "A unique name.") @NotNull String name,

        @Schema(description = "Further yearly inflation of every future payment, with 0.02 for 2 points.")
        @DecimalMin(value = "-1", inclusive = false)
        @DecimalMax("1")
        @Nullable
        Double inflation,

        @Schema(description = "What is added to every discount rate.") @DecimalMin("-1") @DecimalMax("1") @Nullable
        Double discount,

        @Schema(description = "The share by which every earned ultimate rises.")
        @DecimalMin("-1")
        @DecimalMax("10")
        @Nullable
        Double ultimate,

        @Schema(description = "What is added to the loss ratio on the earned premium, with 0.05 for 5 points.")
        @Nullable
        Double lossRatio,

        @Schema(description = "With lossRatio: the number of newest origins that it reaches. Default all.")
        @Min(1)
        @Nullable
        Integer latest,

        @Schema(description = "Only the segments that have all these tags are shocked. Default every segment.")
        @Nullable
        Map<String, String> tags)
        implements ScenarioSpecBuilder.With {

    static final int MOST = 50;

    public boolean reaches(SegmentPlan plan) {
        return tags == null || plan.tags().entrySet().containsAll(tags.entrySet());
    }
}
