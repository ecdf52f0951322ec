package dev.runoff.report.xlsx;

import dev.runoff.report.layout.Tab;
import java.util.Locale;
import java.util.Map;

/** Makes the names that a spreadsheet allows for its sheets. */
final class TabNames {
    private static final int LONGEST_NAME = 31;
    private static final String FORBIDDEN = "[]:*?/\\'!\"";

    private TabNames() {}

    /**
     * The nearest name that a spreadsheet allows and {@code taken} lacks. The suffix survives shortening.
     *
     * @param taken the names in use, each with the number of tabs that have wanted it
     */
    static Tab named(String wanted, String suffix, Map<String, Integer> taken) {
        StringBuilder allowed = new StringBuilder();
        wanted.codePoints()
                .map(point -> point < ' ' || !Xml.isWritable(point) || FORBIDDEN.indexOf(point) >= 0 ? ' ' : point)
                .forEach(allowed::appendCodePoint);
        String stem = Xml.CHARACTER_CODE
                .matcher(allowed)
                .replaceAll(code -> code.group().replace('_', '-'))
                .strip();
        String plain = joined(stem, suffix);
        String name = plain;
        for (int copy = taken.merge(folded(plain), 1, Integer::sum); copy > 1; ) {
            name = joined(stem, " " + copy + suffix);
            copy = taken.putIfAbsent(folded(name), 1) == null ? 0 : taken.merge(folded(plain), 1, Integer::sum);
        }
        return new Tab(name);
    }

    private static String joined(String stem, String ending) {
        return shortened(stem.isEmpty() ? "Unnamed" : stem, LONGEST_NAME - ending.length()) + ending;
    }

    /** Spreadsheets tell sheets apart without regard to case. */
    static String folded(String name) {
        return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** The first {@code most} characters at most, without half of a surrogate pair at the end. */
    static String shortened(String text, int most) {
        return text.length() <= most
                ? text
                : text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most)
                        .stripTrailing();
    }
}
