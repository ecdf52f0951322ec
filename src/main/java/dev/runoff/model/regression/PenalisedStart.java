package dev.runoff.model.regression;

import dev.runoff.numeric.Vectors;
import java.util.Arrays;

/** Finds the signs of a penalised fit's levels, which it keeps, and sizes to start from. */
final class PenalisedStart {
    private static final int SWEEPS = 4;
    /** A zero counts as this share of an average amount, so that every starting level has a logarithm. */
    private static final double SHARE_FOR_ZERO = 1e-3;

    private PenalisedStart() {}

    /** A penalised level is positive. Another is 0, or negative where its amounts add up to less than 0. */
    static double[] signs(RegressionDesign design, ObservedCells data, FittingMethod method) {
        double[] signs = Vectors.filled(design.parameters(), 1);
        // Each change of sign raises the signed total and a 0 is final, so this ends.
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int term = design.terms() - 1; term >= 0; term--) {
                if (design.term(term).prior() == null && design.term(term).covariate() == null) {
                    changed |= updateSigns(design, data, method, term, signs);
                }
            }
        }
        return signs;
    }

    static RateParameters point(RegressionDesign design, ObservedCells live, double[] signs) {
        double[] exposures = live.exposures();
        double[] sizes = Vectors.of(exposures.length, cell -> Math.abs(live.amounts()[cell]));
        double total =
                Arrays.stream(live.singles()).mapToDouble(cell -> sizes[cell]).sum()
                        + live.pools().stream()
                                .mapToDouble(pool -> Math.abs(pool.amount()))
                                .sum();
        double floor = SHARE_FOR_ZERO
                * total
                / live.cells().mapToDouble(cell -> exposures[cell]).sum();
        Arrays.setAll(sizes, cell -> sizes[cell] == 0 ? floor * exposures[cell] : sizes[cell]);
        ObservedCells positive = new ObservedCells(
                sizes,
                exposures,
                live.singles(),
                live.pools().stream()
                        .map(pool -> new ObservedCells.Pool(
                                pool.cells(), Math.max(Math.abs(pool.amount()), floor * exposures[pool.last()])))
                        .toList());
        ZigzagSolver zigzag =
                new ZigzagSolver(design, positive, 1, false, Vectors.of(signs.length, k -> Math.abs(signs[k])));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            zigzag.sweep();
        }
        double[] levels = zigzag.levels();
        // A level without data may start anywhere, since the first step puts it where its penalty wants it.
        return RateParameters.ofLevels(
                design, Vectors.of(levels.length, k -> signs[k] * (Double.isFinite(levels[k]) ? levels[k] : 1)));
    }

    private static boolean updateSigns(
            RegressionDesign design, ObservedCells data, FittingMethod method, int term, double[] signs) {
        double[] totals = new double[signs.length];
        double[] sizes = new double[signs.length];
        ObservedCells.AmountSink sink = (cell, amount) -> {
            int parameter = design.parameterOfCell(term, cell);
            if (parameter >= 0) {
                double signed = amount * design.product(signs, cell);
                totals[parameter] += signed;
                sizes[parameter] += Math.abs(signed);
            }
        };
        data.forEachCell(sink);
        boolean changed = false;
        for (int k = design.parameter(term, 0); k < design.parameter(term + 1, 0); k++) {
            double total = Vectors.withoutRounding(totals[k], sizes[k]);
            if (signs[k] != 0 && (total < 0 || (method.isPoisson() ? total : sizes[k]) == 0)) {
                signs[k] = total < 0 ? -signs[k] : 0;
                changed = true;
            }
        }
        return changed;
    }
}
