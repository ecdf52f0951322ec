package dev.runoff.table.find;

import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.SourceRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Joins periods that a sheet writes in two cells, as a year that is given once beside or above its quarters. */
final class SplitPeriods {
    private static final Pattern PART =
            Pattern.compile("(?i)[qt][1-4]|[hs][12]|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    private static final Pattern QUARTER_NAME = Pattern.compile("(?i).*(quarter|qtr|quartal|trimestre).*");

    private SplitPeriods() {}

    /** The rows, with each header of quarters or months completed by the years in the row above. */
    static List<SourceRow> joinedAcross(List<SourceRow> rows) {
        List<SourceRow> joined = new ArrayList<>(rows);
        for (int k = 1; k < rows.size(); k++) {
            SourceRow above = rows.get(k - 1);
            SourceRow row = rows.get(k);
            int[] parts = row.filled(0, CellRange.OPEN)
                    .filter(column -> isPart(row.cell(column)))
                    .toArray();
            if (parts.length > 2 && above.number() == row.number() - 1 && isYear(above.cell(parts[0]))) {
                String[] cells = row.cells().clone();
                String year = "";
                for (int column : parts) {
                    year = above.isBlank(column) ? year : above.cell(column);
                    cells[column] = year + " " + cells[column];
                }
                joined.set(k, row.rewritten(cells));
                joined.set(k - 1, above.keeping(column -> Arrays.binarySearch(parts, column) < 0));
            }
        }
        return joined;
    }

    /** The grid's rows with whole periods as origins, if these stand in a column of years and one of their parts. */
    static List<SourceRow> joinedDown(GridDraft grid, List<SourceRow> body) {
        List<SourceRow> sample = CellLooks.below(body, -1, grid.header::hasAmounts);
        for (int column = Math.max(1, grid.firstColumn); column < grid.header.first() && !sample.isEmpty(); column++) {
            int parts = column;
            String prefix = QUARTER_NAME.matcher(grid.header.row().cell(parts)).matches() ? "Q" : "";
            UnaryOperator<String> part = cell -> cell.length() == 1 ? prefix + cell : cell;
            if (isYear(sample.get(0).cell(parts - 1))
                    && CellLooks.most(sample, row -> isPart(part.apply(row.cell(parts))))) {
                grid.originColumn = parts;
                return joined(body, parts, part);
            }
        }
        return body;
    }

    private static List<SourceRow> joined(List<SourceRow> body, int parts, UnaryOperator<String> part) {
        List<SourceRow> joined = new ArrayList<>();
        String year = "";
        for (SourceRow row : body) {
            year = row.isBlank(parts - 1) ? year : row.cell(parts - 1);
            String[] cells = row.cells().clone();
            if (isPart(part.apply(row.cell(parts)))) {
                cells[parts] = year + " " + part.apply(cells[parts]);
                cells[parts - 1] = "";
            }
            joined.add(row.rewritten(cells));
        }
        return joined;
    }

    private static boolean isPart(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && PART.matcher(cell).matches();
    }

    private static boolean isYear(String cell) {
        return YEAR.matcher(cell).matches();
    }
}
