package dev.runoff.analysis.joint;

import dev.runoff.estimate.CashFlow;
import dev.runoff.estimate.Discounted;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Completion;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warning;
import dev.runoff.triangle.Grid;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "The chain ladder of several lines that are developed together.")
public record JointEstimate(
        @Schema(description = "All lines together.") Reserve total,

        @Schema(description = "All lines together by origin, oldest first.")
        List<Reserve> origins,

        @Schema(description = "All lines' payments by future period.")
        List<CashFlow> calendar,

        @Schema(description = "The total's present value, when discount rates are given.") @Nullable
        Discounted discounted,

        @Schema(description = "The correlation matrix of the lines' reserves, which a review takes as its correlation.")
        Grid reserveCorrelation,

        @Schema(description = "Each line, in order.") List<Line> lines,

        @Schema(description = "Each step from a column to the next.")
        List<Step> steps,

        @Schema(description = "The warnings of the joint fit. Each line has its own too.")
        List<Warning> warnings) {

    @Schema(name = "JointLineResult", description = "One line under the joint factors.")
    public record Line(
            @Schema(description = "Its id.") String id,
            @Schema(description = "Its reserve and errors.") Reserve total,

            @Schema(description = "The same from its own chain ladder, for comparison.")
            Reserve alone,

            @Schema(description = "Each origin, oldest first.")
            List<Reserve> origins,

            @Schema(description = "Its payments by future period.")
            List<CashFlow> calendar,

            @Schema(description = "Its present value, when discount rates are given.") @Nullable
            Discounted discounted,

            @Schema(description = "Its completed square, at the detail full.") @Nullable
            Completion completion,

            @Schema(description = "Its factors and their σ.")
            List<Parameter> parameters,

            @Schema(description = "The warnings about its data and its forecast.")
            List<Warning> warnings) {}

    @Schema(name = "JointStep", description = "How the lines moved together in one step.")
    public record Step(
            @Schema(description = "The label of the column at which it starts.")
            String development,

            @Schema(description = "False if the lines were fitted one by one, and count as independent.")
            boolean together,

            @Schema(description = "The correlation matrix of the lines' residuals.")
            Grid correlation) {}
}
