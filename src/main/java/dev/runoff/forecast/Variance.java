package dev.runoff.forecast;

/** A squared prediction error in its two parts. Either is NaN if the data cannot give it. */
public record Variance(double process, double parameter) {
    public double total() {
        return process + parameter;
    }
}
