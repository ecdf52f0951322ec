package dev.runoff.table.source;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A rectangle of cells, with both ends included. Rows count from 1 and columns from 0. */
public record CellRange(int firstRow, int firstColumn, int lastRow, int lastColumn) {
    /** In place of a last row or column, for a range that runs to the end of the sheet. */
    public static final int OPEN = Integer.MAX_VALUE;

    public static final CellRange ALL = new CellRange(1, 0, OPEN, OPEN);

    private static final Pattern FORM = Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,8})?:([A-Z]{1,3})([1-9]\\d{0,8})?");

    /** Reads B4:L14, $B$4:$L$14, or B4:L and B:L for all rows below. Null if the text is none of these. */
    public static @Nullable CellRange parse(String text) {
        Matcher match = FORM.matcher(text.replace("$", "").replace(" ", "").toUpperCase(Locale.ROOT));
        if (!match.matches()) {
            return null;
        }
        int top = match.group(2) == null ? 1 : Integer.parseInt(match.group(2));
        int bottom = match.group(4) == null ? OPEN : Integer.parseInt(match.group(4));
        int left = CellAddress.columnOf(match.group(1));
        int right = CellAddress.columnOf(match.group(3));
        return new CellRange(
                Math.min(top, bottom), Math.min(left, right), Math.max(top, bottom), Math.max(left, right));
    }

    public boolean hasRow(int row) {
        return row >= firstRow && row <= lastRow;
    }

    public boolean sharesRowsWith(CellRange other) {
        return firstRow <= other.lastRow && other.firstRow <= lastRow;
    }

    public boolean sharesColumnsWith(CellRange other) {
        return firstColumn <= other.lastColumn && other.firstColumn <= lastColumn;
    }

    /** The form that {@link #parse} reads. */
    public String written() {
        return CellAddress.letters(firstColumn) + firstRow + ":" + CellAddress.letters(lastColumn)
                + (lastRow == OPEN ? "" : lastRow);
    }
}
