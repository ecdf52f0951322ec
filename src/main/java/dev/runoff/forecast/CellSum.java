package dev.runoff.forecast;

import java.util.Arrays;

/** A constant plus a weighted sum of future cells, listed by origin and, within an origin, by age. */
public final class CellSum {
    private final boolean wantsDistribution;
    private int[] origins = new int[8];
    private int[] ages = new int[8];
    private double[] weights = new double[8];
    private int size;
    private double constant;

    private CellSum(boolean wantsDistribution) {
        this.wantsDistribution = wantsDistribution;
    }

    /** An empty sum of which the quantiles and the two parts of the error are wanted. */
    public static CellSum withDistribution() {
        return new CellSum(true);
    }

    /** An empty sum of which the mean and standard error are enough. */
    public static CellSum withMoments() {
        return new CellSum(false);
    }

    /** An empty sum of which the same is wanted as of this one. */
    public CellSum emptyAlike() {
        return new CellSum(wantsDistribution);
    }

    /** Adds an amount that is certain. */
    public void addConstant(double amount) {
        constant += amount;
    }

    public double constant() {
        return constant;
    }

    public void add(int origin, int age, double weight) {
        if (size == weights.length) {
            origins = Arrays.copyOf(origins, 2 * size);
            ages = Arrays.copyOf(ages, 2 * size);
            weights = Arrays.copyOf(weights, 2 * size);
        }
        origins[size] = origin;
        ages[size] = age;
        weights[size++] = weight;
    }

    public boolean wantsDistribution() {
        return wantsDistribution;
    }

    public int size() {
        return size;
    }

    public int origin(int entry) {
        return origins[entry];
    }

    public int age(int entry) {
        return ages[entry];
    }

    public double weight(int entry) {
        return weights[entry];
    }

    /** One past the last entry that has the same origin as entry {@code first}. */
    public int endOfOrigin(int first) {
        int end = first;
        while (end < size && origins[end] == origins[first]) {
            end++;
        }
        return end;
    }

    /** The sum's value when the cells take these values. */
    public double of(double[][] cells) {
        double sum = constant;
        for (int entry = 0; entry < size; entry++) {
            sum += weights[entry] * cells[origins[entry]][ages[entry]];
        }
        return sum;
    }
}
