package dev.runoff.table.cell;

import java.util.stream.DoubleStream;

/** Sums of doubles that stand for decimals. They are exact while 15 digits hold them, so that 0.1 + 0.2 is 0.3. */
public final class Decimals {
    private static final int DIGITS = 15;

    /** Those that a double holds exactly. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private Decimals() {}

    public static double power(int exponent) {
        return POWERS[exponent];
    }

    public static double plus(double one, double other) {
        double sum = one + other;
        return one == 0 || other == 0
                ? sum
                : rounded(sum, Math.max(Math.abs(sum), Math.max(Math.abs(one), Math.abs(other))));
    }

    public static double times(double amount, double rate) {
        return rate == 1 ? amount : rounded(amount * rate, Math.abs(amount * rate));
    }

    /** The value to the last of the 15 digits of {@code size}. Adding 0 turns -0 into 0. */
    public static double rounded(double value, double size) {
        if (!(size < POWERS[DIGITS] && size > 1e-7)) {
            return value + 0;
        }
        int decimals = Math.min(POWERS.length - 1, DIGITS - (int) (Math.getExponent(size) * 0.30103 + 8) + 8);
        while (size * POWERS[decimals] >= POWERS[DIGITS]) {
            decimals--;
        }
        return Math.rint(value * POWERS[decimals]) / POWERS[decimals] + 0;
    }
}
