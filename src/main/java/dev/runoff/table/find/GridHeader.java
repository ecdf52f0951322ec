package dev.runoff.table.find;

import static java.util.Objects.requireNonNull;

import dev.runoff.table.cell.AgeLabel;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.CommonStep;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.source.SourceRow;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The cells that name the columns of a grid.
 *
 * @param columns those that hold the triangle's cells
 * @param words what stands around each age
 */
public record GridHeader(SourceRow row, List<Integer> columns, Naming naming, String words) {
    /** The age 12, in twelfths. */
    private static final int YEAR_OF_MONTHS = 12 * 12;

    public enum Naming {
        AGES,
        CALENDAR,
        /** The file has no header, and the row was made up. */
        ASSUMED
    }

    public boolean byCalendar() {
        return naming == Naming.CALENDAR;
    }

    public int first() {
        return columns.get(0);
    }

    public int last() {
        return columns.get(columns.size() - 1);
    }

    /** Whether the columns are steps such as 12-24. Those of amounts would start with 0-12. */
    public boolean namesSteps() {
        return words.equals(AgeLabel.SPAN) && !row.cell(first()).matches("0\\D+(3|6|12)\\D*|1\\D+(3|6|12)\\D*");
    }

    /** Whether the row has something under these columns that is meant as an amount. */
    public boolean hasAmounts(SourceRow below) {
        return columns.stream().map(below::cell).anyMatch(cell -> AmountReader.resembles(cell) || cell.startsWith("="));
    }

    /** The positions among the columns at which the row has an amount. */
    public IntStream filled(SourceRow below) {
        return IntStream.range(0, columns.size()).filter(k -> AmountReader.resembles(below.cell(columns.get(k))));
    }

    /** How many ages the row has reached. Zeros at its end do not count, since they often fill the future. */
    public int length(SourceRow below) {
        int[] filled = filled(below)
                .filter(k -> !CellLooks.isZero(below.cell(columns.get(k))))
                .toArray();
        if (filled.length == 0) {
            return 0;
        }
        return byCalendar() ? columns.size() - filled[0] : filled[filled.length - 1] + 1;
    }

    GridHeader withColumns(List<Integer> fewer) {
        return new GridHeader(row, fewer, naming, words);
    }

    /** Each column's age in twelfths, or the month of its period. */
    List<Integer> values() {
        return columns.stream()
                .map(column -> byCalendar()
                        ? requireNonNull(PeriodReader.glance(row, column)).month()
                        : AgeLabel.read(row, column).twelfths())
                .toList();
    }

    /** Whether the values are a sequence from the first age on, which amounts would hardly form by chance. */
    boolean isFlawless() {
        TreeSet<Integer> values = new TreeSet<>(values());
        return isEven() && (byCalendar() || values.first() <= CommonStep.of(values));
    }

    /** Whether the values lie evenly, by a step that divides a year. */
    boolean isEven() {
        TreeSet<Integer> values = new TreeSet<>(values());
        int step = CommonStep.of(values);
        if (step == 0 || (values.last() - values.first()) / step + 1 != columns.size()) {
            return false;
        }
        return byCalendar() ? 12 % step == 0 : YEAR_OF_MONTHS % step == 0;
    }

    /** Whether the values could be a header, where nothing suggests that the row is anything else. */
    boolean isPlausible() {
        if (byCalendar()) {
            return columns.size() == 1
                    || row.filled(first() + 1, columns.get(1) - 1).findAny().isEmpty();
        }
        TreeSet<Integer> ages = new TreeSet<>(values());
        int step = CommonStep.of(ages);
        int points = step == 0 ? 1 : (ages.last() - ages.first()) / step + 1;
        return ages.first() <= 3 * YEAR_OF_MONTHS && (points <= 2 * columns.size() || step % (YEAR_OF_MONTHS / 4) == 0);
    }

    /** Whether the first column is one with which a triangle usually starts. */
    public boolean startsAtFirstAge() {
        return byCalendar() || Set.of(0, 12, 36, 72, YEAR_OF_MONTHS).contains(values().get(0));
    }

    boolean countsPeriods() {
        return !byCalendar() && CommonStep.of(new TreeSet<>(values())) == 12;
    }
}
