package dev.runoff.model.growthcurve;

import dev.runoff.triangle.Earning;

/**
 * The curve at one point (log ω, log θ): the share of the ultimate in each column and then the tail.
 *
 * @param slopes for each of the two parameters, the derivative of each share
 */
record CurveShares(double[] shares, double[][] slopes) {
    static final int PARAMETERS = 2;

    /** The shares up to each of the ages, in months. The last may be infinite. */
    static CurveShares of(CurveFamily family, double[] point, double[] ages, Earning earning) {
        double shape = Math.exp(point[0]);
        double[] shares = new double[ages.length];
        double[][] slopes = new double[PARAMETERS][ages.length];
        double before = 1;
        double[] slopeBefore = new double[PARAMETERS];
        for (int k = 0; k < ages.length; k++) {
            // Clark's Appendix B: within the origin period only part of the losses have happened.
            double exposed = earning.by(ages[k]);
            double z = shape * (Math.log(earning.meanLossAge(ages[k])) - point[1]);
            boolean ultimate = Double.isInfinite(ages[k]);
            double remaining = ultimate ? 0 : 1 - exposed + exposed * family.remaining(z);
            double density = ultimate ? 0 : exposed * family.density(z);
            double[] slope = {density == 0 ? 0 : density * z, -density * shape};
            shares[k] = before - remaining;
            for (int parameter = 0; parameter < PARAMETERS; parameter++) {
                slopes[parameter][k] = slope[parameter] - slopeBefore[parameter];
            }
            before = remaining;
            slopeBefore = slope;
        }
        return new CurveShares(shares, slopes);
    }
}
