package dev.runoff.model.expectedloss;

/** The ultimate of each origin of which a method expects the rest of the pattern to emerge. */
interface ExpectedLosses {

    double[] ultimates();

    /** Turns the derivatives of some sum with respect to the ultimates into those with respect to their inputs. */
    Derivatives pullBack(double[] byUltimate);

    /**
     * Derivatives for each origin.
     *
     * @param priorVariance what the caller's uncertain loss ratios add to the sum's variance
     */
    record Derivatives(double[] byLatest, double[] byKnownShare, double priorVariance) {}
}
