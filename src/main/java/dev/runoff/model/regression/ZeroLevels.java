package dev.runoff.model.regression;

import dev.runoff.numeric.Vectors;

/** Finds the levels of a multiplicative model whose mean is exactly 0, which no finite logarithm could give. */
final class ZeroLevels {
    private ZeroLevels() {}

    /**
     * 0 for each such level and 1 for the others. Under Poisson a level is 0 when its amounts cancel, and otherwise
     * when they are all 0.
     *
     * @param trustPools whether a level may owe its whole amount to a pool that it shares with other levels
     */
    static double[] signs(RegressionDesign design, ObservedCells data, FittingMethod method, boolean trustPools) {
        double[] totals = new double[design.parameters()];
        double[] sizes = new double[design.parameters()];
        boolean[] pooled = new boolean[design.parameters()];
        boolean[] seen = new boolean[design.parameters()];
        for (int term = 0; term < design.terms(); term++) {
            if (design.term(term).covariate() != null) {
                pooled[design.parameter(term, 0)] = true;
                continue;
            }
            for (int cell : data.singles()) {
                int parameter = design.parameterOfCell(term, cell);
                if (parameter >= 0) {
                    totals[parameter] += data.amounts()[cell];
                    sizes[parameter] += Math.abs(data.amounts()[cell]);
                    seen[parameter] = true;
                }
            }
            for (ObservedCells.Pool pool : data.pools()) {
                int first = design.parameterOfCell(term, pool.cells()[0]);
                if (first >= 0 && first == design.parameterOfCell(term, pool.last())) {
                    totals[first] += pool.amount();
                    sizes[first] += Math.abs(pool.amount());
                    continue;
                }
                for (int cell : pool.cells()) {
                    int parameter = design.parameterOfCell(term, cell);
                    if (parameter >= 0 && pool.amount() != 0) {
                        pooled[parameter] |= trustPools || !seen[parameter];
                    }
                }
            }
        }
        return Vectors.of(
                totals.length,
                k -> pooled[k] || (method.isPoisson() ? Vectors.withoutRounding(totals[k], sizes[k]) : sizes[k]) != 0
                        ? 1
                        : 0);
    }
}
