package dev.runoff.table.source;

import java.util.BitSet;

/**
 * One row of a file, with its cells stripped of padding.
 *
 * @param number counted from 1, as an editor or a spreadsheet shows it
 * @param numeric the cells that a workbook stores as numbers, whose notation is therefore not in doubt
 */
public record Row(int number, String[] cells, BitSet numeric) {
    /** The cell, or "" beyond the end of the row. */
    public String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    /** The number of columns up to the last filled cell. */
    public int width() {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    /** Roughly the memory that the row takes. */
    public long bytes() {
        long bytes = 100;
        for (String cell : cells) {
            bytes += cell.isEmpty() ? 4 : 48 + 2L * cell.length();
        }
        return bytes;
    }

    /** Strips white space, and also the no-break and zero-width spaces that pasted text brings. */
    static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
