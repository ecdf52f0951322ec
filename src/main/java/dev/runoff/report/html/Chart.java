package dev.runoff.report.html;

import java.util.List;

/** The shapes of an inline SVG picture, in its own coordinates. A look is a class of the style sheet. */
public record Chart(
        String title,
        int width,
        int height,
        List<Box> boxes,
        List<Line> rules,
        List<Line> traces,
        List<Dot> dots,
        List<Label> labels,
        List<Key> keys)
        implements Part {
    public record Box(double x, double y, double width, double height, String look) {}

    /** Its points are pairs, such as "0,5 10,8". */
    public record Line(String points, String look) {}

    public record Dot(double x, double y, String look) {}

    /** Its anchor is start, middle or end. */
    public record Label(double x, double y, String text, String anchor, String look) {}

    /** An entry of the legend. */
    public record Key(String name, String look) {}

    @Override
    public int lines() {
        return 6;
    }
}
