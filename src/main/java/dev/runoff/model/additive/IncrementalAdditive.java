package dev.runoff.model.additive;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.forecast.DataNeed;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.move.Move;
import dev.runoff.model.chainladder.RatioAverage;
import dev.runoff.model.counts.ClaimCounts;
import dev.runoff.problem.Kebab;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Exposure;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@JsonTypeName("incremental-additive")
@Schema(
        description =
                "Forecasts each increment as its origin's volume times its column's average amount per unit of volume."
                        + " With premiums it is the additive method, and with claim counts the payments per claim incurred.")
@RecordBuilder
public record IncrementalAdditive(
        @Schema(
                description = "The volume: the exposure, or the ultimate number of claims, which needs reportedCounts.",
                defaultValue = "exposure")
        Volume per,

        @Schema(description = "How each column's ratios are averaged.", defaultValue = "volume")
        RatioAverage average,

        @Schema(description = "Use only this many of each column's latest ratios, counted after the exclusions.")
        @Min(1)
        @Nullable
        Integer lastPeriods,

        @Schema(description = "Drop this many of each column's highest ratios, unless none would remain. Default 0.")
        @Min(0)
        @Nullable
        Integer dropHigh,

        @Schema(description = "Drop this many of each column's lowest ratios, unless none would remain. Default 0.")
        @Min(0)
        @Nullable
        Integer dropLow,

        @Schema(description = "Increments to leave out of the rates. They still count in the latest amount.") @Nullable
        List<@Valid CellLabel> exclude,

        @Schema(
                description =
                        "Leave out the increments on these diagonals, counted from 1 at the oldest origin's first cell.")
        @Nullable
        List<Integer> excludeDiagonals,

        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer)
        implements ModelSpec, IncrementalAdditiveBuilder.With {

    /** What an origin's amounts are proportional to. */
    public enum Volume implements Kebab {
        EXPOSURE,
        CLAIMS
    }

    public IncrementalAdditive {
        per = requireNonNullElse(per, Volume.EXPOSURE);
        average = requireNonNullElse(average, RatioAverage.VOLUME);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        RatioSelection selection = selection(triangle);
        Findings findings = new Findings(triangle);
        double[] volumes = per == Volume.EXPOSURE ? Exposure.premiums(triangle, type()) : claims(triangle, findings);
        AdditiveForecast forecast = new AdditiveForecast(
                triangle, volumes, selection.origins(triangle, volumes, findings.warnings()), average);
        for (int age = 0; age < triangle.ages(); age++) {
            if (forecast.cellsIn(age) == 0) {
                throw Refusal.of(
                        ProblemCode.NOT_IDENTIFIED,
                        triangle.amounts().pointer(),
                        "no origin with a positive volume has a known increment at " + triangle.describeAge(age)
                                + (exclude == null && excludeDiagonals == null ? "" : " that is not excluded")
                                + ": give one, leave the column out, or use chain-ladder");
            }
        }
        findings.warnings().addUnfittedSpans(triangle, triangle.amounts());
        forecast.report(findings);
        return new Fit(forecast, findings);
    }

    @Override
    public Set<DataNeed> needs() {
        return per == Volume.EXPOSURE
                ? Set.of(DataNeed.POSITIVE_EXPOSURE, DataNeed.BUSINESS_IN_EVERY_COLUMN, DataNeed.SOME_AMOUNT)
                : Set.of(DataNeed.BUSINESS_IN_EVERY_COLUMN, DataNeed.SOME_AMOUNT);
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        return new Cost(300 * extent.cells(), 80 * extent.cells());
    }

    @Override
    public ModelSpec movedBy(Move move) {
        move.validate(this::selection);
        return withExclude(move.cells(exclude, IncrementalAdditive::excludable))
                .withExcludeDiagonals(move.diagonals("excludeDiagonals", excludeDiagonals, 1));
    }

    private RatioSelection selection(Triangle triangle) {
        Exclusions cells = Exclusions.of(triangle, exclude, "/model/exclude", excludable(triangle));
        BitSet periods = new BitSet();
        Violations violations = Violations.invalidRequest();
        for (int k = 0; excludeDiagonals != null && k < excludeDiagonals.size(); k++) {
            int diagonal = excludeDiagonals.get(k);
            if (diagonal < 1 || diagonal > triangle.valuation() + 1) {
                violations.add(
                        "/model/excludeDiagonals/" + k,
                        "there is no known diagonal " + diagonal + "; they count from 1 to "
                                + (triangle.valuation() + 1));
            } else {
                periods.set(diagonal - 1);
            }
        }
        violations.refuseIfAny();
        return new RatioSelection(
                (origin, age) -> cells.contains(origin, age) || periods.get(triangle.period(origin, age)),
                lastPeriods,
                requireNonNullElse(dropHigh, 0),
                requireNonNullElse(dropLow, 0));
    }

    private static Exclusions.Rule excludable(Triangle triangle) {
        return (origin, age) -> triangle.amounts().isObserved(origin, age)
                ? null
                : "has no known increment, so there is nothing to exclude; name a cell that has one";
    }

    private static double[] claims(Triangle triangle, Findings findings) {
        double[] claims = ClaimCounts.ultimates(triangle, "per: claims", findings.warnings());
        for (int origin = 0; origin < claims.length; origin++) {
            if (claims[origin] < 0 || (claims[origin] == 0 && triangle.amounts().hasAmount(origin))) {
                throw Refusal.of(
                        ProblemCode.INVALID_EXPOSURE,
                        "/triangle/reportedCounts/" + origin,
                        triangle.describeOrigin(origin) + " ends with " + Words.rough(claims[origin])
                                + " claims, so its amounts have no size per claim: correct the counts, or use per: exposure");
            }
            findings.add(Parameter.of("ultimate-claims", triangle.originLabels().get(origin), claims[origin]));
        }
        findings.warn(ErrorCode.CLAIMS_TAKEN_AS_CERTAIN, "The errors treat the ultimate numbers of claims as known.");
        return claims;
    }
}
