package dev.runoff.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers and lists as they appear in messages. */
public final class Words {
    private static final MathContext SHOWN = new MathContext(10);
    private static final MathContext ROUGH = new MathContext(3);
    private static final int MOST_NAMED = 12;
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** A number from the request. */
    public static String number(double value) {
        return written(value, SHOWN);
    }

    /** A computed number, to three digits. */
    public static String rough(double value) {
        return written(value, ROUGH);
    }

    /** The names with commas between them, cut short when they are many. */
    public static String list(List<String> names) {
        String named = String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)));
        return names.size() > MOST_NAMED ? named + " and " + (names.size() - MOST_NAMED) + " more" : named;
    }

    /** The caller's text in quotes, cut short when it is long. */
    public static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        return '"' + (cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : text) + '"';
    }

    /** A field name as one step of a JSON Pointer (RFC 6901). */
    public static String pointerStep(String name) {
        return "/" + name.replace("~", "~0").replace("/", "~1");
    }

    private static String written(double value, MathContext precision) {
        if (!Double.isFinite(value)) {
            return "beyond the range of numbers";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(precision).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }
}
