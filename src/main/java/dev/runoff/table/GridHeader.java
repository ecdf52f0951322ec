package dev.runoff.table;

import dev.runoff.table.Period.Kind;
import dev.runoff.table.source.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The row of a grid that names its columns.
 *
 * @param columns those that hold the triangle's cells
 * @param byCalendar whether they are valuations, and not ages
 */
record GridHeader(Row row, List<Integer> columns, boolean byCalendar) {
    /** The age 12, in twelfths. */
    private static final int YEAR_OF_MONTHS = 12 * 12;

    /** The first row that names several ages or periods, or else the first that names one. */
    static @Nullable GridHeader find(List<Row> rows) {
        List<GridHeader> single = new ArrayList<>();
        for (Row row : rows.subList(0, Math.min(rows.size(), Layout.HEADER_ROWS))) {
            GridHeader header = of(row);
            if (header != null && header.columns.size() > 1) {
                return header;
            }
            if (header != null) {
                single.add(header);
            } else if (startsData(row)) {
                break;
            }
        }
        // A title such as "Version, 2" and a row such as "fire, 5" look like the header of one column.
        return single.stream().min(Comparator.comparing(GridHeader::rank)).orElse(null);
    }

    /** 0 for a lone column that is likely to be the first of a triangle. */
    private int rank() {
        return byCalendar
                        || Set.of(0, 12, YEAR_OF_MONTHS)
                                .contains(Age.read(row, columns.get(0)).twelfths())
                ? 0
                : 1;
    }

    private static boolean startsData(Row row) {
        return Periods.glance(row, 0) != null
                && Arrays.stream(row.cells()).filter(Amounts::resembles).count() > 2;
    }

    private static @Nullable GridHeader of(Row row) {
        List<Integer> periods = new ArrayList<>();
        Map<String, List<Integer>> agesByWords = new LinkedHashMap<>();
        int otherNumbers = 0;
        for (int column = 1; column < row.width(); column++) {
            Age age = Age.find(row.cell(column));
            if (Labels.isTotal(row.cell(column))) {
                continue;
            }
            if (isCalendarPeriod(row, column)) {
                periods.add(column);
            } else if (age != null) {
                agesByWords
                        .computeIfAbsent(age.words(), words -> new ArrayList<>())
                        .add(column);
            } else if (Amounts.resembles(row.cell(column))) {
                otherNumbers++;
            }
        }
        List<Integer> ages = agesByWords.values().stream()
                .max(Comparator.comparing(List::size))
                .orElse(List.of());
        boolean byCalendar = periods.size() > ages.size();
        List<Integer> columns = byCalendar ? periods : ages;
        if (columns.size() <= otherNumbers || (byCalendar && !ages.isEmpty() && columns.size() < 3)) {
            return null;
        }
        boolean besideOrigin =
                IntStream.range(0, columns.get(0)).anyMatch(column -> Periods.glance(row, column) != null);
        boolean plausible = byCalendar
                ? !besideOrigin && (columns.size() == 1 || columns.get(1) == columns.get(0) + 1)
                : areAges(row, columns, besideOrigin);
        return plausible ? new GridHeader(row, columns, byCalendar) : null;
    }

    /** Small amounts look like ages, so beside what may be an origin only a flawless sequence passes. */
    private static boolean areAges(Row row, List<Integer> columns, boolean besideOrigin) {
        TreeSet<Integer> ages = columns.stream()
                .map(column -> Age.read(row, column).twelfths())
                .collect(Collectors.toCollection(TreeSet::new));
        int step = Series.commonStep(ages);
        int points = step == 0 ? 1 : (ages.last() - ages.first()) / step + 1;
        if (besideOrigin) {
            return points > 2 && points == columns.size() && ages.first() <= step && YEAR_OF_MONTHS % step == 0;
        }
        return ages.first() <= 3 * YEAR_OF_MONTHS && (points <= 2 * columns.size() || step % (YEAR_OF_MONTHS / 4) == 0);
    }

    private static boolean isCalendarPeriod(Row row, int column) {
        Period period = Periods.glance(row, column);
        return period != null && period.kind() != Kind.NUMBER;
    }
}
