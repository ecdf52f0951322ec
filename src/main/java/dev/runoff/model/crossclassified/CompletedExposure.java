package dev.runoff.model.crossclassified;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.Variance;
import dev.runoff.model.regression.Criterion;
import dev.runoff.model.regression.FittingMethod;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.model.regression.Structure;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Exposure;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The volume of every cell. Unknown cells of cellExposure are completed by row-column Poisson, as a table of counts
 * would be (ter Berg 2005, section 2).
 */
final class CompletedExposure {
    private final double[] volumes;
    private final @Nullable TableForecast completion;

    private CompletedExposure(double[] volumes, @Nullable TableForecast completion) {
        this.volumes = volumes;
        this.completion = completion;
    }

    static CompletedExposure of(Triangle triangle, Warnings warnings) {
        Exposure given = Exposure.allowingGaps(triangle, triangle.amounts());
        Layer known = given.incompleteCells(triangle).orElse(null);
        if (known == null) {
            return new CompletedExposure(ContingencyTable.flatten(triangle, given::at), null);
        }
        requireVolumeAtEveryLevel(triangle, known);
        ContingencyTable table = new ContingencyTable(
                triangle, known, Vectors.filled(triangle.origins() * triangle.ages(), 1), TableTerms.ROW_COLUMN);
        TableForecast completion = new TableForecast(table, fit(table), new Warnings());
        Exposure completed = given.completedBy(completion.means(), triangle, triangle.amounts());
        warnings.addCells(
                ModelCode.EXPOSURE_COMPLETED,
                IntStream.range(0, table.exposures().length)
                        .filter(table::isForecast)
                        .mapToObj(table::label)
                        .toList(),
                "cellExposure is unknown in these cells, so a row-column Poisson fit of its known cells"
                        + " estimates it. The errors include the uncertainty of the future volumes.");
        return new CompletedExposure(ContingencyTable.flatten(triangle, completed::at), completion);
    }

    /** Row by row. */
    double[] volumes() {
        return volumes;
    }

    boolean isEstimated() {
        return completion != null;
    }

    /** What the estimated volumes add to the variance of a sum whose cells have these rates. */
    Variance variance(CellSum sum, IntToDoubleFunction rate) {
        return completion == null ? new Variance(0, 0) : completion.variance(ofVolumes(completion.table(), sum, rate));
    }

    /** What the volumes add to the covariance of the amounts, for a portfolio. */
    List<CellBlock> linearise(CellSum sum, IntToDoubleFunction rate, Layer amounts) {
        if (completion == null) {
            return List.of();
        }
        ContingencyTable table = completion.table();
        List<CellBlock> blocks = new ArrayList<>();
        for (CellBlock block : completion.linearise(ofVolumes(table, sum, rate))) {
            CellBlock.Cell cell = block.cells().get(0);
            double size = rate.applyAsDouble(table.index(cell.origin(), cell.age()));
            // A known volume shows in the amounts only where the amount is known too.
            if (size != 0 && (Double.isNaN(cell.residual()) || amounts.isObserved(cell.origin(), cell.age()))) {
                blocks.add(CellBlock.single(
                        cell.origin(),
                        cell.age(),
                        size * size * block.covariance()[0][0],
                        size * cell.residual(),
                        cell.loading() / size));
            }
        }
        return blocks;
    }

    private static CellSum ofVolumes(ContingencyTable table, CellSum sum, IntToDoubleFunction rate) {
        CellSum ofVolumes = CellSum.withMoments();
        for (int entry = 0; entry < sum.size(); entry++) {
            int cell = table.index(sum.origin(entry), sum.age(entry));
            if (table.isForecast(cell)) {
                ofVolumes.add(sum.origin(entry), sum.age(entry), sum.weight(entry) * rate.applyAsDouble(cell));
            }
        }
        return ofVolumes;
    }

    private static RegressionFit fit(ContingencyTable table) {
        try {
            return table.fit(
                    FittingMethod.of(Criterion.POISSON, Structure.MULTIPLICATIVE), Exclusions.none(), new Warnings());
        } catch (Refusal refusal) {
            throw refusal.endsRequest()
                    ? refusal
                    : Refusal.of(
                            refusal.code(),
                            table.layer().pointer(),
                            "the unknown cells of cellExposure cannot be estimated, because its positive cells do not"
                                    + " link all origins and ages: give a volume for every cell");
        }
    }

    private static void requireVolumeAtEveryLevel(Triangle triangle, Layer known) {
        Violations violations = new Violations(ProblemCode.INVALID_EXPOSURE);
        String advice = " has no known cellExposure from which to estimate the rest: give at least one cell";
        for (int origin = 0; origin < triangle.origins(); origin++) {
            if (known.lastKnown(origin) < 0) {
                violations.add(known.pointer() + "/" + origin, triangle.describeOrigin(origin) + advice);
            }
        }
        IntStream.range(0, triangle.ages())
                .filter(age -> IntStream.range(0, triangle.origins()).noneMatch(row -> known.isObserved(row, age)))
                .forEach(age -> violations.add(known.pointer(0, age), triangle.describeAge(age) + advice));
        violations.refuseIfAny();
    }
}
