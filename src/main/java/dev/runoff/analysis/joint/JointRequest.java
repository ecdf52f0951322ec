package dev.runoff.analysis.joint;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.joint.JointChainLadder;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "JointEstimateRequest",
        description = "Lines of business on the same origins and columns, to develop together.")
public record JointRequest(
        @Schema(description = "The lines.") @NotNull @NotEmpty
        List<@Valid Line> lines,

        @Schema(
                description =
                        "The number of last steps that are fitted line by line, since few origins measure a covariance badly.",
                defaultValue = "0")
        @Min(0)
        Integer separateLast,

        @Schema(description = "What to report.") @Valid @Nullable
        Options options)
        implements Computation<JointEstimate> {

    @Schema(name = "JointLine", description = "One line of business.")
    public record Line(
            @Schema(description = "A unique name.") @NotNull String id,

            @Schema(description = "The data. Its values are developed.") @NotNull @Valid
            TriangleSpec triangle) {}

    public JointRequest {
        separateLast = requireNonNullElse(separateLast, 0);
    }

    @Override
    public Map<String, TriangleSpec> triangles() {
        return Computation.byPointer("lines", lines, "/triangle", Line::triangle);
    }

    @Override
    public void checkCounts(Limits limits) {
        Limits.require(lines.size(), limits.lines(), "/lines", "lines", "lines");
    }

    /** Each cash flow's error takes every pair of lines in the cells before it, and each origin may have its own inverse. */
    @Override
    public Cost cost() {
        Options resolved = Options.of(options, Detail.SUMMARY);
        Cost cost = new Cost(0, 0);
        for (Line line : lines) {
            Extent extent = line.triangle().extent();
            double sums = resolved.wantsParts() ? 3 + extent.periods() : 3;
            cost = cost.plus(Estimator.cost(extent, ChainLadder.PLAIN, resolved))
                    .plus(new Cost(
                            extent.cells() * (sums * (10.0 + lines.size()) + (double) lines.size() * lines.size()),
                            50 * extent.cells() + lines.size() * (50.0 * extent.ages() + 8.0 * extent.origins())));
        }
        return cost;
    }

    @Override
    public JointEstimate compute(Estimator estimator) {
        List<JointLine> fitted = IntStream.range(0, lines.size())
                .mapToObj(index -> JointLine.of(lines.get(index), index))
                .toList();
        JointLine.requireAlike(fitted);
        Warnings warnings = new Warnings();
        JointChainLadder joint = new JointChainLadder(
                fitted.stream().map(line -> line.alone().pattern()).toList(), separateLast, warnings);
        return new JointReport(fitted, joint, Options.of(options, Detail.SUMMARY), warnings).write(estimator);
    }
}
