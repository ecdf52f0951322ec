package dev.runoff.model.bootstrap;

import dev.runoff.numeric.RandomDraws;
import dev.runoff.problem.Kebab;

/** The distribution of an amount about its mean. */
public enum ProcessNoise implements Kebab {
    GAMMA,
    OVER_DISPERSED_POISSON;

    /** An amount with this mean and a variance of scale × |mean|, which keeps the mean's sign. */
    double draw(RandomDraws draws, double mean, double scale) {
        if (mean == 0 || !(scale > 0)) {
            return mean;
        }
        double units = Math.abs(mean) / scale;
        double size = scale * (this == GAMMA ? draws.gamma(units) : draws.poisson(units));
        return mean < 0 ? -size : size;
    }
}
