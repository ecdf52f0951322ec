package dev.runoff.triangle;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Schema(description = "A run-off triangle of any shape: one row an origin period, one column an age.")
public record TriangleSpec(
        @Schema(
                description = "Whether a cell holds the amount to date or the amount of"
                        + " its period alone. It is never guessed.")
        @NotNull
        Basis basis,

        @Schema(
                description = "The amounts, oldest origin first. null is unknown, a short row"
                        + " ends in nulls, and 0 is an observation.")
        @NotNull
        Grid values,

        @Schema(description = "A unique label for each row. Default 1, 2, …") @Nullable
        List<String> origins,

        @Schema(description = "A unique label for each column. Default 1, 2, …") @Nullable
        List<String> developments,

        @Schema(description = "The length of an origin period in months. Default 12.") @Min(1) @Max(1200) @Nullable
        Integer originMonths,

        @Schema(description = "The months from one column to the next. It divides originMonths, which is its default.")
        @Min(1)
        @Max(1200)
        @Nullable
        Integer developmentMonths,

        @Schema(
                description = "The age in months at the first column, such as 6 for ages"
                        + " 6, 18, 30. Default developmentMonths.")
        @Min(1)
        @Max(1200)
        @Nullable
        Integer firstAgeMonths,

        @Schema(description = "The date of the latest diagonal, which gives the calendar periods their dates.")
        @Nullable
        LocalDate valuation,

        @Schema(
                description = "One volume, such as the premium, for each origin. Default 1,"
                        + " except where a model needs a premium.")
        @Nullable
        List<Double> exposure,

        @Schema(
                description =
                        "One volume for each cell, in place of exposure. It is never cumulative. cross-classified estimates"
                                + " the cells that are null; other models that use it need every cell, future cells too.")
        @Nullable
        Grid cellExposure,

        @Schema(description = "Claim counts, with the shape and basis of values.") @Nullable
        Grid counts,

        @Schema(description = "Incurred amounts, with the shape and basis of values, which are then paid amounts.")
        @Nullable
        Grid incurred,

        @Schema(description = "The number of claims reported, with the shape and basis of values.") @Nullable
        Grid reportedCounts,

        @Schema(description = "The number of claims closed, with the shape and basis of values.") @Nullable
        Grid closedCounts) {

    /** Yearly amounts with default labels and no other layer. */
    public static TriangleSpec of(Basis basis, double[][] values) {
        return new TriangleSpec(
                basis, new Grid(values), null, null, null, null, null, null, null, null, null, null, null, null);
    }

    /** The layers that have the shape and basis of values, by their field names. */
    public Map<String, Grid> companions() {
        Map<String, Grid> layers = new LinkedHashMap<>();
        Optional.ofNullable(counts).ifPresent(grid -> layers.put("counts", grid));
        Optional.ofNullable(incurred).ifPresent(grid -> layers.put("incurred", grid));
        Optional.ofNullable(reportedCounts).ifPresent(grid -> layers.put("reportedCounts", grid));
        Optional.ofNullable(closedCounts).ifPresent(grid -> layers.put("closedCounts", grid));
        return layers;
    }

    /** The same triangle with other paid and incurred amounts. */
    public TriangleSpec withAmounts(Grid newValues, @Nullable Grid newIncurred) {
        return new TriangleSpec(
                basis,
                newValues,
                origins,
                developments,
                originMonths,
                developmentMonths,
                firstAgeMonths,
                valuation,
                exposure,
                cellExposure,
                counts,
                newIncurred,
                reportedCounts,
                closedCounts);
    }

    /** The same calendar and exposure, with these values and no other layer. */
    public TriangleSpec withValuesAlone(Grid newValues) {
        return new TriangleSpec(
                basis,
                newValues,
                origins,
                developments,
                originMonths,
                developmentMonths,
                firstAgeMonths,
                valuation,
                exposure,
                cellExposure,
                null,
                null,
                null,
                null);
    }

    public TriangleSpec withExposure(@Nullable List<Double> newExposure) {
        return new TriangleSpec(
                basis,
                values,
                origins,
                developments,
                originMonths,
                developmentMonths,
                firstAgeMonths,
                valuation,
                newExposure,
                cellExposure,
                counts,
                incurred,
                reportedCounts,
                closedCounts);
    }

    public TriangleSpec withClosedCounts(Grid newClosedCounts) {
        return new TriangleSpec(
                basis,
                values,
                origins,
                developments,
                originMonths,
                developmentMonths,
                firstAgeMonths,
                valuation,
                exposure,
                cellExposure,
                counts,
                incurred,
                reportedCounts,
                newClosedCounts);
    }

    public Extent extent() {
        int origin = requireNonNullElse(originMonths, 12);
        return new Extent(values.height(), values.width(), origin, requireNonNullElse(developmentMonths, origin));
    }
}
