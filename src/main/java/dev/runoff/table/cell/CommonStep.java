package dev.runoff.table.cell;

import java.util.NavigableSet;

/** The spacing of ages and periods. */
public final class CommonStep {
    private CommonStep() {}

    /** The longest step on which all points lie, or 0 if there is only one. */
    public static int of(NavigableSet<Integer> points) {
        return points.stream().mapToInt(point -> point - points.first()).reduce(0, CommonStep::gcd);
    }

    public static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
