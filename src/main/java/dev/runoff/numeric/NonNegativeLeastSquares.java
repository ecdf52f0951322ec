package dev.runoff.numeric;

import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/** Least squares in which no coefficient may fall below 0. */
public final class NonNegativeLeastSquares {
    /** It keeps the problem strictly convex where the rows do not determine every coefficient. */
    private static final double RIDGE = 1e-10;

    private NonNegativeLeastSquares() {}

    /** The coefficients that bring each row's product nearest to its target. The entries should be near 1 in size. */
    public static double[] solve(double[][] rows, double[] targets) {
        int size = rows[0].length;
        double[][] gram = Matrices.filled(size, size, 0);
        double[] moments = new double[size];
        for (int row = 0; row < rows.length; row++) {
            Vectors.addScaled(moments, targets[row], rows[row]);
            for (int k = 0; k < size; k++) {
                Vectors.addScaled(gram[k], rows[row][k], rows[row]);
            }
        }
        R064Store quadratic = R064Store.FACTORY.make(size, size);
        R064Store bounds = R064Store.FACTORY.make(size, size);
        R064Store linear = R064Store.FACTORY.make(size, 1);
        for (int k = 0; k < size; k++) {
            for (int other = 0; other < size; other++) {
                quadratic.set(k, other, gram[k][other] + (k == other ? RIDGE : 0));
            }
            bounds.set(k, k, -1);
            linear.set(k, 0, moments[k]);
        }
        Optimisation.Result start =
                Optimisation.Result.of(Optimisation.State.FEASIBLE, Vectors.filled(size, 1.0 / size));
        Optimisation.Result result = ConvexSolver.newBuilder()
                .objective(quadratic, linear)
                .inequalities(bounds, R064Store.FACTORY.make(size, 1))
                .build()
                .solve(start);
        return Vectors.of(size, k -> Math.max(0, result.doubleValue(k)));
    }
}
