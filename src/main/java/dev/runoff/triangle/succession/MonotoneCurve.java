package dev.runoff.triangle.succession;

import java.util.Arrays;

/**
 * A piecewise cubic through points, which rises or falls between two neighbours only as they do (Fritsch and Butland
 * 1984). It is flat beyond its ends. No library on the class path has one.
 */
public record MonotoneCurve(double[] ages, double[] values) {

    public double at(double age) {
        int found = Arrays.binarySearch(ages, age);
        int right = -found - 1;
        if (found >= 0 || right == 0 || right == ages.length) {
            return values[found >= 0 ? found : Math.min(right, ages.length - 1)];
        }
        int left = right - 1;
        double width = ages[right] - ages[left];
        double gone = (age - ages[left]) / width;
        double rest = 1 - gone;
        return values[left]
                + (values[right] - values[left]) * gone * gone * (1 + 2 * rest)
                + width * gone * rest * (rest * slope(left) - gone * slope(right));
    }

    private double slope(int point) {
        if (point == 0 || point == ages.length - 1) {
            return secant(Math.min(point, ages.length - 2));
        }
        double before = secant(point - 1);
        double after = secant(point);
        if (!(before * after > 0)) {
            return 0;
        }
        double span = ages[point + 1] - ages[point - 1];
        double weightBefore = span + ages[point + 1] - ages[point];
        double weightAfter = span + ages[point] - ages[point - 1];
        return (weightBefore + weightAfter) / (weightBefore / before + weightAfter / after);
    }

    private double secant(int left) {
        return (values[left + 1] - values[left]) / (ages[left + 1] - ages[left]);
    }
}
