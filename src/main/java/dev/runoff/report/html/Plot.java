package dev.runoff.report.html;

import dev.runoff.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a chart of several series over the same categories. NaN leaves a category out of its series. */
public final class Plot {
    public static final int WHOLE_WIDTH = 680;
    public static final int HALF_WIDTH = 330;
    private static final int HEIGHT = 150;
    private static final double THICKEST = 40;

    private final String title;
    private final List<String> categories;
    private final Axis axis;
    private final List<Trace> bars = new ArrayList<>();
    private final List<Trace> lines = new ArrayList<>();
    private boolean stacked;

    private record Trace(String name, double[] values, String look) {}

    public Plot(String title, List<String> categories, Axis axis) {
        this.title = title;
        this.categories = categories;
        this.axis = axis;
    }

    /** Bars stand on each other, and not side by side. */
    public Plot stacked() {
        stacked = true;
        return this;
    }

    public Plot bars(String name, Colour colour, IntToDoubleFunction value) {
        return add(bars, name, colour, value);
    }

    public Plot line(String name, Colour colour, IntToDoubleFunction value) {
        return add(lines, name, colour, value);
    }

    public Chart draw(int width) {
        double[] extremes = IntStream.range(0, categories.size())
                .mapToObj(this::reach)
                .flatMapToDouble(values -> values)
                .filter(Double::isFinite)
                .toArray();
        Canvas canvas = new Canvas(
                width,
                HEIGHT,
                Math.max(1, categories.size()),
                1,
                Arrays.stream(extremes).reduce(0, Math::min),
                Arrays.stream(extremes).reduce(0, Math::max),
                axis);
        canvas.labelSlots(categories);
        IntStream.range(0, categories.size()).forEach(index -> drawBars(canvas, index));
        lines.forEach(trace -> drawLine(canvas, trace));
        if (bars.size() + lines.size() > 1) {
            Stream.concat(bars.stream(), lines.stream())
                    .forEach(trace -> canvas.keys.add(new Chart.Key(trace.name, trace.look)));
        }
        return canvas.chart(title);
    }

    private Plot add(List<Trace> traces, String name, Colour colour, IntToDoubleFunction value) {
        double[] values = Vectors.of(categories.size(), value);
        if (Arrays.stream(values).anyMatch(Double::isFinite)) {
            traces.add(new Trace(name, values, colour.label()));
        }
        return this;
    }

    /** The values that the axis must hold in one category. */
    private DoubleStream reach(int index) {
        double[] heights =
                bars.stream().mapToDouble(trace -> trace.values[index]).toArray();
        return DoubleStream.concat(
                lines.stream().mapToDouble(trace -> trace.values[index]),
                stacked
                        ? DoubleStream.of(
                                Arrays.stream(heights)
                                        .filter(value -> value > 0)
                                        .sum(),
                                Arrays.stream(heights)
                                        .filter(value -> value < 0)
                                        .sum())
                        : Arrays.stream(heights));
    }

    private void drawBars(Canvas canvas, int index) {
        double room = Math.min(THICKEST, 0.7 * canvas.slot);
        double above = 0;
        double below = 0;
        for (int k = 0; k < bars.size(); k++) {
            double value = bars.get(k).values[index];
            String look = bars.get(k).look;
            if (!Double.isFinite(value)) {
                continue;
            }
            if (!stacked) {
                canvas.bar(
                        canvas.x(index) + room * ((k + 0.5) / bars.size() - 0.5), room / bars.size(), 0, value, look);
            } else if (value >= 0) {
                canvas.bar(canvas.x(index), room, above, above + value, look);
                above += value;
            } else {
                canvas.bar(canvas.x(index), room, below, below + value, look);
                below += value;
            }
        }
    }

    private static void drawLine(Canvas canvas, Trace trace) {
        int[] known = IntStream.range(0, trace.values.length)
                .filter(index -> Double.isFinite(trace.values[index]))
                .toArray();
        canvas.traces.add(Canvas.line(
                trace.look,
                Vectors.of(
                        2 * known.length,
                        k -> k % 2 == 0 ? canvas.x(known[k / 2]) : canvas.y(trace.values[known[k / 2]]))));
        if (canvas.slot >= 10) {
            Arrays.stream(known).forEach(index -> canvas.dot(index, trace.values[index], trace.look));
        }
    }
}
