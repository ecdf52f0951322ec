package dev.runoff.model.crossclassified;

import dev.runoff.model.regression.ObservedCells;
import dev.runoff.model.regression.RateRegression;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import java.util.Arrays;
import java.util.Optional;

/**
 * Row-column Poisson in one pass, for a triangle without holes (Mack 1991, section 2). It takes totals of any sign, and
 * gives the chain ladder.
 */
final class MarginalTotals {
    private MarginalTotals() {}

    /** The levels of the rows and then the columns; absent where the recursion does not apply. */
    static Optional<double[]> solve(ContingencyTable table, RateRegression regression) {
        ObservedCells data = regression.data();
        if (!regression.method().isPoisson()
                || !regression.method().isMultiplicative()
                || !table.terms().isPlain()
                || !data.pools().isEmpty()) {
            return Optional.empty();
        }
        int origins = table.triangle().origins();
        int ages = table.triangle().ages();
        int[] lengths = new int[origins];
        double[] totals = new double[origins + ages];
        double[] sizes = new double[origins + ages];
        for (int cell : data.singles()) {
            int origin = table.origin(cell);
            int age = table.age(cell);
            if (age != lengths[origin]++ || data.exposures()[cell] != data.exposures()[cell - age]) {
                return Optional.empty();
            }
            totals[origin] += data.amounts()[cell];
            sizes[origin] += Math.abs(data.amounts()[cell]);
            totals[origins + age] += data.amounts()[cell];
            sizes[origins + age] += Math.abs(data.amounts()[cell]);
        }
        Arrays.setAll(totals, k -> Vectors.withoutRounding(totals[k], sizes[k]));
        return Optional.of(recurse(table, lengths, totals));
    }

    private static double[] recurse(ContingencyTable table, int[] lengths, double[] totals) {
        int origins = lengths.length;
        double[] levels = new double[totals.length];
        double developed = 1;
        double developedSize = 1;
        double ultimates = 0;
        double ultimatesSize = 0;
        for (int age = table.triangle().ages() - 1; age >= 0; age--) {
            for (int origin = 0; origin < origins; origin++) {
                if (lengths[origin] == age + 1) {
                    double ultimate = divide(
                            totals[origin],
                            Vectors.withoutRounding(developed, developedSize),
                            table,
                            TableTerms.ROWS,
                            origin);
                    levels[origin] = ultimate / table.exposures()[table.index(origin, 0)];
                    ultimates += ultimate;
                    ultimatesSize += Math.abs(ultimate);
                }
            }
            double share = divide(
                    totals[origins + age],
                    Vectors.withoutRounding(ultimates, ultimatesSize),
                    table,
                    TableTerms.COLUMNS,
                    age);
            levels[origins + age] = share;
            developed -= share;
            developedSize += Math.abs(share);
        }
        return levels;
    }

    private static double divide(double total, double base, ContingencyTable table, int term, int level) {
        if (total != 0 && base == 0) {
            String cause = term == TableTerms.ROWS
                    ? "the older origins add up to 0 at its age and then move"
                    : "the origins that have reached it add up to 0";
            throw Refusal.of(
                    ProblemCode.NO_FINITE_SOLUTION,
                    table.dataPointer() + (term == TableTerms.ROWS ? "/" + level : ""),
                    "poisson has no finite mean for " + table.level(term, level) + ", because " + cause
                            + ": use chain-ladder, which says what it assumes there");
        }
        return total == 0 ? 0 : total / base;
    }
}
