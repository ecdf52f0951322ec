package dev.runoff.adjustment;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AdjustmentCode;
import dev.runoff.forecast.MappedForecast;
import dev.runoff.forecast.move.Carry;
import dev.runoff.numeric.Matrices;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@JsonTypeName("inflation")
@Schema(
        description =
                "Brings past amounts to the latest period's money before the fit, and inflates each future payment to its own period.")
public record Inflation(
        @Schema(description = "Yearly rates, the latest year first, with 0.04 for 4%. The last one continues backward.")
        @NotNull
        @Size(min = 1, max = 1200)
        List<@DecimalMin(value = "-1", inclusive = false) @DecimalMax("10") Double> pastRates,

        @Schema(description = "Yearly rates for years 1, 2, … The last one continues. Default the first past rate.")
        @Size(min = 1, max = 1200)
        @Nullable
        List<@DecimalMin(value = "-1", inclusive = false) @DecimalMax("10") Double> futureRates)
        implements Adjustment {

    @Override
    public Restatement apply(Triangle triangle, String pointer, Warnings warnings) {
        List<Double> future = requireNonNullElse(futureRates, pastRates.subList(0, 1));
        PriceIndex index = new PriceIndex(triangle, pastRates, future);
        if (!(index.at(0) > 1e-30 && index.at(0) < 1e30)) {
            throw Refusal.invalid(
                    pointer + "/pastRates", "take the oldest amounts beyond the range of numbers; write 5% as 0.05");
        }
        double[][] paid = inLatestMoney(triangle, index);
        TriangleSpec spec = triangle.spec();
        Grid incurred = spec.incurred() == null ? null : incurredInLatestMoney(triangle, paid, index, warnings);
        RateWarnings.addIfLarge(
                warnings,
                "inflation rate",
                Stream.concat(pastRates.stream(), future.stream()).toList());
        warnings.addSpans(
                AdjustmentCode.GAP_INFLATED_EVENLY,
                triangle,
                triangle.amounts(),
                "The movement across a gap is restated as if it had been paid evenly over the gap.");
        warnings.add(
                AdjustmentCode.FITTED_IN_LATEST_MONEY,
                "The model sees amounts in the latest period's money. So do its parameters and its own sections, such as the one-year view."
                        + " Premiums are not restated, so an expected loss ratio must be in that money too.");
        return new Restatement(
                Triangle.of(spec.withValues(new Grid(paid)).withIncurred(incurred)),
                IntStream.range(0, triangle.extent().periods())
                        .mapToObj(period -> Parameter.of("price-index", triangle.periodLabel(period), index.at(period)))
                        .toList(),
                (forecast, model) -> MappedForecast.of(forecast, new InflatedCells(triangle, index, forecast)));
    }

    static boolean restatesLosses(Adjustment step) {
        return step instanceof Inflation inflation
                && inflation.pastRates.stream().anyMatch(rate -> rate != 0);
    }

    @Override
    public double priceChange(int months) {
        return PriceIndex.growth(requireNonNullElse(futureRates, pastRates.subList(0, 1)), months);
    }

    @Override
    public Adjustment carried(Carry move) {
        int months = requireNonNullElse(move.ages().succession().months(), 0);
        return months > 0 ? new InflationCarrier(this, months).carry(move.warnings()) : this;
    }

    /** The paid amounts, in the basis of the request. */
    private static double[][] inLatestMoney(Triangle triangle, PriceIndex index) {
        Layer paid = triangle.amounts();
        boolean cumulative = triangle.spec().basis() == Basis.CUMULATIVE;
        double[][] rows = Matrices.filled(triangle.origins(), triangle.ages(), Double.NaN);
        for (int origin = 0; origin < rows.length; origin++) {
            int previous = -1;
            for (int age = 0; age <= paid.lastKnown(origin); age++) {
                if (Double.isNaN(paid.given(origin, age))) {
                    continue;
                }
                if (cumulative) {
                    double movement = paid.given(origin, age) - (previous < 0 ? 0 : paid.given(origin, previous));
                    rows[origin][age] = (previous < 0 ? 0 : rows[origin][previous])
                            + movement
                                    * index.toLatest(
                                            triangle.period(origin, previous + 1), triangle.period(origin, age));
                } else {
                    rows[origin][age] = paid.given(origin, age) / index.at(triangle.period(origin, age));
                }
                previous = age;
            }
        }
        return rows;
    }

    /** Restated payments plus each case reserve, which is in the money of the period in which it was held. */
    private static Grid incurredInLatestMoney(
            Triangle triangle, double[][] restatedPaid, PriceIndex index, Warnings warnings) {
        Layer incurred = triangle.layer(Measure.INCURRED);
        Layer caseReserves = triangle.caseReserves("inflation");
        Layer restated =
                Triangle.of(triangle.spec().withValues(new Grid(restatedPaid))).amounts();
        boolean cumulative = triangle.spec().basis() == Basis.CUMULATIVE;
        double[][] rows = new double[triangle.origins()][triangle.ages()];
        List<CellLabel> lost = new ArrayList<>();
        for (int origin = 0; origin < rows.length; origin++) {
            double before = 0;
            for (int age = 0; age < triangle.ages(); age++) {
                double toDate = restated.cumulative(origin, age)
                        + caseReserves.cumulative(origin, age) / index.at(triangle.period(origin, age));
                rows[origin][age] = cumulative ? toDate : toDate - before;
                before = toDate;
                if (Double.isNaN(rows[origin][age]) && !Double.isNaN(incurred.given(origin, age))) {
                    lost.add(triangle.label(origin, age));
                }
            }
        }
        warnings.addCells(
                AdjustmentCode.INCURRED_NOT_RESTATED,
                lost,
                "A gap hides the case reserve of these cells, so their incurred amounts cannot be restated and count as unknown.");
        return new Grid(rows);
    }
}
