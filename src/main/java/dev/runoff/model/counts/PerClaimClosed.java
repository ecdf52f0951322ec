package dev.runoff.model.counts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.forecast.DataNeed;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.PointForecast;
import dev.runoff.forecast.move.Move;
import dev.runoff.model.chainladder.RatioAverage;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@JsonTypeName("per-claim-closed")
@Schema(
        description =
                "Projects when the claims will close, and pays each the average of its column. It needs reportedCounts and closedCounts, and has no standard error.")
public record PerClaimClosed(
        @Schema(
                description =
                        "The columns from this one on, and the tail, share one payment per claim. Default the last column.")
        @Nullable
        String poolFrom,

        @Schema(description = "How each column's ratios are averaged.", defaultValue = "volume")
        RatioAverage average,

        @Schema(description = "Use only this many of each column's latest ratios.") @Min(1) @Nullable
        Integer lastPeriods)
        implements ModelSpec {

    public PerClaimClosed {
        average = requireNonNullElse(average, RatioAverage.VOLUME);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        Findings findings = new Findings(triangle);
        ClosureProjection projection = new ClosureProjection(triangle, this, firstPooled(triangle), findings);
        return PointForecast.fit(this, projection.means(), projection.tailTiming(), findings);
    }

    @Override
    public boolean givesErrors() {
        return false;
    }

    @Override
    public Set<DataNeed> needs() {
        return Set.of(DataNeed.BUSINESS_IN_EVERY_COLUMN, DataNeed.SOME_AMOUNT);
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        return PointForecast.cost(extent);
    }

    @Override
    public ModelSpec movedBy(Move move) {
        move.validate(this::firstPooled);
        return new PerClaimClosed(move.column("poolFrom", poolFrom), average, lastPeriods);
    }

    private int firstPooled(Triangle triangle) {
        int age = poolFrom == null
                ? triangle.ages() - 1
                : triangle.developmentLabels().indexOf(poolFrom);
        if (age < 0) {
            throw Refusal.invalid(
                    "/model/poolFrom",
                    Words.quote(requireNonNull(poolFrom)) + " matches no column; the labels are "
                            + Words.list(triangle.developmentLabels()));
        }
        return age;
    }
}
