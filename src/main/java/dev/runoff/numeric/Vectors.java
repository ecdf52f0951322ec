package dev.runoff.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ojalgo.array.operation.DOT;

/** Arithmetic on primitive arrays. */
public final class Vectors {
    /** A sum below this share of its terms' sizes is rounding error. */
    private static final double CANCELLATION = 1e-12;

    private Vectors() {}

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static double dot(double[] left, double[] right) {
        return dot(left, right, left.length);
    }

    /** The product over the first {@code length} entries. */
    public static double dot(double[] left, double[] right, int length) {
        return DOT.invoke(left, 0, right, 0, 0, length);
    }

    /** Adds {@code factor} times {@code source} to the start of {@code target}. */
    public static void addScaled(double[] target, double factor, double[] source) {
        addScaled(target, factor, source, source.length);
    }

    public static void addScaled(double[] target, double factor, double[] source, int length) {
        // The compiler vectorises this loop. With ojAlgo's AXPY in its place, a matrix product takes over twice as
        // long.
        for (int k = 0; k < length; k++) {
            target[k] += factor * source[k];
        }
    }

    public static double[] scaled(double[] values, double factor) {
        return of(values.length, k -> values[k] * factor);
    }

    public static double[] of(int length, IntToDoubleFunction entry) {
        double[] values = new double[length];
        Arrays.setAll(values, entry);
        return values;
    }

    public static double[] of(List<Double> values) {
        return of(values.size(), values::get);
    }

    public static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    public static double largestSize(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** The sum, or exactly 0 where it is only what rounding left of terms whose sizes add up to {@code size}. */
    public static double withoutRounding(double sum, double size) {
        return Math.abs(sum) <= CANCELLATION * size ? 0 : sum;
    }
}
