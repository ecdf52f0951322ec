package dev.runoff.model.growthcurve;

import dev.runoff.problem.Kebab;

/** A growth curve G, written in z = ω·log(x/θ) for the shape ω, the scale θ and the average age x of the losses. */
public enum CurveFamily implements Kebab {
    WEIBULL,
    LOGLOGISTIC;

    /** 1 − G, which keeps its precision in the tail. */
    double remaining(double z) {
        return this == WEIBULL ? Math.exp(-Math.exp(z)) : 1 / (1 + Math.exp(z));
    }

    /** dG/dz. */
    double density(double z) {
        return this == WEIBULL ? Math.exp(z - Math.exp(z)) : remaining(z) * remaining(-z);
    }
}
