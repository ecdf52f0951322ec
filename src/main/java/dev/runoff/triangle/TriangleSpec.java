package dev.runoff.triangle;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

@Schema(description = "A run-off triangle of any shape: one row an origin period, one column an age.")
@RecordBuilder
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
        Grid closedCounts,

        @Schema(
                description =
                        "Makes the origins underwriting periods, whose policies have a term of so many months. Without it they are accident periods.")
        @Min(1)
        @Max(1200)
        @Nullable
        Integer policyMonths,

        @Schema(
                description =
                        "For each origin, the share of its whole exposure that is earned at the valuation. null leaves it to the calendar.")
        @JsonSetter(contentNulls = Nulls.SET)
        @Nullable
        List<@Nullable @DecimalMin("0") @DecimalMax("1") Double> earned)
        implements TriangleSpecBuilder.With {

    /** Yearly amounts with default labels and no other layer. */
    public static TriangleSpec of(Basis basis, double[][] values) {
        return TriangleSpecBuilder.builder()
                .basis(basis)
                .values(new Grid(values))
                .build();
    }

    public @Nullable Grid grid(Measure measure) {
        return switch (measure) {
            case PAID -> values;
            case COUNTS -> counts;
            case INCURRED -> incurred;
            case REPORTED_COUNTS -> reportedCounts;
            case CLOSED_COUNTS -> closedCounts;
        };
    }

    /** The triangle with this layer, or without it for null. */
    public TriangleSpec with(Measure measure, @Nullable Grid grid) {
        return switch (measure) {
            case PAID -> withValues(requireNonNull(grid));
            case COUNTS -> withCounts(grid);
            case INCURRED -> withIncurred(grid);
            case REPORTED_COUNTS -> withReportedCounts(grid);
            case CLOSED_COUNTS -> withClosedCounts(grid);
        };
    }

    /** The layers that are given. */
    public Map<Measure, Grid> layers() {
        Map<Measure, Grid> layers = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            Optional.ofNullable(grid(measure)).ifPresent(grid -> layers.put(measure, grid));
        }
        return layers;
    }

    /** The triangle with every layer changed alike. */
    public TriangleSpec map(UnaryOperator<Grid> change) {
        TriangleSpec changed = this;
        for (Map.Entry<Measure, Grid> layer : layers().entrySet()) {
            changed = changed.with(layer.getKey(), change.apply(layer.getValue()));
        }
        return changed;
    }

    /** The origins' labels, which are known before the triangle is checked. */
    public List<String> originLabels() {
        return Axes.labels(origins, values.height());
    }

    public Extent extent() {
        int origin = requireNonNullElse(originMonths, 12);
        return new Extent(values.height(), values.width(), origin, requireNonNullElse(developmentMonths, origin));
    }
}
