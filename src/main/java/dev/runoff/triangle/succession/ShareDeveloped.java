package dev.runoff.triangle.succession;

import dev.runoff.triangle.Triangle;

/** The share of its last column's amount that a previous pattern had developed, at any age. */
public record ShareDeveloped(MonotoneCurve curve, StepTiming timing) {

    /** Before the pattern's first column only the data can tell, and the share is NaN if they do not. */
    public double at(int ageMonths) {
        Triangle before = timing.succession().before();
        int first = before.ageMonths(0);
        if (ageMonths < first) {
            return curve.at(first) * timing.shareOfFirstColumn(ageMonths);
        }
        int step = (ageMonths - first) / before.developmentMonths();
        double start = curve.at(before.ageMonths(step));
        double movement = curve.at(before.ageMonths(step + 1)) - start;
        return movement == 0 || ageMonths == before.ageMonths(step)
                ? start
                : start + movement * timing.shareBy(step, ageMonths, (curve.at(ageMonths) - start) / movement);
    }
}
