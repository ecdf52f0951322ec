package dev.runoff.report.html;

import dev.runoff.report.layout.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A chart that walks from one amount to another. */
public final class Waterfall {
    private static final int HEIGHT = 205;
    private static final double THICKEST = 56;

    /** Its label has a line break where it needs two lines. */
    public record Step(String label, double amount) {}

    private Waterfall() {}

    /** The changes lead from {@code opening} to {@code closing}. */
    public static Chart of(String title, Step opening, List<Step> changes, Step closing, Numbers numbers) {
        double[] levels = new double[changes.size() + 1];
        levels[0] = opening.amount;
        for (int k = 0; k < changes.size(); k++) {
            levels[k + 1] = levels[k] + changes.get(k).amount;
        }
        double least = Arrays.stream(levels).reduce(closing.amount, Math::min);
        double most = Arrays.stream(levels).reduce(closing.amount, Math::max);
        // On an axis from 0 a quarter's changes would be too small to see.
        double foot = least <= 0 ? least : most == least ? 0 : Math.max(0, least - 0.6 * (most - least));
        Canvas canvas = new Canvas(
                Plot.WHOLE_WIDTH, HEIGHT, changes.size() + 2, 2, foot, Math.max(0, most), Axis.of(Unit.MONEY, numbers));
        double base = Math.max(0, canvas.low);
        draw(canvas, 0, opening.label, base, opening.amount, numbers.money(opening.amount), Colour.DARK);
        for (int k = 0; k < changes.size(); k++) {
            Step change = changes.get(k);
            Colour colour = change.amount > 0 ? Colour.WARM : Colour.LIGHT;
            draw(canvas, k + 1, change.label, levels[k], levels[k + 1], numbers.change(change.amount), colour);
        }
        draw(canvas, levels.length, closing.label, base, closing.amount, numbers.money(closing.amount), Colour.DARK);
        double half = thickness(canvas) / 2;
        for (int k = 0; k < levels.length; k++) {
            canvas.rules.add(Canvas.line(
                    "axis", canvas.x(k) + half, canvas.y(levels[k]), canvas.x(k + 1) - half, canvas.y(levels[k])));
        }
        return canvas.chart(title + (base > 0 ? " (the axis does not start at 0)" : ""));
    }

    private static void draw(
            Canvas canvas, int slot, String label, double from, double to, String figure, Colour colour) {
        canvas.bar(canvas.x(slot), thickness(canvas), from, to, colour.label());
        canvas.text(slot, canvas.y(Math.max(from, to)) - 4, figure, "figure");
        List<String> lines = label.lines().toList();
        IntStream.range(0, lines.size()).forEach(line -> canvas.under(slot, line, lines.get(line)));
    }

    private static double thickness(Canvas canvas) {
        return Math.min(THICKEST, 0.7 * canvas.slot);
    }
}
