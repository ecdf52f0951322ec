package dev.runoff.table.find;

import static java.util.Objects.requireNonNull;

import dev.runoff.table.cell.AgeLabel;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.source.SourceRow;
import java.util.Collections;
import java.util.List;

/** Tells where the origins of a grid run across, which its labels and its shape may show. */
final class GridOrientation {
    private GridOrientation() {}

    /** Whether periods head the columns, and the rows can only be their ages or later valuations. */
    static boolean isAcross(GridDraft grid) {
        GridHeader header = grid.header;
        int label = grid.originColumn;
        if (!header.byCalendar() || label < 0) {
            return false;
        }
        List<SourceRow> rows = grid.body()
                .filter(header::hasAmounts)
                .filter(row -> PeriodReader.glance(row, label) != null || AgeLabel.find(row.cell(label)) != null)
                .toList();
        if (rows.size() < 2) {
            return false;
        }
        List<Integer> months = header.values();
        if (!CellLooks.most(rows, row -> PeriodReader.isDated(row, label))) {
            int oldest = header.columns().get(months.indexOf(Collections.min(months)));
            int newest = header.columns().get(months.indexOf(Collections.max(months)));
            return rows.stream().filter(row -> hasAmount(row, oldest)).count()
                    > rows.stream().filter(row -> hasAmount(row, newest)).count();
        }
        int length = requireNonNull(PeriodReader.glance(header.row(), header.first()))
                .kind()
                .months;
        int later = 0;
        for (SourceRow row : rows) {
            NamedPeriod period = PeriodReader.glance(row, label);
            for (int k = 0; period != null && period.isDated() && k < months.size(); k++) {
                if (hasAmount(row, header.columns().get(k))) {
                    if (period.lastMonth() < months.get(k)) {
                        return false;
                    }
                    later += period.month() >= months.get(k) + length ? 1 : 0;
                }
            }
        }
        return later > 0;
    }

    private static boolean hasAmount(SourceRow row, int column) {
        return AmountReader.isNumeric(row.cell(column)) && !CellLooks.isZero(row.cell(column));
    }
}
