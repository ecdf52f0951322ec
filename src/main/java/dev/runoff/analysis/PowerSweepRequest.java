package dev.runoff.analysis;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Warning;
import dev.runoff.forecast.Options;
import dev.runoff.model.crossclassified.CrossClassified;
import dev.runoff.model.crossclassified.Effects;
import dev.runoff.problem.Problem;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import dev.runoff.work.Parallel;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "The Tweedie fit over a range of powers, which shows how much the choice"
                + " of criterion matters (ter Berg 2005, section 4.5).")
public record PowerSweepRequest(
        @Schema(description = "The data.") @NotNull @Valid TriangleSpec triangle,

        @Schema(description = "The first power. 0 is least squares, 1 Poisson and 2 gamma.") @NotNull
        Double from,

        @Schema(description = "The last power.") @NotNull Double to,

        @Schema(description = "The number of evenly spaced points, both ends included.") @NotNull @Min(1) @Max(1000)
        Integer steps,

        @Schema(description = "The effects, as in cross-classified.", defaultValue = "row-column")
        Effects effects)
        implements Computation<PowerSweepRequest.PowerSweep> {

    @Schema(description = "The results of a power sweep.")
    public record PowerSweep(
            @Schema(description = "One point for each power, in order.")
            List<Point> points) {}

    @Schema(name = "PowerSweepPoint", description = "The totals at one power, or why there are none.")
    public record Point(
            @Schema(description = "The power.") double power,

            @Schema(description = "The expected future amount.") @Nullable
            Double reserve,

            @Schema(description = "The estimate of past gaps.") @Nullable
            Double reconstructed,

            @Schema(description = "The reserve's prediction error.") @Nullable
            Double standardError,

            @Schema(description = "The fit's warnings.") @Nullable
            List<Warning> warnings,

            @Schema(description = "The problem, if this power does not fit.") @Nullable
            Problem problem) {}

    public PowerSweepRequest {
        effects = requireNonNullElse(effects, Effects.ROW_COLUMN);
    }

    @Override
    public Map<String, TriangleSpec> triangles() {
        return Map.of("/triangle", triangle);
    }

    @Override
    public Cost cost() {
        Cost one = Estimator.cost(triangle.extent(), CrossClassified.tweedie(from, effects), Options.BARE);
        return new Cost(one.operations() * steps, one.bytes() * Math.min(steps, Parallel.threads()));
    }

    @Override
    public PowerSweep compute(Estimator estimator) {
        if (steps == 1 && Double.compare(from, to) != 0) {
            throw Refusal.invalid(
                    "/steps",
                    "one point cannot reach from one power to another: give at"
                            + " least 2 steps, or make from and to equal");
        }
        Triangle checked = Triangle.of(triangle);
        return new PowerSweep(Parallel.map(steps, step -> {
            // Rounded, so that a point meant to be Poisson or gamma is exactly that.
            double power = step == 0
                    ? from
                    : new BigDecimal((from * (steps - 1 - step) + to * step) / (steps - 1))
                            .setScale(12, java.math.RoundingMode.HALF_EVEN)
                            .doubleValue();
            Attempt<Estimate> attempt = Attempt.of(
                    () -> estimator.estimate(checked, CrossClassified.tweedie(power, effects), Options.BARE),
                    refusal -> refusal);
            Estimate estimate = attempt.value();
            return estimate == null
                    ? new Point(power, null, null, null, null, attempt.problem())
                    : new Point(
                            power,
                            estimate.total().reserve(),
                            estimate.total().reconstructed(),
                            estimate.total().standardError(),
                            estimate.warnings(),
                            null);
        }));
    }
}
