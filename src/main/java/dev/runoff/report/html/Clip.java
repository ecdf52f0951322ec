package dev.runoff.report.html;

/** Cuts text to the room that a page has for it. */
public final class Clip {
    private Clip() {}

    /** The text, or its start and an ellipsis in so many characters. */
    public static String to(String text, int characters) {
        return text.codePointCount(0, text.length()) <= characters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, characters - 1)).stripTrailing() + "…";
    }
}
