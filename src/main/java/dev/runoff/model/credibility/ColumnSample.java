package dev.runoff.model.credibility;

import java.util.Arrays;

/** The running weighted average and spread of one column's observations. Equal weights are all 1. */
final class ColumnSample {
    private int count;
    private double weight;
    private double average;
    private double squares;

    static ColumnSample[] array(int length) {
        ColumnSample[] array = new ColumnSample[length];
        Arrays.setAll(array, column -> new ColumnSample());
        return array;
    }

    void add(double value, double itsWeight) {
        count++;
        weight += itsWeight;
        double distance = value - average;
        average += distance * itsWeight / weight;
        squares += itsWeight * distance * (value - average);
    }

    int count() {
        return count;
    }

    double weight() {
        return weight;
    }

    /** NaN with no observation. */
    double average() {
        return count == 0 ? Double.NaN : average;
    }

    /** The weighted sum of the squared distances from the average. */
    double squares() {
        return squares;
    }

    /** The unbiased variance of an observation of weight 1; NaN with fewer than two. */
    double variance() {
        return count < 2 ? Double.NaN : squares / (count - 1);
    }
}
