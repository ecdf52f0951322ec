package dev.runoff.report.html;

import java.util.List;

/** A piece of a section. Each kind has a template of its name. */
public sealed interface Part
        permits Part.Text, Part.Topic, Part.Items, Part.KeyFigures, Part.Beside, PrintedTable, Chart {
    static Part paragraph(String text) {
        return new Text(text, "");
    }

    /** Small print, which explains what stands above it. */
    static Part remark(String text) {
        return new Text(text, "remark");
    }

    /** What a reader must not miss. */
    static Part alert(String text) {
        return new Text(text, "alert");
    }

    record Text(String text, String look) implements Part {}

    /** Parts under a heading of their own, which stay on one page if they are short. */
    record Topic(String heading, List<Part> parts) implements Part {
        private static final int MOST_ROWS_KEPT = 18;

        public static Topic of(String heading, Part... parts) {
            return new Topic(heading, List.of(parts));
        }

        public boolean isShort() {
            return parts.stream().mapToInt(Part::lines).sum() <= MOST_ROWS_KEPT;
        }
    }

    /** A list in which each entry opens with a few bold words. */
    record Items(List<Item> items) implements Part {
        @Override
        public int lines() {
            return 2 * items.size();
        }
    }

    record Item(String lead, String text) {}

    record KeyFigures(List<KeyFigure> figures) implements Part {}

    record KeyFigure(String label, String value, String remark) {}

    record Beside(List<Part> parts) implements Part {}

    /** Roughly how many rows of a table it is high. */
    default int lines() {
        return 1;
    }
}
