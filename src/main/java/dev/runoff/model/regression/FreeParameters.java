package dev.runoff.model.regression;

import dev.runoff.numeric.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Which parameters a fit may move, and the constraints that their changes obey. */
final class FreeParameters {
    private final boolean[] free;
    private final List<double[]> constraints = new ArrayList<>();

    /**
     * Frees every parameter that has weight or a penalty, but for one level of each factor after the first. The heaviest is the one
     * held, because that leaves the best conditioned equations.
     */
    FreeParameters(RegressionDesign design, double[] weightOfParameter) {
        this.free = new boolean[design.parameters()];
        boolean first = true;
        for (int term = 0; term < design.terms(); term++) {
            int heaviest = design.parameter(term, 0);
            for (int level = 0; level < design.term(term).levels(); level++) {
                int parameter = design.parameter(term, level);
                free[parameter] =
                        weightOfParameter[parameter] > 0 || design.term(term).prior() != null;
                heaviest = weightOfParameter[parameter] > weightOfParameter[heaviest] ? parameter : heaviest;
            }
            List<double[]> ofTerm = design.term(term).constraints();
            if (ofTerm == null) {
                free[heaviest] &= first;
                first = false;
            } else {
                for (double[] constraint : ofTerm) {
                    addIfIndependent(design, term, constraint);
                }
            }
        }
    }

    boolean isFree(int parameter) {
        return free[parameter];
    }

    /** Orthonormal, and over the parameters that are not eliminated. */
    List<double[]> constraints() {
        return constraints;
    }

    int count() {
        return (int) IntStream.range(0, free.length).filter(this::isFree).count() - constraints.size();
    }

    private void addIfIndependent(RegressionDesign design, int term, double[] ofLevels) {
        int leading = design.eliminated();
        double[] constraint = new double[design.parameters() - leading];
        for (int level = 0; level < ofLevels.length; level++) {
            int parameter = design.parameter(term, level);
            constraint[parameter - leading] = free[parameter] ? ofLevels[level] : 0;
        }
        double before = Vectors.dot(constraint, constraint);
        for (double[] earlier : constraints) {
            Vectors.addScaled(constraint, -Vectors.dot(constraint, earlier), earlier);
        }
        double after = Vectors.dot(constraint, constraint);
        if (after > 1e-14 * before) {
            constraints.add(Vectors.scaled(constraint, 1 / Math.sqrt(after)));
        }
    }
}
