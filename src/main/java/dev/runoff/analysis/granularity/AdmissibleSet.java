package dev.runoff.analysis.granularity;

import dev.runoff.numeric.EigenDecomposition;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

@Schema(description = "How much freedom some quantities keep if the chain ladder is to hold on both meshes.")
public record AdmissibleSet(
        @Schema(description = "The number of the quantities, over whole coarse periods.")
        int dimensions,

        @Schema(description = "How many of them can still be chosen freely.")
        int admissibleDimensions,

        @Schema(description = "Under tweedie: the rank of the constraints on them. 0 means none.") @Nullable
        Integer constraintRank,

        @Schema(
                description = "Under tweedie: the dimension of the linear subspace on which every constraint vanishes"
                        + " by itself, part 1 of the solutions in Propositions 8 and 9.")
        @Nullable
        Integer subspaceDimensions) {

    /** An eigenvalue below this, from vectors of length 1, is rounding error. */
    private static final double NEGLIGIBLE = 1e-14;

    /**
     * Propositions 8 and 9, for quantities that form one vector for each of {@code periods} coarse periods. The known
     * vectors span r dimensions, within which each of these must be a multiple of the one before: r − 1 conditions.
     */
    static AdmissibleSet underTweedie(int dimensions, int periods, double[][] known) {
        int rank = constraintRank(known);
        return new AdmissibleSet(
                dimensions,
                dimensions - (periods - 1) * Math.max(0, rank - 1),
                rank,
                Math.max(0, dimensions - periods * rank));
    }

    /** Proposition 11: in each column, every coarse origin but one loses a dimension of its weights. */
    static AdmissibleSet underMack(int rows, int originsPerRow) {
        return new AdmissibleSet(rows * originsPerRow, rows * originsPerRow - (rows - 1), null, null);
    }

    /** The rank of the matrices vⱼvⱼ₊₁ᵀ − vⱼ₊₁vⱼᵀ side by side (Proposition 5). */
    static int constraintRank(double[][] vectors) {
        int size = vectors[0].length;
        // The rank of matrices side by side is that of the sum of their products with their own transposes.
        double[][] gram = new double[size][size];
        for (int period = 0; period + 1 < vectors.length; period++) {
            double[] one = unit(vectors[period]);
            double[] next = unit(vectors[period + 1]);
            double[][] constraint = new double[size][];
            Arrays.setAll(
                    constraint, row -> Vectors.of(size, other -> one[row] * next[other] - next[row] * one[other]));
            double[][] square = Matrices.times(constraint, Matrices.transposed(constraint));
            for (int row = 0; row < size; row++) {
                Vectors.addScaled(gram[row], 1, square[row]);
            }
        }
        return (int) Arrays.stream(EigenDecomposition.of(gram).values())
                .filter(value -> value > NEGLIGIBLE)
                .count();
    }

    private static double[] unit(double[] vector) {
        double length = Math.sqrt(Vectors.dot(vector, vector));
        return length == 0 ? vector : Vectors.scaled(vector, 1 / length);
    }
}
