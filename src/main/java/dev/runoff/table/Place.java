package dev.runoff.table;

import dev.runoff.problem.Refusal;
import dev.runoff.table.source.Row;

/** A cell of a file. The row counts from 1 and the column from 0. */
record Place(int row, int column) {
    private static final int LETTERS = 26;

    static Place of(Row row, int column) {
        return new Place(row.number(), column);
    }

    /** A column's name in a spreadsheet. */
    static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    String describe() {
        return "row " + row + ", column " + letters(column);
    }

    Refusal refusal(String fault) {
        return Refusal.invalid(pointer(), describe() + ": " + fault);
    }

    String pointer() {
        return "/file/" + row + "/" + (column + 1);
    }
}
