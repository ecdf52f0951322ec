package dev.runoff.findings;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A statistical test.")
public record HypothesisTest(
        @Schema(description = "What is tested.") String name,
        @Schema(description = "The test statistic.") double statistic,

        @Schema(description = "The degrees of freedom, where the statistic has them.") @Nullable
        Integer degreesOfFreedom,

        @Schema(description = "The chance of a statistic at least this extreme if there were nothing to find.")
        double pValue) {}
