package dev.runoff.report.html;

/** Cuts text to the room that a page has for it. */
public final class Clip {
    private Clip() {}

    /** Long names often differ only at the end, so a name loses its middle. */
    public static String name(String text, int characters) {
        if (text.codePointCount(0, text.length()) <= characters) {
            return text;
        }
        return to(text, characters - characters / 3)
                + text.substring(text.offsetByCodePoints(text.length(), -(characters / 3)));
    }

    /** The text, or its start and an ellipsis in so many characters. */
    public static String to(String text, int characters) {
        return text.codePointCount(0, text.length()) <= characters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, characters - 1)).stripTrailing() + "…";
    }
}
