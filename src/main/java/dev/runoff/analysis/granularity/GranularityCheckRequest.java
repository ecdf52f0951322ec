package dev.runoff.analysis.granularity;

import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.findings.Completion;
import dev.runoff.findings.Figures;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Forecast;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.Outcome;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.crossclassified.CrossClassified;
import dev.runoff.model.crossclassified.Effects;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.CoarseMesh;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;

@Schema(description = "A triangle, and the longer periods on which you might reserve it instead.")
public record GranularityCheckRequest(
        @Schema(description = "The data, with its originMonths.") @NotNull @Valid
        TriangleSpec triangle,

        @Schema(description = "The length of the coarse periods, such as 12.") @NotNull @Min(1) @Max(1200)
        Integer months)
        implements Computation<GranularityCheck> {

    private static final ModelSpec POISSON = CrossClassified.tweedie(1, Effects.ROW_COLUMN);

    @Override
    public Map<String, TriangleSpec> triangles() {
        return Map.of("/triangle", triangle);
    }

    @Override
    public Cost cost() {
        return Estimator.cost(triangle.extent(), POISSON, Options.BARE)
                .plus(Estimator.cost(triangle.extent(), ChainLadder.PLAIN, Options.BARE))
                .repeated(2);
    }

    @Override
    public GranularityCheck compute(Estimator estimator) {
        Triangle fine = Triangle.of(triangle);
        CoarseMesh mesh = CoarseMesh.of(fine, months, CoarseMesh.Preserve.CALENDAR);
        Aggregation aggregation = Aggregation.of(mesh);
        Triangle coarse = Triangle.of(aggregation.triangle());
        if (mesh.wholeRows() < 2 || !mesh.isWhole(1, 1)) {
            throw Refusal.of(
                    ProblemCode.NOT_IDENTIFIED,
                    "/months",
                    "the check compares at least two whole coarse origins over two whole columns, and"
                            + " this triangle is too small for that: give fewer months");
        }
        Warnings warnings = new Warnings();
        warnings.addAll("Aggregation", aggregation.warnings());

        CellSum shared = CellSum.withMoments();
        CellSum beyond = CellSum.withMoments();
        for (int origin = 0; origin < fine.origins(); origin++) {
            for (int age = fine.firstFuture(origin); age < fine.ages(); age++) {
                (mesh.isWhole(mesh.row(origin), mesh.column(origin, age)) ? shared : beyond).add(origin, age, 1);
            }
        }
        MeshFit finePoisson = MeshFit.of("Fine Poisson", estimator, fine, POISSON, shared, warnings);
        MeshFit fineMack = MeshFit.of("Fine chain ladder", estimator, fine, ChainLadder.PLAIN, shared, warnings);
        CellSum coarseCells = coarseCells(mesh, coarse);
        GranularityCheck.Reserves fineReserves = reserves(finePoisson, fineMack);
        GranularityCheck.Reserves coarseReserves = reserves(
                MeshFit.of("Coarse Poisson", estimator, coarse, POISSON, coarseCells, warnings),
                MeshFit.of("Coarse chain ladder", estimator, coarse, ChainLadder.PLAIN, coarseCells, warnings));

        GranularityCheck.Survival tweedie = ImpliedRatios.tweedie(mesh, finePoisson.means());
        DevelopmentPattern pattern =
                DevelopmentPattern.of(fine, ChainLadder.PLAIN, "", Options.BARE, new Findings(fine));
        GranularityCheck.Survival mack = ImpliedRatios.mack(
                mesh,
                Completion.of(fine, fine.amounts(), fineMack.means()),
                Vectors.of(fine.ages() - 1, age -> pattern.step(age).factor()));
        return new GranularityCheck(
                conclusion(tweedie, mack, fineReserves, coarseReserves)
                        + (tweedie.holds() || mack.holds() ? partYear(mesh) : ""),
                fineReserves,
                coarseReserves,
                beyond.of(finePoisson.means()),
                tweedie,
                mack,
                aggregation.triangle(),
                warnings.list());
    }

    /** The whole coarse cells after the fine valuation, which are those that the fine future cells add up to. */
    private static CellSum coarseCells(CoarseMesh mesh, Triangle coarse) {
        CellSum cells = CellSum.withMoments();
        for (int row = 0; row < coarse.origins(); row++) {
            int origin = mesh.firstOrigin(row);
            for (int column = coarse.firstFuture(row); column < coarse.ages(); column++) {
                if (mesh.isWhole(row, column) && mesh.fine().isFuture(origin, mesh.lastAge(origin, column))) {
                    cells.add(row, column, 1);
                }
            }
        }
        return cells;
    }

    private record MeshFit(double[][] means, Outcome outcome) {
        static MeshFit of(
                String name,
                Estimator estimator,
                Triangle triangle,
                ModelSpec model,
                CellSum cells,
                Warnings warnings) {
            try {
                return estimator.fit(triangle, model, Options.BARE, fit -> {
                    Forecast.Projection projection =
                            Estimator.requireFinite(triangle, fit.forecast().project(List.of(cells)));
                    warnings.addAll(name, fit.findings().warnings().list());
                    return new MeshFit(projection.means(), projection.outcomes().get(0));
                });
            } catch (Refusal refusal) {
                throw refusal.about(name);
            }
        }
    }

    private static GranularityCheck.Reserves reserves(MeshFit poisson, MeshFit mack) {
        return new GranularityCheck.Reserves(
                poisson.outcome().mean(),
                Figures.error(poisson.outcome().variance().total()),
                mack.outcome().mean(),
                Figures.error(mack.outcome().variance().total()));
    }

    private static String partYear(CoarseMesh mesh) {
        return mesh.firstWholeRow() == 0
                ? ""
                : " The coarse fit also uses a short first origin, whose pattern differs: leave out the fine origins"
                        + " before " + mesh.fine().originLabels().get(mesh.firstOrigin(1))
                        + " to compare like with like.";
    }

    private static String conclusion(
            GranularityCheck.Survival tweedie,
            GranularityCheck.Survival mack,
            GranularityCheck.Reserves fine,
            GranularityCheck.Reserves coarse) {
        if (tweedie.holds() && mack.holds()) {
            return "Both structures survive the change of mesh, so the fine and coarse results describe the same model and may be compared.";
        }
        if (tweedie.holds() || mack.holds()) {
            return "Only the " + (tweedie.holds() ? "Tweedie" : "Mack")
                    + " structure survives the change of mesh, so compare the fine and"
                    + " coarse results under that model alone.";
        }
        return "The chain ladder cannot hold on both meshes, so choose one, and read the gap of "
                + Words.rough(Math.abs(coarse.reserve() - fine.reserve()))
                + " between their reserves as a difference of models and not as a check of either.";
    }
}
