package dev.runoff.report.layout;

/** A sheet's name and its place in the workbook. Formulas can name its cells before it is written. */
public final class Tab {

    private final String name;
    private final String prefix;

    public Tab(String name) {
        this.name = name;
        this.prefix = "'" + name + "'!";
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
