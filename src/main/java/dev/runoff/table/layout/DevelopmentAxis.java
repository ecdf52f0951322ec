package dev.runoff.table.layout;

import dev.runoff.problem.Refusal;

/** The columns of a file's triangles. */
interface DevelopmentAxis {
    /** In place of a column, for an entry that is dated before its origin. */
    int BEFORE_ORIGIN = -1;

    /** In place of a column, for a cumulative amount at a date on which no column ends. */
    int BETWEEN_COLUMNS = -2;

    int originMonths();

    int months();

    int firstAgeMonths();

    int column(int row, int key);

    String label(int column);

    /** The calendar period of a cell, counted from the first cell of the file. */
    default int period(int row, int column) {
        return row * (originMonths() / months()) + column;
    }

    static void requireDivides(int months, int originMonths) {
        if (originMonths % months != 0) {
            throw Refusal.invalid(
                    "/developmentMonths",
                    "the columns lie " + months + " months apart, which does not divide origin periods of "
                            + originMonths + " months; check the ages, or set originMonths and developmentMonths");
        }
    }
}
