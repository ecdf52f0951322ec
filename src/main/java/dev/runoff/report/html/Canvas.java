package dev.runoff.report.html;

import dev.runoff.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A chart that is being drawn: slots across, one for each category, and an axis of round values upwards. */
final class Canvas {
    private static final int TICKS = 5;
    private static final double TOP = 14;
    /** The last label is wider than a narrow slot. */
    private static final double RIGHT = 16;
    /** The width of a character of a label. */
    private static final double CHARACTER = 5.6;

    private static final int LONGEST_LABEL = 12;

    final List<Chart.Box> boxes = new ArrayList<>();
    final List<Chart.Line> rules = new ArrayList<>();
    final List<Chart.Line> traces = new ArrayList<>();
    final List<Chart.Dot> dots = new ArrayList<>();
    final List<Chart.Label> labels = new ArrayList<>();
    final List<Chart.Key> keys = new ArrayList<>();
    /** The value at the foot of the axis. */
    final double low;

    final double slot;
    private final double high;
    private final int width;
    private final int height;
    private final double left;
    private final double bottom;

    /** @param labelLines how many lines the labels of the slots take */
    Canvas(int width, int height, int slots, int labelLines, double least, double most, Axis axis) {
        double span = most > least ? most - least : Math.max(Math.abs(most), 1e-9);
        double step = roundStep(span / TICKS);
        this.width = width;
        this.height = height;
        // A dip just below 0 does not deserve a whole step of the axis.
        this.low = least < 0 && least > -step / 2 ? least : step * Math.floor(least / step);
        this.high = Math.max(step * Math.ceil(most / step), low + step);
        this.bottom = height - 5 - 12.0 * labelLines;
        double first = step * Math.ceil(low / step - 1e-9);
        double[] ticks = Vectors.of((int) Math.round((high - first) / step) + 1, k -> first + k * step);
        this.left = 8
                + CHARACTER
                        * Arrays.stream(ticks)
                                .mapToInt(tick -> axis.label(tick, step).length())
                                .max()
                                .orElse(0);
        this.slot = (width - left - RIGHT) / slots;
        for (double tick : ticks) {
            rules.add(line(Math.abs(tick) < step / 2 ? "axis" : "", left, y(tick), width, y(tick)));
            labels.add(new Chart.Label(rounded(left - 5), rounded(y(tick) + 3), axis.label(tick, step), "end", ""));
        }
    }

    /** The middle of a slot. */
    double x(int index) {
        return left + (index + 0.5) * slot;
    }

    double y(double value) {
        return bottom - (value - low) / (high - low) * (bottom - TOP);
    }

    void bar(double middle, double thickness, double from, double to, String look) {
        boxes.add(new Chart.Box(
                rounded(middle - thickness / 2),
                rounded(y(Math.max(from, to))),
                rounded(thickness),
                rounded(Math.max(from == to ? 0 : 0.6, Math.abs(y(from) - y(to)))),
                look));
    }

    void dot(int index, double value, String look) {
        dots.add(new Chart.Dot(rounded(x(index)), rounded(y(value)), look));
    }

    /** A line through points that are given as x, y, x, y and so on. */
    static Chart.Line line(String look, double... coordinates) {
        return new Chart.Line(
                IntStream.range(0, coordinates.length / 2)
                        .mapToObj(k -> rounded(coordinates[2 * k]) + "," + rounded(coordinates[2 * k + 1]))
                        .collect(Collectors.joining(" ")),
                look);
    }

    void text(int index, double y, String text, String look) {
        labels.add(new Chart.Label(rounded(x(index)), rounded(y), text, "middle", look));
    }

    /** Writes a line of a slot's label. */
    void under(int index, int line, String text) {
        text(index, bottom + 13 + 12.0 * line, text, "");
    }

    /** Labels as many slots as there is room for, back from the last. */
    void labelSlots(List<String> names) {
        List<String> shown =
                names.stream().map(name -> Clip.name(name, LONGEST_LABEL)).toList();
        int every = (int) Math.ceil(
                (CHARACTER * shown.stream().mapToInt(String::length).max().orElse(0) + 5) / slot);
        for (int index = shown.size() - 1; index >= 0; index -= every) {
            double overhang = x(index) + CHARACTER * shown.get(index).length() / 2 - width;
            labels.add(new Chart.Label(
                    rounded(x(index) - Math.max(0, overhang)), bottom + 13, shown.get(index), "middle", ""));
        }
    }

    Chart chart(String title) {
        return new Chart(title, width, height, boxes, rules, traces, dots, labels, keys);
    }

    private static double roundStep(double rough) {
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double leading = rough / power;
        return power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }

    private static double rounded(double coordinate) {
        return Math.round(coordinate * 10) / 10.0;
    }
}
