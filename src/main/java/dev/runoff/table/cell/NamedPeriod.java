package dev.runoff.table.cell;

import java.time.LocalDate;
import java.time.YearMonth;

/**
 * An origin or a valuation as a file names it.
 *
 * @param month the month in which it starts, counted from January of the year 0; for a number, the number
 * @param day the day of the month, for a date
 */
public record NamedPeriod(Kind kind, int month, int day) {
    public enum Kind {
        NUMBER(1, "a plain number"),
        DATE(1, "a date"),
        MONTH(1, "a month"),
        QUARTER(3, "a quarter"),
        HALF(6, "a half-year"),
        YEAR(12, "a year");

        public final int months;
        public final String words;

        Kind(int months, String words) {
            this.months = months;
            this.words = words;
        }
    }

    public static NamedPeriod numbered(int number) {
        return new NamedPeriod(Kind.NUMBER, number, 0);
    }

    public static NamedPeriod of(LocalDate date) {
        return new NamedPeriod(Kind.DATE, 12 * date.getYear() + date.getMonthValue() - 1, date.getDayOfMonth());
    }

    public static YearMonth yearMonth(int month) {
        return YearMonth.of(month / 12, month % 12 + 1);
    }

    public boolean isDated() {
        return kind != Kind.NUMBER;
    }

    public int lastMonth() {
        return month + kind.months - 1;
    }

    public boolean endsAfter(LocalDate date) {
        NamedPeriod limit = of(date);
        return lastMonth() > limit.month || (month == limit.month && day > limit.day);
    }
}
