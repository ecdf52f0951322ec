package dev.runoff.model.regression;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One set of effects, with a parameter for each level.
 *
 * @param levelOfCell each cell's level, or -1 where the term does not apply
 * @param covariate what multiplies the parameter in each cell; null for 1
 * @param constraints combinations of the parameters that must stay 0; null for a plain factor
 * @param prior null for fixed effects
 */
public record EffectTerm(
        String name,
        int levels,
        int[] levelOfCell,
        double @Nullable [] covariate,
        @Nullable List<double[]> constraints,
        @Nullable EffectPrior prior) {

    public static EffectTerm factor(String name, int levels, int[] levelOfCell) {
        return new EffectTerm(name, levels, levelOfCell, null, null, null);
    }

    public static EffectTerm slope(String name, double[] covariate) {
        return new EffectTerm(name, 1, new int[covariate.length], covariate, List.of(), null);
    }

    public static EffectTerm constrained(String name, int levels, int[] levelOfCell, List<double[]> constraints) {
        return new EffectTerm(name, levels, levelOfCell, null, constraints, null);
    }

    /** The term with random effects. One with too few levels for a contrast stays as it is. */
    public EffectTerm with(EffectPrior random) {
        return levels > random.order()
                ? new EffectTerm(name, levels, levelOfCell, covariate, constraints, random)
                : this;
    }

    boolean isFactor() {
        return constraints == null;
    }

    double value(int cell) {
        return covariate == null ? 1 : covariate[cell];
    }

    /** The term without its effects: one common level for a factor, and nothing for the others. */
    EffectTerm flattened() {
        int[] common = new int[levelOfCell.length];
        Arrays.fill(common, isFactor() ? 0 : -1);
        return new EffectTerm(name, 1, common, null, isFactor() ? null : List.of(), null);
    }
}
