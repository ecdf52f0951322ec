package dev.runoff.report.html;

import dev.runoff.report.layout.Unit;

/** How the values along a chart's axis are written. */
public record Axis(double factor, String suffix) {
    public static Axis of(Unit unit, Numbers numbers) {
        return switch (unit) {
            case MONEY -> new Axis(1 / numbers.divisor(), "");
            case PERCENT, SHARE, RATE -> new Axis(100, "%");
            default -> new Axis(1, "");
        };
    }

    /** With as many decimals as tell ticks that are {@code step} apart from each other. */
    String label(double value, double step) {
        return Numbers.fixed(value * factor, (int) Math.max(0, Math.ceil(-Math.log10(step * factor) - 1e-9))) + suffix;
    }
}
