package dev.runoff.model.consensus;

import dev.runoff.numeric.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * A series near 0 that has a level, a trend, drift, seasons and scatter, and is seen through noise of known variance.
 * A Kalman filter gives its likelihood and its credibility estimate in time that is linear in its length.
 *
 * @param months between two entries
 */
record DriftingSeries(double[] seen, double[] noise, int months) {
    /** The standard deviation of the yearly trend, before the series is seen. */
    private static final double TREND = 0.04;

    // The standard deviations among which the series' likelihood decides. Drift is over one year.
    private static final double[] DRIFTS = {0.015, 0.05, 0.15};
    private static final double[] SCATTERS = {0.02, 0.08, 0.32};
    private static final double[] SEASONS = {0.01, 0.05, 0.2};
    private static final double[] NO_SEASONS = {1};

    /** The state holds the level, the trend, and then one effect for each season. */
    private static final int FIRST_SEASON = 2;

    /** Each entry without its noise. One that has no noise stays as it is. */
    double[] credible() {
        List<Filtered> candidates = new ArrayList<>();
        double best = Double.NEGATIVE_INFINITY;
        for (double drift : DRIFTS) {
            for (double scatter : SCATTERS) {
                for (double season : seasons() > 0 ? SEASONS : NO_SEASONS) {
                    Filtered candidate = filter(drift, scatter, season);
                    candidates.add(candidate);
                    best = Math.max(best, candidate.logLikelihood());
                }
            }
        }
        // Weighting the candidates, unlike picking one, keeps the answer continuous in the data.
        double[] credible = new double[seen.length];
        double weights = 0;
        for (Filtered candidate : candidates) {
            double weight = Math.exp(candidate.logLikelihood() - best);
            Vectors.addScaled(credible, weight, smoothed(candidate));
            weights += weight;
        }
        return Vectors.scaled(credible, 1 / weights);
    }

    /**
     * @param surprises each entry's distance from its forecast, over the variance of that distance
     * @param gains how far each unit of that distance moved the state
     */
    private record Filtered(double logLikelihood, double[] surprises, double[][] gains) {}

    private Filtered filter(double drift, double scatter, double season) {
        double[] state = new double[FIRST_SEASON + seasons()];
        double[][] covariance = prior(season);
        double[] surprises = new double[seen.length];
        double[][] gains = new double[seen.length][];
        double logLikelihood = 0;
        double[] withEntry = new double[state.length];
        for (int entry = 0; entry < seen.length; entry++) {
            for (int row = 0; row < state.length; row++) {
                withEntry[row] = valueAt(entry, covariance[row]);
            }
            double variance = valueAt(entry, withEntry) + scatter * scatter + noise[entry];
            double distance = seen[entry] - valueAt(entry, state);
            surprises[entry] = distance / variance;
            gains[entry] = Vectors.scaled(withEntry, 1 / variance);
            logLikelihood -= (Math.log(variance) + distance * surprises[entry]) / 2;
            Vectors.addScaled(state, distance, gains[entry]);
            for (int row = 0; row < state.length; row++) {
                Vectors.addScaled(covariance[row], -gains[entry][row], withEntry);
            }
            covariance[0][0] += drift * drift * months / 12;
        }
        return new Filtered(logLikelihood, surprises, gains);
    }

    /** The disturbance smoother, which runs backward and takes the expected noise off each entry. */
    private double[] smoothed(Filtered filtered) {
        double[] smoothed = new double[seen.length];
        double[] later = new double[FIRST_SEASON + seasons()];
        for (int entry = seen.length - 1; entry >= 0; entry--) {
            double surprise = filtered.surprises()[entry] - Vectors.dot(filtered.gains()[entry], later);
            smoothed[entry] = seen[entry] - noise[entry] * surprise;
            later[0] += surprise;
            later[1] += surprise * years(entry);
            if (seasons() > 0) {
                later[FIRST_SEASON + entry % seasons()] += surprise;
            }
        }
        return smoothed;
    }

    /** Half of the seasons' variance is one wave over the year, and half is each season's own. */
    private double[][] prior(double season) {
        int seasons = seasons();
        double[][] prior = new double[FIRST_SEASON + seasons][FIRST_SEASON + seasons];
        prior[0][0] = 1;
        prior[1][1] = TREND * TREND;
        for (int apart = 0; apart < seasons; apart++) {
            double covariance = season * season * (Math.cos(2 * Math.PI * apart / seasons) + (apart == 0 ? 1 : 0)) / 2;
            for (int first = 0; first < seasons; first++) {
                prior[FIRST_SEASON + first][FIRST_SEASON + (first + apart) % seasons] = covariance;
            }
        }
        return prior;
    }

    private double valueAt(int entry, double[] state) {
        int seasons = state.length - FIRST_SEASON;
        return state[0] + years(entry) * state[1] + (seasons > 0 ? state[FIRST_SEASON + entry % seasons] : 0);
    }

    private double years(int entry) {
        return (entry - seen.length / 2.0) * months / 12;
    }

    private int seasons() {
        return months < 12 && 12 % months == 0 ? 12 / months : 0;
    }
}
