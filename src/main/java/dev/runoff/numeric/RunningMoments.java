package dev.runoff.numeric;

import java.util.Arrays;

/** The running mean and spread of a series, by Welford's update. */
public final class RunningMoments {
    private long count;
    private double mean;
    private double squares;

    public void add(double value) {
        double distance = value - mean;
        mean += distance / ++count;
        squares += distance * (value - mean);
    }

    /** Takes in a series that follows this one. */
    public void addAll(RunningMoments other) {
        if (other.count > 0) {
            double distance = other.mean - mean;
            double share = (double) other.count / (count + other.count);
            squares += other.squares + distance * distance * share * count;
            mean += distance * share;
            count += other.count;
        }
    }

    public long count() {
        return count;
    }

    /** NaN for an empty series. */
    public double mean() {
        return count == 0 ? Double.NaN : mean;
    }

    /** The sum of the squared distances from the mean. */
    public double squares() {
        return squares;
    }

    /** The unbiased estimate; NaN with fewer than two values. */
    public double variance() {
        return count < 2 ? Double.NaN : squares / (count - 1);
    }

    public static RunningMoments[] array(int length) {
        RunningMoments[] array = new RunningMoments[length];
        Arrays.setAll(array, k -> new RunningMoments());
        return array;
    }
}
