package dev.runoff.model.regression;

import dev.runoff.numeric.Vectors;
import dev.runoff.work.Deadline;
import java.util.Arrays;

/**
 * Solves for each factor in turn with the others held (ter Berg 2005, section 4.5). It works on the levels themselves,
 * not their logarithms, so it also finds the levels that are negative.
 */
final class ZigzagSolver {
    private static final int MOST_SWEEPS = 20_000;
    private static final double TOLERANCE = 1e-13;

    private final RegressionDesign design;
    private final ObservedCells data;
    private final double power;
    private final boolean unweighted;
    private final double[] levels;

    /** Starts from 1 for each level, or 0 for one that is to stay 0. */
    ZigzagSolver(RegressionDesign design, ObservedCells data, double power, boolean unweighted, double[] start) {
        this.design = design;
        this.data = data;
        this.power = power;
        this.unweighted = unweighted;
        this.levels = start.clone();
    }

    double[] levels() {
        return levels;
    }

    boolean converge() {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double change = sweep();
            if (!(change >= TOLERANCE)) {
                return !Double.isNaN(change);
            }
        }
        return false;
    }

    /** Updates every factor once, and returns the largest relative change, or NaN if a level left the range. */
    double sweep() {
        Deadline.check();
        double change = 0;
        for (int term = 0; term < design.terms(); term++) {
            if (design.term(term).isFactor()) {
                change = Math.max(change, update(term));
            }
        }
        return change;
    }

    private double update(int term) {
        int offset = design.parameter(term, 0);
        int count = design.term(term).levels();
        double[] before = Arrays.copyOfRange(levels, offset, offset + count);
        double[][] shares = data.pools().stream().map(this::shareOut).toArray(double[][]::new);
        Arrays.fill(levels, offset, offset + count, 1);
        double[] numerator = new double[count];
        double[] denominator = new double[count];
        for (int cell : data.singles()) {
            add(term, cell, data.amounts()[cell], numerator, denominator);
        }
        for (int pool = 0; pool < shares.length; pool++) {
            for (int k = 0; k < shares[pool].length; k++) {
                add(term, data.pools().get(pool).cells()[k], shares[pool][k], numerator, denominator);
            }
        }
        double change = 0;
        for (int level = 0; level < count; level++) {
            double value = before[level] == 0 ? 0 : numerator[level] / denominator[level];
            // A level that passes through 0 on its way must not be taken for one that stays there.
            levels[offset + level] = value == 0 ? before[level] * TOLERANCE : value;
            change = Math.max(
                    change,
                    before[level] == 0
                            ? 0
                            : Math.abs(value - before[level]) / Math.max(Math.abs(value), Math.abs(before[level])));
        }
        return change;
    }

    private void add(int term, int cell, double amount, double[] numerator, double[] denominator) {
        double others = design.product(levels, cell);
        if (others != 0 || power == 1) {
            int level = design.term(term).levelOfCell()[cell];
            double weight = CellLoss.power(others, 1 - power) * (unweighted ? data.exposures()[cell] : 1);
            numerator[level] += amount * weight;
            denominator[level] += data.exposures()[cell] * others * weight;
        }
    }

    /** A pool's amount shared over its cells by the sizes of their present means. */
    private double[] shareOut(ObservedCells.Pool pool) {
        double[] means = Vectors.of(
                pool.cells().length, k -> data.exposures()[pool.cells()[k]] * design.product(levels, pool.cells()[k]));
        double missing = pool.amount() - Vectors.sum(means);
        double size = Vectors.sum(Vectors.of(means.length, k -> Math.abs(means[k])));
        return Vectors.of(means.length, k -> size == 0 ? 0 : means[k] + missing * Math.abs(means[k]) / size);
    }
}
