package dev.runoff.analysis.tariff;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.model.regression.Correction;
import dev.runoff.model.regression.Criterion;
import dev.runoff.model.regression.ShapeEstimate;
import dev.runoff.model.regression.Structure;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "Claims experience by rating cell, and the model to smooth it with.")
public record TariffRequest(
        @Schema(description = "The cells. Combinations of levels may be missing or repeated.") @NotNull @NotEmpty
        List<@Valid Cell> cells,

        @Schema(description = "The model.") @NotNull @Valid Model model)
        implements Computation<Tariff> {

    @Schema(name = "TariffCell", description = "One rating cell.")
    public record Cell(
            @Schema(
                    description =
                            "Its level of each rating factor, by the factor's name. Every cell names the same factors.")
            @NotNull
            @NotEmpty
            Map<String, String> levels,

            @Schema(
                    description =
                            "Its volume, such as policy years. 0 makes it an empty cell, which still gets a rate.")
            @NotNull
            @PositiveOrZero
            Double exposure,

            @Schema(description = "Its total claims amount. Leave it out to get the cell's rate without fitting it.")
            @Nullable
            Double amount,

            @Schema(
                    description = "Its number of claims. Giving these selects the three-step form,"
                            + " and then every cell with an amount needs one.")
            @PositiveOrZero
            @Nullable
            Double claims) {}

    @Schema(
            name = "TariffModel",
            description = "How a tariff is fitted. In the three-step form the criterion fits"
                    + " the claim sizes, and Poisson the counts.")
    public record Model(
            @Schema(
                    description = "What the fit minimises. poisson is the marginal totals. Default"
                            + " poisson, or gamma when claims are given.")
            @Nullable
            Criterion criterion,

            @Schema(description = "For tweedie only: the power of the mean in the variance.") @Nullable
            Double power,

            @Schema(description = "Whether the relativities multiply or add.", defaultValue = "multiplicative")
            Structure structure,

            @Schema(description = "A correction of the rates, as in cross-classified.", defaultValue = "none")
            Correction correction,

            @Schema(
                    description = "The base level of each factor, by the factor's name."
                            + " Default the level with the most exposure.")
            @Nullable
            Map<String, String> base,

            @Schema(
                    description =
                            "For gamma only: the estimate of the shape that drives the standard errors. Default pearson.")
            @Nullable
            ShapeEstimate shape) {

        public Model {
            structure = requireNonNullElse(structure, Structure.MULTIPLICATIVE);
            correction = requireNonNullElse(correction, Correction.NONE);
        }
    }

    @Override
    public Cost cost() {
        double factors = cells.get(0).levels().size();
        double levels = (double) cells.stream()
                .flatMap(cell -> cell.levels().entrySet().stream())
                .distinct()
                .count();
        return new Cost(
                (factors + 2) * 10 * (cells.size() * (100 + 10 * factors * factors) + levels * levels * levels / 3),
                cells.size() * (800 + 100 * factors) + 60 * levels * levels);
    }

    @Override
    public Tariff compute(Estimator estimator) {
        return new TariffFitter(new RatingFactors(cells), model).tariff();
    }
}
