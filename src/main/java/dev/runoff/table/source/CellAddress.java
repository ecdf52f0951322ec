package dev.runoff.table.source;

import dev.runoff.problem.Refusal;

/** A cell of a file. The row counts from 1 and the column from 0. */
public record CellAddress(int row, int column) {
    private static final int LETTERS = 26;
    private static final int MOST_LETTERS = 3;

    public static CellAddress of(SourceRow row, int column) {
        return of(row.number(), column, row.transposed());
    }

    /** The cell's place in the file, given its place in rows that may have been {@code transposed}. */
    public static CellAddress of(int row, int column, boolean transposed) {
        return transposed ? new CellAddress(column + 1, row - 1) : new CellAddress(row, column);
    }

    /** A column's name in a spreadsheet. */
    public static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    /** The column of a reference such as AB12, or -1 if it does not start with one to three capitals. */
    public static int columnOf(String reference) {
        int column = 0;
        for (int k = 0; k < reference.length() && reference.charAt(k) >= 'A' && reference.charAt(k) <= 'Z'; k++) {
            if (k == MOST_LETTERS) {
                return -1;
            }
            column = column * LETTERS + reference.charAt(k) - 'A' + 1;
        }
        return column - 1;
    }

    public String describe() {
        return "row " + row + ", column " + letters(column);
    }

    public Refusal refusal(String fault) {
        return Refusal.invalid(pointer(), describe() + ": " + fault);
    }

    public String pointer() {
        return "/file/" + row + "/" + (column + 1);
    }
}
