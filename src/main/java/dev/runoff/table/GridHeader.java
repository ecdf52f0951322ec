package dev.runoff.table;

import dev.runoff.table.Period.Kind;
import dev.runoff.table.source.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The row of a grid that names its columns.
 *
 * @param columns those that hold the triangle's cells
 * @param byCalendar whether they are valuations, and not ages
 */
record GridHeader(Row row, List<Integer> columns, boolean byCalendar) {
    /** A header starts with a young age; a row of amounts that would pass for ages seldom does. */
    private static final int OLDEST_FIRST_AGE = 12 * 36;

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
        return single.isEmpty() ? null : single.get(single.size() - 1);
    }

    private static boolean startsData(Row row) {
        return Arrays.stream(row.cells()).filter(Amounts::resembles).count() > 2;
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
        boolean besideOrigin = IntStream.range(0, columns.get(0))
                .anyMatch(column -> row.cell(column).matches("\\d{1,4}"));
        boolean plausible =
                byCalendar ? columns.size() == 1 || columns.get(1) == columns.get(0) + 1 : isAges(row, columns);
        return plausible && !besideOrigin ? new GridHeader(row, columns, byCalendar) : null;
    }

    private static boolean isAges(Row row, List<Integer> columns) {
        return columns.stream().anyMatch(column -> Age.read(row, column).twelfths() <= OLDEST_FIRST_AGE);
    }

    private static boolean isCalendarPeriod(Row row, int column) {
        Period period = Periods.glance(row, column);
        return period != null && period.kind() != Kind.NUMBER;
    }
}
