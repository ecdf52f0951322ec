package dev.runoff.model.regression;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The data of a regression. The arrays cover every cell, those to be forecast too.
 *
 * @param singles the cells whose own amounts are fitted
 * @param pools groups of cells of which only the sum is known; the cells of each share their level of the first term
 */
public record ObservedCells(double[] amounts, double[] exposures, int[] singles, List<Pool> pools) {

    /** Cells that are observed as one sum. */
    public record Pool(int[] cells, double amount) {
        int last() {
            return cells[cells.length - 1];
        }
    }

    /**
     * Applies a criterion's rules on signs: it may refuse negative amounts, and give zeros no weight.
     *
     * @param unweighted hears of each cell whose zero is left out
     */
    public ObservedCells admittedBy(FittingMethod method, RegressionNames naming, IntConsumer unweighted) {
        if (!method.needsPositiveAmounts() && method.criterion() != Criterion.BAILEY_SIMON) {
            return this;
        }
        Violations violations = new Violations(ProblemCode.NEGATIVE_CELLS);
        Screen screen = (cell, amount) -> {
            if (amount < 0) {
                violations.add(
                        naming.cellPointer(cell),
                        method.name() + " needs positive amounts; " + naming.cell(cell) + " is " + Words.number(amount)
                                + ": " + naming.leaveOutAdvice() + ", or use poisson");
            } else if (amount == 0 && method.needsPositiveAmounts()) {
                unweighted.accept(cell);
                return false;
            }
            return true;
        };
        ObservedCells admitted = new ObservedCells(
                amounts,
                exposures,
                Arrays.stream(singles)
                        .filter(cell -> screen.admits(cell, amounts[cell]))
                        .toArray(),
                pools.stream()
                        .filter(pool -> screen.admits(pool.last(), pool.amount()))
                        .toList());
        violations.refuseIfAny();
        return admitted;
    }

    public int count() {
        return singles.length + pools.size();
    }

    /** Every cell that takes part, alone or in a pool. */
    public IntStream cells() {
        return IntStream.concat(
                Arrays.stream(singles), pools.stream().flatMapToInt(pool -> Arrays.stream(pool.cells())));
    }

    /** Hears of a cell and an amount. */
    interface AmountSink {
        void accept(int cell, double amount);
    }

    /** Visits every cell that takes part. Those of a pool share its amount equally. */
    void forEachCell(AmountSink sink) {
        Arrays.stream(singles).forEach(cell -> sink.accept(cell, amounts[cell]));
        pools.forEach(pool ->
                Arrays.stream(pool.cells()).forEach(cell -> sink.accept(cell, pool.amount() / pool.cells().length)));
    }

    /** The exposure that the fit has at each level. */
    public double[] exposureByParameter(RegressionDesign design) {
        double[] totals = new double[design.parameters()];
        cells().forEach(cell -> {
            for (int term = 0; term < design.terms(); term++) {
                int parameter = design.parameterOfCell(term, cell);
                if (parameter >= 0) {
                    totals[parameter] += exposures[cell];
                }
            }
        });
        return totals;
    }

    ObservedCells restrictedTo(IntPredicate kept) {
        List<Pool> keptPools = pools.stream()
                .map(pool -> new Pool(Arrays.stream(pool.cells()).filter(kept).toArray(), pool.amount()))
                .filter(pool -> pool.cells().length > 0)
                .toList();
        return new ObservedCells(
                amounts, exposures, Arrays.stream(singles).filter(kept).toArray(), keptPools);
    }

    private interface Screen {
        boolean admits(int cell, double amount);
    }
}
