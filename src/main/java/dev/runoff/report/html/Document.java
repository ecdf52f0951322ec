package dev.runoff.report.html;

import java.util.Iterator;
import java.util.List;

/**
 * A whole file.
 *
 * @param footer printed on every page. It goes into the style sheet, so it must be the service's own words.
 * @param sections each is made when it is written, so that only one is in memory
 */
public record Document(String title, String footer, Iterator<Section> sections) {
    public Document {
        if (!footer.matches("[\\w .,+-]*")) {
            throw new IllegalArgumentException("a footer is plain words: " + footer);
        }
    }

    /** Its id is the anchor, which never comes from the user. */
    public record Section(String id, String heading, boolean startsPage, List<Part> parts) {}
}
