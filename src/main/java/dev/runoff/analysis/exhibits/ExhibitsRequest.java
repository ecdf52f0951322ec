package dev.runoff.analysis.exhibits;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Estimator;
import dev.runoff.estimate.Reserve;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ExhibitCode;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "A triangle whose ratios are to be shown.")
public record ExhibitsRequest(
        @Schema(description = "The data. Each further layer allows more exhibits.") @NotNull @Valid
        TriangleSpec triangle,

        @Schema(
                description = "The model behind the ultimate severity and loss ratio. Default the chain ladder, on"
                        + " incurred if the triangle has it.")
        @Valid
        @Nullable
        ModelSpec model)
        implements Computation<Exhibits> {

    @Override
    public Map<String, TriangleSpec> triangles() {
        return Map.of("/triangle", triangle);
    }

    @Override
    public Map<String, ModelSpec> fittedModels() {
        return model == null ? Map.of() : Map.of("/model", model);
    }

    @Override
    public Cost cost() {
        Extent extent = triangle.extent();
        return Estimator.cost(extent, projection(), SUMMARY)
                .plus(Estimator.cost(extent, ChainLadder.PLAIN, SUMMARY))
                .plus(ClaimsHandling.cost(extent))
                .plus(new Cost(100 * extent.cells(), 30 * extent.cells() * Ratio.values().length));
    }

    private static final Options SUMMARY = Options.of(null, Detail.SUMMARY);

    @Override
    public Exhibits compute(Estimator estimator) {
        Triangle data = Triangle.of(triangle);
        ClaimsHandling handling = ClaimsHandling.of(data);
        Warnings warnings = new Warnings();
        warnings.addAll(handling.warnings());
        warnOfCounts(data, warnings);
        if (handling.shifts().isEmpty()) {
            warnings.add(
                    ExhibitCode.SHIFT_NOT_TESTED,
                    "Case reserves and settlement were not tested. That takes about six origins, with incurred amounts"
                            + " above the paid ones or with reportedCounts and closedCounts.");
        }
        UltimateRatios ultimates = UltimateRatios.of(data, ultimates(data, estimator, warnings), warnings);
        return new Exhibits(
                data.originLabels(),
                data.developmentLabels(),
                Ratio.allowedBy(data.spec()).stream()
                        .map(ratio -> new Exhibits.Exhibit(ratio.label(), ratio.title, new Grid(ratio.of(data))))
                        .toList(),
                projection(),
                ultimates,
                handling.shifts(),
                warnings.list());
    }

    private ModelSpec projection() {
        return requireNonNullElse(
                model,
                triangle.incurred() == null ? ChainLadder.PLAIN : ChainLadder.PLAIN.withLayer(FittedLayer.INCURRED));
    }

    /** A model that the caller chose must fit. The exhibits do not wait for the default one. */
    private double[] ultimates(Triangle data, Estimator estimator, Warnings warnings) {
        try {
            Estimate estimate = estimator.estimate(data, projection(), SUMMARY);
            warnings.addAll(
                    "Ultimates",
                    estimate.warnings().stream()
                            .filter(warning -> !warning.concernsErrors())
                            .toList());
            return estimate.origins().stream().mapToDouble(Reserve::ultimate).toArray();
        } catch (Refusal refusal) {
            if (model != null || refusal.endsRequest()) {
                throw refusal;
            }
            warnings.add(
                    ExhibitCode.ULTIMATES_UNAVAILABLE,
                    "There is no ultimate severity or loss ratio: "
                            + refusal.problem().detail() + ". Give another model.");
            return Vectors.filled(data.origins(), Double.NaN);
        }
    }

    private static void warnOfCounts(Triangle data, Warnings warnings) {
        double[][] open = Ratio.OPEN_COUNTS.of(data);
        List<CellLabel> cells = new ArrayList<>();
        for (int origin = 0; origin < open.length; origin++) {
            for (int age = 0; age < open[origin].length; age++) {
                if (open[origin][age] < 0) {
                    cells.add(data.label(origin, age));
                }
            }
        }
        warnings.addCells(
                ExhibitCode.CLOSED_ABOVE_REPORTED,
                cells,
                "These cells have more closed claims than reported ones. They have no average case reserve, and the tests"
                        + " leave them out. Check whether a reopened claim is counted as closed twice.");
    }
}
