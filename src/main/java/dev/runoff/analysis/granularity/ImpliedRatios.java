package dev.runoff.analysis.granularity;

import dev.runoff.findings.Completion;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.CoarseMesh;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The coarse development that a fine model implies. */
final class ImpliedRatios {
    private ImpliedRatios() {}

    /** Proposition 2: the ratios of successive coarse means, which must not depend on the origin. */
    static GranularityCheck.Survival tweedie(CoarseMesh mesh, double[][] fineMeans) {
        double[][] means = new double[mesh.rows()][mesh.columns()];
        for (int origin = 0; origin < mesh.fine().origins(); origin++) {
            for (int age = 0; age < mesh.fine().ages() && mesh.column(origin, age) < mesh.columns(); age++) {
                means[mesh.row(origin)][mesh.column(origin, age)] += fineMeans[origin][age];
            }
        }
        double[][] sums = patternSums(mesh, fineMeans);
        double[][] sizes = new double[mesh.wholeRows()][];
        Arrays.setAll(
                sizes,
                row -> Vectors.of(
                        mesh.originsPerRow(),
                        place -> Vectors.sum(fineMeans[mesh.firstOrigin(mesh.firstWholeRow() + row) + place])));
        int wholeAges = mesh.lastAge(mesh.firstOrigin(mesh.rows() - 1), sums.length - 1) + 1;
        return GranularityCheck.Survival.ofTweedie(
                table(mesh, (row, column) -> means[row][column + 1] / means[row][column]),
                mesh.firstWholeRow(),
                AdmissibleSet.underTweedie(sizes.length * mesh.originsPerRow(), sizes.length, sums),
                AdmissibleSet.underTweedie(wholeAges, sums.length, sizes));
    }

    /** Equation 37: compound fine factors, averaged with each fine origin's cumulative as its weight. */
    static GranularityCheck.Survival mack(CoarseMesh mesh, Completion completion, double[] factors) {
        return GranularityCheck.Survival.ofMack(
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
                mesh.firstWholeRow(),
                AdmissibleSet.underMack(mesh.wholeRows(), mesh.originsPerRow()));
    }

    /** The paper's b: for each whole coarse column, the part of the fine pattern in it, by an origin's place in its row. */
    private static double[][] patternSums(CoarseMesh mesh, double[][] fineMeans) {
        double[] pattern = new double[mesh.fine().ages()];
        Arrays.stream(fineMeans).forEach(row -> Vectors.addScaled(pattern, 1, row, pattern.length));
        int columns = (int) IntStream.range(0, mesh.columns())
                .filter(column -> mesh.isWhole(mesh.rows() - 1, column))
                .count();
        double[][] sums = new double[columns][mesh.originsPerRow()];
        for (int place = 0; place < mesh.originsPerRow(); place++) {
            for (int age = 0; age < pattern.length && mesh.columnAtPlace(place, age) < columns; age++) {
                sums[mesh.columnAtPlace(place, age)][place] += pattern[age];
            }
        }
        return sums;
    }

    private interface Ratio {
        double from(int row, int column);
    }

    private static double[][] table(CoarseMesh mesh, Ratio ratio) {
        double[][] table = new double[mesh.rows()][];
        Arrays.setAll(
                table,
                row -> Vectors.of(
                        mesh.columns() - 1,
                        column -> mesh.isWhole(row, column + 1) ? ratio.from(row, column) : Double.NaN));
        return table;
    }
}
