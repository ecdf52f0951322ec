package dev.runoff.model.regression;

import dev.runoff.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Writes a fit's random effects as independent standard normals, one for each contrast. */
public final class RandomParts {
    private final List<EffectPenalty> penalties;
    private final double dispersion;
    private final double[] estimates;

    RandomParts(List<EffectPenalty> penalties, double dispersion, double[] coefficients) {
        this.penalties = penalties;
        this.dispersion = dispersion;
        this.estimates = joined(penalty -> Vectors.scaled(penalty.contrasts(coefficients), 1 / sd(penalty)));
    }

    /** How far one unit of each normal moves a function of the parameters that has this gradient. */
    public double[] loadings(double[] gradient) {
        return joined(penalty -> Vectors.scaled(penalty.byContrast(gradient), sd(penalty)));
    }

    /** The part of that function which the fit puts down to the random effects. */
    public double fitted(double[] loadings) {
        return Vectors.dot(loadings, estimates);
    }

    private double sd(EffectPenalty penalty) {
        return Math.sqrt(dispersion / penalty.strength());
    }

    private double[] joined(Function<EffectPenalty, double[]> part) {
        return penalties.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
    }
}
