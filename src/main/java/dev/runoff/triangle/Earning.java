package dev.runoff.triangle;

/**
 * How an origin's exposure is earned over time. Business is written evenly over the origin period, and each policy earns
 * evenly over its term. Accident periods are the case of a term of 0. Times are months from the start of the origin.
 */
public record Earning(int originMonths, int policyMonths) {
    /** The time at which the origin ends, so that no further loss can happen. */
    public int end() {
        return originMonths + policyMonths;
    }

    /** The share that is earned by this time. */
    public double by(double months) {
        return months >= end() ? 1 : (sinceStart(months) - sinceStart(months - originMonths)) / originMonths;
    }

    /** The mean time since the losses that have happened by then. */
    public double meanLossAge(double months) {
        return months >= end()
                ? months - end() / 2.0
                : (area(months) - area(months - originMonths)) / originMonths / by(months);
    }

    /** The months of exposure that have been earned, so many months after an endless run of writing began. */
    public double sinceStart(double months) {
        return months <= 0
                ? 0
                : months < policyMonths ? months * months / (2.0 * policyMonths) : months - policyMonths / 2.0;
    }

    /** The integral of {@link #sinceStart}. */
    private double area(double months) {
        if (months < policyMonths) {
            return months <= 0 ? 0 : months * months * months / (6.0 * policyMonths);
        }
        return policyMonths * (policyMonths / 6.0) + months * (months - policyMonths) / 2;
    }
}
