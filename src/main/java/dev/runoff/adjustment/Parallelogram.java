package dev.runoff.adjustment;

import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Earning;
import dev.runoff.work.Deadline;
import java.util.List;

/**
 * An origin's exposure, spread evenly over the time at which it was written and the time at which it is earned.
 *
 * @param underwriting whether the origin period bounds the first of these times, and not the second
 */
record Parallelogram(Earning earning, boolean underwriting) {
    /** A relative change of the level, from a time in months on. */
    record Step(double time, double change) {}

    /**
     * The final level over the average one of the origin that starts at this time. Each list is in order of time, and
     * the level is the product of the steps that came before the writing and of those that came before the earning.
     */
    double factor(List<Step> byWriting, List<Step> byEarning, double start) {
        double always = start - earning.policyMonths();
        double[] writingRises = rises(byWriting);
        double[] earningRises = rises(byEarning);
        double average = 0;
        for (int written = 0; written < writingRises.length; written++) {
            Deadline.check();
            for (int earned = 0; earned < earningRises.length; earned++) {
                average += writingRises[written]
                        * earningRises[earned]
                        * shareFrom(
                                (written == 0
                                                ? always
                                                : byWriting.get(written - 1).time())
                                        - start,
                                (earned == 0
                                                ? always
                                                : byEarning.get(earned - 1).time())
                                        - start);
            }
        }
        return Vectors.sum(writingRises) * Vectors.sum(earningRises) / average;
    }

    /** The first level, 1, and then what each step adds to it. */
    private static double[] rises(List<Step> steps) {
        double[] rises = Vectors.filled(steps.size() + 1, 1);
        double level = 1;
        for (int k = 0; k < steps.size(); k++) {
            rises[k + 1] = level * steps.get(k).change();
            level += rises[k + 1];
        }
        return rises;
    }

    /** The share that is written from one time on and earned from another, both in months from the origin's start. */
    private double shareFrom(double written, double earned) {
        double length = earning.originMonths();
        double from = Math.min(length, Math.max(0, underwriting ? written : earned));
        double rampStart = underwriting ? earned - earning.policyMonths() : written;
        return (earning.sinceStart(length - rampStart) - earning.sinceStart(from - rampStart)) / length;
    }
}
