package dev.runoff.report.xlsx;

import java.util.Locale;
import java.util.Map;

/** A sheet's name and its place in the workbook. Formulas can name its cells before it is written. */
public final class Tab {
    private static final int LONGEST_NAME = 31;
    private static final String FORBIDDEN = "[]:*?/\\'!\"";

    private final String name;
    private final String prefix;

    private Tab(String name) {
        this.name = name;
        this.prefix = "'" + name + "'!";
    }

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

    public String name() {
        return name;
    }

    /** What stands before an address on this sheet in a formula. */
    public String prefix() {
        return prefix;
    }

    /** The address of a cell, such as B3 for row 2 and column 1. */
    public static String address(int row, int column) {
        return letters(column) + (row + 1);
    }

    public static String letters(int column) {
        String last = String.valueOf((char) ('A' + column % 26));
        return column < 26 ? last : letters(column / 26 - 1) + last;
    }
}
