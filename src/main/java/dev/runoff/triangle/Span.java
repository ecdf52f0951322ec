package dev.runoff.triangle;

/** The known sum of an origin's increments from column {@code from} to {@code to}, both included. */
public record Span(int origin, int from, int to, double amount) {
    /** The sum of the span's columns in a row of figures. */
    public double sum(double[] byAge) {
        double sum = 0;
        for (int age = from; age <= to; age++) {
            sum += byAge[age];
        }
        return sum;
    }
}
