package dev.runoff.analysis.granularity;

import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AnalysisCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.CoarseMesh;
import dev.runoff.triangle.CoarseTriangle;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

@Schema(description = "A triangle on a coarser mesh.")
public record Aggregation(
        @Schema(
                description = "The coarse triangle, in the request's basis, with its ages in months as"
                        + " labels. Every layer and the exposure are added up alike.")
        TriangleSpec triangle,

        @Schema(
                description = "The known amount that fell in no whole coarse cell. With the"
                        + " coarse cells it adds up to the known total.")
        double remainder,

        @Schema(description = "The same for counts, if there are any.") @Nullable
        Double countsRemainder,

        @Schema(description = "The same for incurred, if there is any.") @Nullable
        Double incurredRemainder,

        @Schema(description = "The same for reportedCounts, if there are any.") @Nullable
        Double reportedCountsRemainder,

        @Schema(description = "The same for closedCounts, if there are any.") @Nullable
        Double closedCountsRemainder,

        @Schema(description = "Part periods, and whatever else needs care.")
        List<Warning> warnings) {

    static Aggregation of(CoarseMesh mesh) {
        Triangle fine = mesh.fine();
        TriangleSpec spec = new CoarseTriangle(mesh).triangle();
        double remainder = remainder(spec.basis(), fine.spec().values(), spec.values());
        Warnings warnings = new Warnings();
        if (mesh.missingOrigins() > 0) {
            warnings.add(
                    AnalysisCode.SHORT_FIRST_ORIGIN,
                    "The first origin holds only " + (mesh.originsPerRow() - mesh.missingOrigins()) + " of "
                            + mesh.originsPerRow()
                            + " periods, so its size and pattern differ from the others' and can distort a fit. To"
                            + " avoid that, leave out the oldest " + (mesh.originsPerRow() - mesh.missingOrigins())
                            + " of the origins that you sent.");
        }
        if (mesh.missingAges() > 0) {
            warnings.add(
                    AnalysisCode.SHORT_FIRST_AGE,
                    "The valuation lies inside a period, and the new periods end"
                            + " at it, so the first column covers only "
                            + spec.firstAgeMonths() + " months.");
        }
        if (remainder != 0) {
            warnings.add(
                    AnalysisCode.PART_PERIODS_LEFT_OUT,
                    "Known amounts of " + Words.number(remainder)
                            + " lie in coarse cells that are not wholly known, or beyond the last whole"
                            + " column. They are the remainder, and are not in the triangle.");
        }
        if (mesh.preserve() == CoarseMesh.Preserve.DEVELOPMENT && mesh.originsPerRow() > 1) {
            warnings.add(
                    AnalysisCode.DIAGONALS_NOT_CALENDAR,
                    "With development periods preserved, a diagonal spans two calendar periods, so"
                            + " cash-flow timing and calendar effects from this triangle are approximate.");
        }
        return new Aggregation(
                spec,
                remainder,
                optionalRemainder(spec.basis(), fine.spec().counts(), spec.counts()),
                optionalRemainder(spec.basis(), fine.spec().incurred(), spec.incurred()),
                optionalRemainder(spec.basis(), fine.spec().reportedCounts(), spec.reportedCounts()),
                optionalRemainder(spec.basis(), fine.spec().closedCounts(), spec.closedCounts()),
                warnings.list());
    }

    private static @Nullable Double optionalRemainder(Basis basis, @Nullable Grid fine, @Nullable Grid coarse) {
        return fine == null || coarse == null ? null : remainder(basis, fine, coarse);
    }

    private static double remainder(Basis basis, Grid fine, Grid coarse) {
        double[] known = latest(basis, fine);
        return Vectors.withoutRounding(
                Vectors.sum(known) - Vectors.sum(latest(basis, coarse)),
                Arrays.stream(known).map(Math::abs).sum());
    }

    private static double[] latest(Basis basis, Grid layer) {
        DoubleBinaryOperator update = basis == Basis.CUMULATIVE ? (before, value) -> value : Double::sum;
        return Vectors.of(
                layer.height(),
                row -> Arrays.stream(layer.rows()[row]).filter(Double::isFinite).reduce(0, update));
    }
}
