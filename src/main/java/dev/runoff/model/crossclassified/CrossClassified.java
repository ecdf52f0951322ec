package dev.runoff.model.crossclassified;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.findings.Sections;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.DataNeed;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.move.Move;
import dev.runoff.model.regression.Correction;
import dev.runoff.model.regression.Criterion;
import dev.runoff.model.regression.FittingMethod;
import dev.runoff.model.regression.GammaCheck;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.model.regression.ShapeEstimate;
import dev.runoff.model.regression.Structure;
import dev.runoff.model.regression.TweediePower;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@JsonTypeName("cross-classified")
@Sections(GammaStatistics.class)
@Schema(
        description = "Explains each increment by its origin, its age and optionally its"
                + " calendar period. It takes holes and trapezia.")
@RecordBuilder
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
                description =
                        "For tweedie only, in place of power: estimate it by restricted maximum likelihood, between 1.05 and 1.95. Default false.")
        @Nullable
        Boolean estimatePower,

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

        @Schema(
                description =
                        "Makes the calendar effects random, so that the errors include future ones. An independent shock touches"
                                + " one period, and a shock of a random-walk stays.")
        @Nullable
        RandomCalendar randomCalendar,

        @Schema(
                description = "With randomCalendar: the standard deviation of one development period's shock, with 0.05"
                        + " for 5%. By default it is estimated.")
        @DecimalMin("0")
        @DecimalMax("1")
        @Nullable
        Double calendarSd,

        @Schema(description = "Diagonals, counted from 1, that each get an effect of their own, which does not recur.")
        @Size(max = 1000)
        @Nullable
        List<@Min(1) Integer> shocks,

        @Schema(
                description =
                        "The effects to tie to their neighbours: origin to the last origin's rate, and development to"
                                + " a steady decay. A smoothed origin or column needs no data of its own.")
        @Size(max = 2)
        @Nullable
        List<SmoothedEffect> smooth,

        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer)
        implements ModelSpec, CrossClassifiedBuilder.With {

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
        return CrossClassifiedBuilder.builder()
                .criterion(Criterion.TWEEDIE)
                .power(power)
                .effects(effects)
                .build();
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        checkEstimatedPower();
        FittingMethod method = estimatesPower() ? method(TweediePower.LOWEST) : method(power);
        GammaCheck.requireGamma(shape, criterion);
        checkTerms(triangle);
        Findings findings = new Findings(triangle);
        Exclusions exclusions = Exclusions.of(triangle, exclude, "/model/exclude", Exclusions.ofKnownAmounts(triangle));
        CompletedExposure exposure = CompletedExposure.of(triangle, findings.warnings());
        ContingencyTable table = new ContingencyTable(triangle, triangle.amounts(), exposure.volumes(), terms());
        if (estimatesPower()) {
            method = method(estimatedPower(table, exclusions, findings));
        }
        RegressionFit fit = table.fit(method, exclusions, findings.warnings());
        if (shape != null) {
            findings.addSection(GammaStatistics.of(table, fit, shape, options, findings));
        }
        if (options.wantsParts()) {
            new TableParameters(table, fit, "").addTo(findings);
        }
        TableDiagnostics.addTo(findings, table, fit);
        TableForecast forecast = new TableForecast(table, fit, findings.warnings());
        return new Fit(exposure.isEstimated() ? new EstimatedVolumeForecast(forecast, exposure) : forecast, findings);
    }

    @Override
    public Set<DataNeed> needs() {
        return Set.of(DataNeed.POSITIVE_EXPOSURE, DataNeed.BUSINESS_IN_EVERY_COLUMN, DataNeed.SOME_AMOUNT);
    }

    @Override
    public boolean absorbsExposure() {
        return structure == Structure.MULTIPLICATIVE
                && terms().hasOriginEffects()
                && !terms().smooth().contains(SmoothedEffect.ORIGIN);
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        TableTerms terms = terms();
        Cost one = terms.cost(extent);
        if (estimatesPower()) {
            // A dozen fits, each with a dozen passes of a series over the cells.
            return new Cost(
                    40 * one.operations() + (200_000 + 100.0 * extent.periods()) * extent.cells(), 3 * one.bytes());
        }
        return terms.isPenalised() || (criterion == Criterion.POISSON && terms.isPlain()) ? one : one.repeated(3);
    }

    @Override
    public int cellsPerBlock(Extent extent) {
        TableTerms terms = terms();
        if (terms.linksAllCells()) {
            return (int) extent.cells();
        }
        return terms.hasRandomCalendar() ? Math.min(extent.origins(), extent.ages()) : 1;
    }

    @Override
    public ModelSpec movedBy(Move move) {
        move.validate(whole -> Exclusions.of(whole, exclude, "/model/exclude", Exclusions.ofKnownAmounts(whole)));
        move.validate(this::checkTerms);
        return withExclude(move.cells(exclude, Exclusions::ofKnownAmounts))
                .withShocks(move.diagonals("shocks", shocks, 1));
    }

    private boolean estimatesPower() {
        return Boolean.TRUE.equals(estimatePower);
    }

    private FittingMethod method(@Nullable Double withPower) {
        return FittingMethod.of(criterion, withPower, structure, correction);
    }

    private double estimatedPower(ContingencyTable table, Exclusions exclusions, Findings findings) {
        TweediePower estimate = TweediePower.of(tried -> table.fit(method(tried), exclusions, new Warnings()), table);
        findings.add(Parameter.of("power", "tweedie", estimate.power(), estimate.variance()));
        if (estimate.isAtAnEnd()) {
            findings.warn(
                    ModelCode.POWER_AT_BOUND,
                    "The likelihood is highest at the power " + Words.number(estimate.power())
                            + ", where the search ends. The criterion "
                            + (estimate.power() == TweediePower.LOWEST ? "poisson" : "gamma")
                            + " is simpler, and may suit these data as well.");
        }
        return estimate.power();
    }

    private void checkEstimatedPower() {
        if (estimatesPower() && (criterion != Criterion.TWEEDIE || power != null)) {
            throw Refusal.invalid(
                    "/model/estimatePower",
                    "estimatePower takes the place of power under the criterion tweedie: give that criterion, and no power");
        }
        if (estimatesPower() && terms().isPenalised()) {
            throw Refusal.invalid(
                    "/model/estimatePower",
                    "randomCalendar and smooth need a known power: estimate it without them, and give it as power");
        }
    }

    private TableTerms terms() {
        return new TableTerms(
                effects,
                randomCalendar,
                requireNonNullElse(calendarSd, Double.NaN),
                requireNonNullElse(shocks, List.of()),
                requireNonNullElse(smooth, List.of()));
    }

    private void checkTerms(Triangle triangle) {
        TableTerms terms = terms();
        Violations violations = Violations.invalidRequest();
        if (calendarSd != null && randomCalendar == null) {
            violations.add(
                    "/model/calendarSd", "calendarSd applies only with randomCalendar: independent or random-walk");
        }
        if (terms.isPenalised() && structure == Structure.ADDITIVE) {
            violations.add(
                    "/model/structure",
                    "randomCalendar and smooth act on logarithms: use the multiplicative structure");
        }
        if (terms.isPenalised() && shape != null && shape != ShapeEstimate.PEARSON) {
            violations.add(
                    "/model/shape",
                    "randomCalendar and smooth estimate the dispersion with the effects: leave out shape");
        }
        if (terms.smooth().contains(SmoothedEffect.ORIGIN) && !terms.hasOriginEffects()) {
            violations.add(
                    "/model/smooth", "column-diagonal has no origin effects to smooth: use the effects row-column");
        }
        if (!terms.shocks().isEmpty() && terms.hasFixedCalendar()) {
            violations.add(
                    "/model/shocks",
                    effects.label()
                            + " gives every diagonal an effect already: leave out shocks, or add randomCalendar");
        }
        for (int k = 0; k < terms.shocks().size(); k++) {
            int diagonal = terms.shocks().get(k);
            if (diagonal > triangle.valuation() + 1) {
                violations.add(
                        "/model/shocks/" + k,
                        "there is no known diagonal " + diagonal + "; they count from 1 to "
                                + (triangle.valuation() + 1));
            } else if (terms.shocks().indexOf(diagonal) < k) {
                violations.add("/model/shocks/" + k, "repeats diagonal " + diagonal + "; name each once");
            }
        }
        violations.refuseIfAny();
    }
}
