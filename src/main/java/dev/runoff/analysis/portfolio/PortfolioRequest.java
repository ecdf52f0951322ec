package dev.runoff.analysis.portfolio;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.GridExample;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import dev.runoff.work.Parallel;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Schema(description = "Lines of business, each with its own model, whose total risk is wanted.")
public record PortfolioRequest(
        @Schema(description = "The lines. They may differ in size and mesh, and are aligned from their valuations.")
        @NotNull
        @NotEmpty
        List<@Valid Line> lines,

        @Schema(
                description = "Your own correlation between the lines' cells, one row and column"
                        + " for each line. Without it, it is estimated.")
        @Nullable
        @GridExample("[[1, 0.25], [0.25, 1]]")
        Grid correlation,

        @Schema(description = "What to report.") @Valid @Nullable
        Options options)
        implements Computation<Portfolio> {

    /** The most work that a summary spends on the errors of its origins and cash flows: a few seconds. */
    private static final double PARTS_IN_A_SUMMARY = 3e9;

    @Schema(name = "PortfolioLine", description = "One line of business.")
    public record Line(
            @Schema(description = "A unique name.") @NotNull String name,

            @Schema(description = "The data.") @NotNull @Valid
            TriangleSpec triangle,

            @Schema(description = "Any model that has a standard error and does not simulate.") @NotNull @Valid
            ModelSpec model) {}

    @Override
    public Map<String, TriangleSpec> triangles() {
        return Computation.byPointer("lines", lines, "/triangle", Line::triangle);
    }

    @Override
    public Map<String, ModelSpec> fittedModels() {
        return Computation.byPointer("lines", lines, "/model", Line::model);
    }

    @Override
    public void checkCounts(Limits limits) {
        Limits.require(lines.size(), limits.lines(), "/lines", "lines", "lines");
    }

    @Override
    public Cost cost() {
        Cost cost = new Cost(100 * Math.pow(lines.size(), 3), 0);
        for (Line line : lines) {
            Extent extent = line.triangle().extent();
            double block = line.model().cellsPerBlock(extent);
            cost = cost.plus(Estimator.cost(extent, line.model(), Options.of(options, Detail.SUMMARY)))
                    .plus(new Cost(
                            extent.cells() * (2000 + 50.0 * lines.size() + 40 * block * block),
                            extent.cells() * (700 + 80 * block)));
        }
        return givesErrorsOfParts() ? cost.plus(new Cost(partsWork(), 0)) : cost;
    }

    private boolean givesErrorsOfParts() {
        Options resolved = Options.of(options, Detail.SUMMARY);
        return resolved.wantsMatrices() || (resolved.wantsParts() && partsWork() <= PARTS_IN_A_SUMMARY);
    }

    /** Every line is linearised once more for each origin and cash flow. Only a fit shows how long its tail is. */
    private double partsWork() {
        int commonMonths = lines.stream()
                .mapToInt(line -> line.triangle().extent().developmentMonths())
                .max()
                .orElse(1);
        int perOrigin = options == null || options.discountRates() == null ? 1 : 2;
        double work = 0;
        for (Line line : lines) {
            Extent extent = line.triangle().extent();
            double months = (double) extent.ages() * extent.developmentMonths();
            double sums =
                    perOrigin * extent.origins() + (months + Math.min(months, ReserveSums.TAIL_MONTHS)) / commonMonths;
            work += sums
                    * extent.cells()
                    * (100 + lines.size() + 20.0 * line.model().cellsPerBlock(extent));
        }
        return work;
    }

    @Override
    public Portfolio compute(Estimator estimator) {
        check();
        Options resolved = Options.of(options, Detail.SUMMARY);
        List<FittedLine> fitted =
                Parallel.map(lines.size(), index -> FittedLine.of(lines.get(index), index, resolved, estimator));
        Warnings warnings = new Warnings();
        CommonMesh mesh = CommonMesh.of(fitted, warnings);
        List<AlignedLine> aligned = Parallel.map(fitted.size(), index -> new AlignedLine(fitted.get(index), mesh));
        Portfolio.Correlation dependence = correlation == null
                ? CorrelationEstimator.estimate(aligned, warnings)
                : new Portfolio.Correlation(correlation, null, null);
        return new PortfolioReport(aligned, mesh, dependence, resolved, warnings).write(givesErrorsOfParts());
    }

    private void check() {
        Violations violations = Violations.invalidRequest();
        Set<String> names = new HashSet<>();
        for (int index = 0; index < lines.size(); index++) {
            if (!names.add(lines.get(index).name())) {
                violations.add(
                        "/lines/" + index + "/name",
                        "repeats the name " + Words.quote(lines.get(index).name()) + "; names must be unique");
            }
        }
        violations.refuseIfAny();
        if (correlation != null) {
            GivenCorrelation.check(correlation, lines.size(), "line");
        }
    }
}
