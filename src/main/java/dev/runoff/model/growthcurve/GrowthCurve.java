package dev.runoff.model.growthcurve;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.DataNeed;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.problem.Kebab;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@JsonTypeName("growth-curve")
@Schema(description = "Clark's model: a smooth curve in place of a factor for each column, which also gives the tail.")
public record GrowthCurve(
        @Schema(description = "The curve. loglogistic has the heavier tail.", defaultValue = "weibull")
        CurveFamily curve,

        @Schema(description = "The age in months at which development stops. Default never.") @Min(1) @Nullable
        Integer maxMonths,

        @Schema(
                description = "per-origin fits an ultimate for each origin; exposure fits one"
                        + " loss ratio, and needs the premium as exposure.",
                defaultValue = "per-origin")
        Level level,

        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer)
        implements ModelSpec {

    /** What sets the size of an origin. */
    public enum Level implements Kebab {
        PER_ORIGIN,
        EXPOSURE
    }

    public GrowthCurve {
        curve = requireNonNullElse(curve, CurveFamily.WEIBULL);
        level = requireNonNullElse(level, Level.PER_ORIGIN);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        int lastAge = triangle.ageMonths(triangle.ages() - 1);
        if (maxMonths != null && maxMonths < lastAge) {
            throw Refusal.invalid(
                    "/model/maxMonths", "is " + maxMonths + ", before the last column's age; give at least " + lastAge);
        }
        try {
            return fit(triangle, new BitSet());
        } catch (Refusal refusal) {
            BitSet falling = refusal.code() == ProblemCode.NOT_CONVERGED
                    ? new CurveLikelihood(triangle, this, new BitSet(), new Warnings()).fallingColumns()
                    : new BitSet();
            if (falling.isEmpty()) {
                throw refusal;
            }
            return fit(triangle, falling);
        }
    }

    private Fit fit(Triangle triangle, BitSet levelled) {
        Findings findings = new Findings(triangle);
        findings.warn(
                ModelCode.FALLING_COLUMNS_LEVELLED,
                levelled.stream().mapToObj(triangle.developmentLabels()::get).toList(),
                "The amounts fall at ages {}, and no growth curve can follow that. Those columns were fitted as 0, so the reserve allows for no recoveries and may be too high.");
        findings.warnings()
                .addSpans(
                        ModelCode.GAP_FITTED_AS_SUM,
                        triangle,
                        triangle.amounts(),
                        "The movement across a gap is fitted as one observation, and shared out along the curve.");
        return new Fit(
                new CurveForecast(new CurveLikelihood(triangle, this, levelled, findings.warnings()), findings),
                findings);
    }

    @Override
    public Set<DataNeed> needs() {
        return level == Level.EXPOSURE
                ? Set.of(DataNeed.SOME_AMOUNT, DataNeed.POSITIVE_EXPOSURE)
                : Set.of(DataNeed.SOME_AMOUNT);
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        double origins = extent.origins();
        double sums = extent.periods() + ReserveSums.TAIL_MONTHS / (double) extent.developmentMonths();
        return new Cost(
                400 * extent.cells() + 30_000.0 * extent.ages() + (origins + sums) * origins * origins,
                40 * origins * origins + 32 * sums * origins);
    }

    double endMonths() {
        return maxMonths == null ? Double.POSITIVE_INFINITY : maxMonths;
    }
}
