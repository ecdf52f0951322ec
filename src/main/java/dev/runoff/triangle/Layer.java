package dev.runoff.triangle;

import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** One set of amounts or counts of a triangle, in both bases. What is unknown is NaN. */
public final class Layer {
    private final String pointer;
    private final double[][] incremental;
    private final double[][] cumulative;
    private final List<Span> spans = new ArrayList<>();
    private final double[] latest;
    private final int[] lastKnown;
    private final Basis basis;

    Layer(String pointer, Basis basis, double[][] values) {
        this.pointer = pointer;
        this.basis = basis;
        double[][] derived = Matrices.filled(values.length, values[0].length, Double.NaN);
        this.incremental = basis == Basis.INCREMENTAL ? values : derived;
        this.cumulative = basis == Basis.CUMULATIVE ? values : derived;
        this.latest = new double[values.length];
        this.lastKnown = new int[values.length];
        Arrays.fill(lastKnown, -1);
        for (int origin = 0; origin < values.length; origin++) {
            if (basis == Basis.CUMULATIVE) {
                differenceRow(origin);
            } else {
                accumulateRow(origin);
            }
        }
    }

    /** The difference of the cumulatives, which is unknown where either is. */
    public Layer minus(Layer other) {
        double[][] rows = new double[cumulative.length][];
        Arrays.setAll(
                rows,
                origin -> Vectors.of(
                        cumulative[origin].length, age -> cumulative[origin][age] - other.cumulative[origin][age]));
        return new Layer(pointer, Basis.CUMULATIVE, rows);
    }

    public double incremental(int origin, int age) {
        return incremental[origin][age];
    }

    public double cumulative(int origin, int age) {
        return cumulative[origin][age];
    }

    /** The cell in the basis of the request. */
    public double given(int origin, int age) {
        return basis == Basis.CUMULATIVE ? cumulative[origin][age] : incremental[origin][age];
    }

    /** Whether the cell's own increment is known. */
    public boolean isObserved(int origin, int age) {
        return !Double.isNaN(incremental[origin][age]);
    }

    /** Whether the cell's increment is part of {@link #latest}, by itself or within a span. */
    public boolean isCounted(int origin, int age) {
        return basis == Basis.CUMULATIVE ? age <= lastKnown[origin] : isObserved(origin, age);
    }

    /** The sums across gaps. */
    public List<Span> spans() {
        return Collections.unmodifiableList(spans);
    }

    /** Everything known of the origin to date. */
    public double latest(int origin) {
        return latest[origin];
    }

    /** The sum of the origins' latest amounts without their signs. */
    public double size() {
        double size = 0;
        for (double amount : latest) {
            size += Math.abs(amount);
        }
        return size;
    }

    /** Whether any of the origin's cells holds something other than 0. */
    public boolean hasAmount(int origin) {
        for (int age = 0; age <= lastKnown[origin]; age++) {
            if (Math.abs(given(origin, age)) > 0) {
                return true;
            }
        }
        return false;
    }

    /** The origin's last column with a value, or -1 if it has none. */
    public int lastKnown(int origin) {
        return lastKnown[origin];
    }

    public String pointer() {
        return pointer;
    }

    public String pointer(int origin, int age) {
        return pointer + "/" + origin + "/" + age;
    }

    private void differenceRow(int origin) {
        for (int age = 0; age < cumulative[origin].length; age++) {
            double value = cumulative[origin][age];
            if (Double.isNaN(value)) {
                continue;
            }
            double movement = value - latest[origin];
            if (lastKnown[origin] == age - 1) {
                incremental[origin][age] = movement;
            } else {
                spans.add(new Span(origin, lastKnown[origin] + 1, age, movement));
            }
            latest[origin] = value;
            lastKnown[origin] = age;
        }
    }

    private void accumulateRow(int origin) {
        boolean unbroken = true;
        for (int age = 0; age < incremental[origin].length; age++) {
            double value = incremental[origin][age];
            if (Double.isNaN(value)) {
                unbroken = false;
                continue;
            }
            // 0.1 + 0.2 - 0.3 must be the 0 that the same row would hold in the cumulative basis.
            latest[origin] = Vectors.withoutRounding(latest[origin] + value, Math.abs(value));
            lastKnown[origin] = age;
            if (unbroken) {
                cumulative[origin][age] = latest[origin];
            }
        }
    }
}
