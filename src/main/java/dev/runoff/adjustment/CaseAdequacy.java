package dev.runoff.adjustment;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AdjustmentCode;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.counts.ClaimCounts;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotNull;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@JsonTypeName("case-adequacy")
@Schema(
        description =
                "Berquist and Sherman's restatement of incurred amounts at today's strength of case reserves. It needs incurred and both count layers.")
public record CaseAdequacy(
        @Schema(description = "The yearly growth of the true cost of a claim, with 0.05 for 5%.")
        @NotNull
        @DecimalMin(value = "-1", inclusive = false)
        @DecimalMax("10")
        Double trend)
        implements Adjustment {

    @Override
    public Restatement apply(Triangle triangle, String pointer, Warnings warnings) {
        Layer paid = triangle.amounts();
        Layer incurred = triangle.layer(Measure.INCURRED, type());
        Layer reported = triangle.layer(Measure.REPORTED_COUNTS, type());
        Layer closed = ClaimCounts.closed(triangle, type());
        Layer open = reported.minus(closed);
        Layer caseReserves = triangle.caseReserves(type());
        int[] newest = IntStream.range(0, triangle.ages())
                .map(age -> EarlierCells.newest(triangle, origin -> !Double.isNaN(incurred.cumulative(origin, age))))
                .toArray();
        double[] averages = Vectors.of(
                newest.length,
                age -> newest[age] >= 0 && open.cumulative(newest[age], age) > 0
                        ? caseReserves.cumulative(newest[age], age) / open.cumulative(newest[age], age)
                        : Double.NaN);

        List<CellLabel> kept = new ArrayList<>();
        Grid restated = EarlierCells.restated(triangle, incurred, (origin, age) -> {
            double years = (newest[age] - origin) * triangle.extent().originMonths() / 12.0;
            double amount = paid.cumulative(origin, age)
                    + open.cumulative(origin, age) * averages[age] / Math.pow(1 + trend, years);
            if (!Double.isFinite(amount) && !Double.isNaN(incurred.cumulative(origin, age))) {
                kept.add(triangle.label(origin, age));
            }
            return Double.isFinite(amount) ? amount : Double.NaN;
        });
        warnings.addCells(
                AdjustmentCode.CELLS_NOT_RESTATED,
                kept,
                "case-adequacy leaves these incurred amounts as they are, because they lack a count or a paid"
                        + " amount, or their column has no open claim on the latest diagonal.");
        RateWarnings.addIfLarge(warnings, "trend", List.of(trend));
        return Restatement.ofHistory(
                triangle,
                triangle.spec().withIncurred(restated),
                IntStream.range(0, averages.length)
                        .mapToObj(age -> Parameter.of(
                                "case-per-open-claim",
                                triangle.developmentLabels().get(age),
                                averages[age]))
                        .toList());
    }

    @Override
    public @Nullable String whyIdle(ModelSpec model) {
        return model.usesIncurred()
                ? null
                : "the model's ultimates do not depend on incurred amounts: use, for instance, chain-ladder with the layer incurred";
    }
}
