package dev.runoff.table;

import java.time.LocalDate;
import java.time.YearMonth;

/**
 * An origin or a valuation as a file names it.
 *
 * @param month the month in which it starts, counted from January of the year 0; for a number, the number
 * @param day the day of the month, for a date
 */
record Period(Kind kind, int month, int day) {
    enum Kind {
        NUMBER(1, "a plain number"),
        DATE(1, "a date"),
        MONTH(1, "a month"),
        QUARTER(3, "a quarter"),
        HALF(6, "a half-year"),
        YEAR(12, "a year");

        final int months;
        final String words;

        Kind(int months, String words) {
            this.months = months;
            this.words = words;
        }
    }

    static Period numbered(int number) {
        return new Period(Kind.NUMBER, number, 0);
    }

    static Period of(LocalDate date) {
        return new Period(Kind.DATE, 12 * date.getYear() + date.getMonthValue() - 1, date.getDayOfMonth());
    }

    static YearMonth yearMonth(int month) {
        return YearMonth.of(month / 12, month % 12 + 1);
    }

    int lastMonth() {
        return month + kind.months - 1;
    }

    boolean endsAfter(LocalDate date) {
        Period limit = of(date);
        return lastMonth() > limit.month || (month == limit.month && day > limit.day);
    }
}
