package dev.runoff.model.crossclassified;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Sections;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Need;
import dev.runoff.forecast.Options;
import dev.runoff.model.regression.Correction;
import dev.runoff.model.regression.Criterion;
import dev.runoff.model.regression.FittingMethod;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.model.regression.Structure;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Exposure;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@JsonTypeName("cross-classified")
@Sections(GammaStatistics.class)
@Schema(
        description = "Explains each increment by its origin, its age and optionally its"
                + " calendar period. It takes holes and trapezia.")
public record CrossClassified(
        @Schema(
                description = "What the fit minimises. poisson gives the chain ladder's reserve on a plain triangle.",
                defaultValue = "poisson")
        Criterion criterion,

        @Schema(
                description = "For tweedie only: the power of the mean in the variance. 0 is"
                        + " least squares, 1 Poisson and 2 gamma.")
        @Nullable
        Double power,

        @Schema(
                description = "The effects: row is the origin, column the age and diagonal the calendar period.",
                defaultValue = "row-column")
        Effects effects,

        @Schema(description = "Whether the effects multiply or add.", defaultValue = "multiplicative")
        Structure structure,

        @Schema(
                description = "calibration scales forecasts by the observed over the fitted total;"
                        + " lognormal removes the bias of log-least-squares.",
                defaultValue = "none")
        Correction correction,

        @Schema(
                description =
                        "For gamma only: the estimate of the shape that drives the standard errors. Default pearson.")
        @Nullable
        ShapeEstimate shape,

        @Schema(description = "Cells to leave out of the fit. They still count in the latest amount.") @Nullable
        List<@Valid CellLabel> exclude,

        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer)
        implements ModelSpec {

    public CrossClassified {
        criterion = requireNonNullElse(criterion, Criterion.POISSON);
        effects = requireNonNullElse(effects, Effects.ROW_COLUMN);
        structure = requireNonNullElse(structure, Structure.MULTIPLICATIVE);
        correction = requireNonNullElse(correction, Correction.NONE);
        if (criterion == Criterion.GAMMA && shape == null) {
            shape = ShapeEstimate.PEARSON;
        }
    }

    public static CrossClassified tweedie(double power, Effects effects) {
        return new CrossClassified(
                Criterion.TWEEDIE, power, effects, Structure.MULTIPLICATIVE, Correction.NONE, null, null, null);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        FittingMethod method = FittingMethod.of(criterion, power, structure, correction);
        if (shape != null && criterion != Criterion.GAMMA) {
            throw Refusal.invalid(
                    "/model/shape", "shape applies only to the criterion gamma, not to " + criterion.label());
        }
        Findings findings = new Findings(triangle);
        Exclusions exclusions = Exclusions.of(triangle, exclude, "/model/exclude", excludable(triangle));
        Exposure exposure = Exposure.of(triangle, triangle.amounts());
        ContingencyTable table = new ContingencyTable(
                triangle, triangle.amounts(), ContingencyTable.flatten(triangle, exposure::at), effects);
        RegressionFit fit = table.fit(method, exclusions, findings.warnings());
        if (shape != null) {
            findings.addSection(GammaStatistics.of(table, fit, shape, options, findings));
        }
        new TableParameters(table, fit, "").addTo(findings);
        TableDiagnostics.addTo(findings, table, fit);
        return new Fit(new TableForecast(table, fit, findings.warnings()), findings);
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.POSITIVE_EXPOSURE, Need.BUSINESS_IN_EVERY_COLUMN, Need.SOME_AMOUNT);
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        Cost one = ContingencyTable.cost(extent, effects);
        return criterion == Criterion.POISSON && effects == Effects.ROW_COLUMN ? one : one.repeated(3);
    }

    @Override
    public ModelSpec cutTo(Triangle whole, Triangle earlier) {
        Exclusions.of(whole, exclude, "/model/exclude", excludable(whole));
        return new CrossClassified(
                criterion,
                power,
                effects,
                structure,
                correction,
                shape,
                Exclusions.retained(earlier, exclude, excludable(earlier)),
                layer);
    }

    private static Exclusions.Rule excludable(Triangle triangle) {
        return (origin, age) -> Double.isNaN(triangle.amounts().given(origin, age))
                ? "is unknown, so there is nothing to exclude; name a cell that has an amount"
                : null;
    }
}
