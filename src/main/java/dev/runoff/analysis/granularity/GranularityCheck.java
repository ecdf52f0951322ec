package dev.runoff.analysis.granularity;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Warning;
import dev.runoff.numeric.Matrices;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "Whether the chain ladder's structure survives adding a triangle"
                + " up with its calendar periods preserved.")
public record GranularityCheck(
        @Schema(description = "What this means for comparing the two reserves.")
        String conclusion,

        @Schema(description = "The fine triangle's figures, over the future cells that the coarse square covers.")
        Reserves fine,

        @Schema(description = "The coarse triangle's figures.")
        Reserves coarse,

        @Schema(description = "The fine Poisson reserve in cells beyond the coarse square's last whole column.")
        double reserveBeyond,

        @Schema(description = "Whether the coarse means are still a row effect times a column effect.")
        Survival tweedie,

        @Schema(description = "Whether the expected coarse link ratios are still the same for all origins.")
        Survival mack,

        @Schema(description = "The coarse triangle.") TriangleSpec triangle,

        @Schema(description = "The warnings of the aggregation and of the four fits.")
        List<Warning> warnings) {

    @Schema(name = "MeshReserves", description = "The reserve on one mesh, under the Poisson model and under Mack's.")
    public record Reserves(
            @Schema(description = "The Poisson reserve.") double reserve,

            @Schema(description = "Its prediction error.") @Nullable
            Double poissonError,

            @Schema(description = "The chain ladder's reserve, which is the same unless there are gaps.")
            double mackReserve,

            @Schema(description = "Its prediction error.") @Nullable
            Double mackError) {}

    @Schema(name = "StructureSurvival", description = "How far one model's structure departs on the coarse mesh.")
    public record Survival(
            @Schema(description = "Whether the departure is below 1e-6.")
            boolean holds,

            @Schema(
                    description = "The largest max/min − 1 of the ratios within a column, over whole origins. Absent"
                            + " if a column's ratios differ in sign.")
            @Nullable
            Double departure,

            @Schema(
                    description = "For each coarse origin, the ratio that the fine model"
                            + " implies from each column to the next. A short first origin is shown, but not judged.")
            Grid ratios,

            @Schema(
                    description = "For tweedie: the rank of the constraints that the fine pattern"
                            + " puts on the origins' sizes. 0 means none.")
            @Nullable
            Integer constraintRank,

            @Schema(
                    description =
                            "For tweedie: the origins' sizes that keep the structure under this pattern (Proposition 8).")
            @Nullable
            AdmissibleSet sizes,

            @Schema(description = "For tweedie: the patterns that keep it under these sizes (Proposition 9).") @Nullable
            AdmissibleSet pattern,

            @Schema(description = "For mack: the fine origins' weights in one column that keep it (Proposition 11).")
            @Nullable
            AdmissibleSet weights) {

        private static final double HOLDS_BELOW = 1e-6;

        static Survival ofTweedie(double[][] ratios, int firstWholeRow, AdmissibleSet sizes, AdmissibleSet pattern) {
            double departure = departure(ratios, firstWholeRow);
            return new Survival(
                    departure < HOLDS_BELOW,
                    Figures.orAbsent(departure),
                    new Grid(ratios),
                    sizes.constraintRank(),
                    sizes,
                    pattern,
                    null);
        }

        static Survival ofMack(double[][] ratios, int firstWholeRow, AdmissibleSet weights) {
            double departure = departure(ratios, firstWholeRow);
            return new Survival(
                    departure < HOLDS_BELOW, Figures.orAbsent(departure), new Grid(ratios), null, null, null, weights);
        }

        private static double departure(double[][] ratios, int firstWholeRow) {
            double departure = 0;
            for (double[] column : Matrices.transposed(ratios)) {
                var range = Arrays.stream(column, firstWholeRow, column.length)
                        .filter(Double::isFinite)
                        .summaryStatistics();
                double spread = range.getMax() - range.getMin();
                if (spread > 0) {
                    departure = Math.max(
                            departure,
                            range.getMax() * range.getMin() > 0
                                    ? spread / Math.min(Math.abs(range.getMin()), Math.abs(range.getMax()))
                                    : Double.POSITIVE_INFINITY);
                }
            }
            return departure;
        }
    }
}
