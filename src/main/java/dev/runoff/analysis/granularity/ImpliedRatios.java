package dev.runoff.analysis.granularity;

import dev.runoff.findings.Completion;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Spectrum;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Mesh;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The coarse development that a fine model implies. */
final class ImpliedRatios {
    private ImpliedRatios() {}

    /** Proposition 2: the ratios of successive coarse means, which must not depend on the origin. */
    static GranularityCheck.Survival tweedie(Mesh mesh, double[][] fineMeans) {
        double[][] means = new double[mesh.rows()][mesh.columns()];
        for (int origin = 0; origin < mesh.fine().origins(); origin++) {
            for (int age = 0; age < mesh.fine().ages() && mesh.column(origin, age) < mesh.columns(); age++) {
                means[mesh.row(origin)][mesh.column(origin, age)] += fineMeans[origin][age];
            }
        }
        double[] pattern = new double[mesh.fine().ages()];
        Arrays.stream(fineMeans).forEach(row -> Vectors.addScaled(pattern, 1, row, pattern.length));
        return GranularityCheck.Survival.of(
                table(mesh, (row, column) -> means[row][column + 1] / means[row][column]),
                constraintRank(mesh, pattern));
    }

    /** Equation 37: compound fine factors, averaged with each fine origin's cumulative as its weight. */
    static GranularityCheck.Survival mack(Mesh mesh, Completion completion, double[] factors) {
        return GranularityCheck.Survival.of(
                table(mesh, (row, column) -> {
                    double before = 0;
                    double after = 0;
                    for (int origin = mesh.firstOrigin(row); origin < mesh.firstOrigin(row + 1); origin++) {
                        int from = mesh.lastAge(origin, column);
                        int to = mesh.lastAge(origin, column + 1);
                        double cumulative = completion.cumulative().at(origin, Math.max(0, from));
                        before += from < 0 ? 0 : cumulative;
                        after += Arrays.stream(factors, Math.max(0, from), to)
                                .reduce(cumulative, (product, factor) -> product * factor);
                    }
                    return after / before;
                }),
                null);
    }

    /** The rank of the matrices bⱼbⱼ₊₁ᵀ − bⱼ₊₁bⱼᵀ side by side (Propositions 5 and 8). */
    static int constraintRank(Mesh mesh, double[] pattern) {
        int places = mesh.originsPerRow();
        double[][] sums = new double[mesh.columns()][places];
        for (int place = 0; place < places; place++) {
            for (int age = 0; age < pattern.length && mesh.columnAtPlace(place, age) < sums.length; age++) {
                sums[mesh.columnAtPlace(place, age)][place] += pattern[age];
            }
        }
        // The rank of matrices side by side is that of the sum of their products with their own transposes.
        double[][] gram = new double[places][places];
        for (int column = 0; column + 1 < sums.length && mesh.isWhole(mesh.rows() - 1, column + 1); column++) {
            double[] one = unit(sums[column]);
            double[] next = unit(sums[column + 1]);
            double[][] constraint = new double[places][];
            Arrays.setAll(
                    constraint, row -> Vectors.of(places, other -> one[row] * next[other] - next[row] * one[other]));
            double[][] square = Matrices.times(constraint, Matrices.transposed(constraint));
            IntStream.range(0, places).forEach(row -> Vectors.addScaled(gram[row], 1, square[row]));
        }
        return (int) Arrays.stream(Spectrum.of(gram).values())
                .filter(value -> value > 1e-14)
                .count();
    }

    private static double[] unit(double[] vector) {
        double length = Math.sqrt(Vectors.dot(vector, vector));
        return length == 0 ? vector : Vectors.scaled(vector, 1 / length);
    }

    private interface Ratio {
        double from(int row, int column);
    }

    private static double[][] table(Mesh mesh, Ratio ratio) {
        double[][] table = new double[mesh.rows()][];
        Arrays.setAll(
                table,
                row -> Vectors.of(
                        mesh.columns() - 1,
                        column -> mesh.isWhole(row, column + 1) ? ratio.from(row, column) : Double.NaN));
        return table;
    }
}
