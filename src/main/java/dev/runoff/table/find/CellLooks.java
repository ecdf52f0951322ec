package dev.runoff.table.find;

import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.source.SourceRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What cells and columns appear to be, before any convention of the file is known. */
final class CellLooks {
    private static final int SAMPLE_ROWS = 12;
    private static final int LONGEST_RATIO = 25;
    private static final Pattern SMALL_NUMBER = Pattern.compile("\\d{1,2}(?:[.,]\\d+)?");

    private CellLooks() {}

    /** Whether the cell is a word or a name, and neither a number, a period nor a placeholder. */
    static boolean isText(SourceRow row, int column) {
        String cell = row.cell(column);
        return LabelText.hasLetter(cell)
                && !cell.startsWith("=")
                && !AmountReader.isNumeric(cell)
                && !AmountReader.isPlaceholder(cell)
                && !PeriodReader.isDated(row, column);
    }

    static boolean isZero(String amount) {
        return amount.chars().noneMatch(c -> c != '0' && Character.isDigit(c));
    }

    /** The cell as a number below 100, or NaN. */
    static double smallNumber(String cell) {
        return cell.length() <= LONGEST_RATIO && SMALL_NUMBER.matcher(cell).matches()
                ? Double.parseDouble(cell.replace(',', '.'))
                : Double.NaN;
    }

    /** The first rows after {@code index} that pass the test, up to a gap. */
    static List<SourceRow> below(List<SourceRow> rows, int index, Predicate<SourceRow> test) {
        List<SourceRow> sample = new ArrayList<>();
        for (int k = index + 1;
                k < Math.min(rows.size(), index + 2 * SAMPLE_ROWS) && sample.size() < SAMPLE_ROWS;
                k++) {
            SourceRow row = rows.get(k);
            if (sample.size() > 1
                    && row.number() > sample.get(sample.size() - 1).number() + 1) {
                break;
            }
            if (test.test(row)) {
                sample.add(row);
            }
        }
        return sample;
    }

    /** Whether most of the rows pass the test. */
    static boolean most(List<SourceRow> rows, Predicate<SourceRow> test) {
        return 2 * rows.stream().filter(test).count() > rows.size();
    }

    /** Whether the column mostly holds periods that follow each other, or the numbers 1, 2, 3. */
    static boolean isSequence(List<SourceRow> rows, int column) {
        List<NamedPeriod> periods = rows.stream()
                .map(row -> PeriodReader.glance(row, column))
                .filter(Objects::nonNull)
                .toList();
        if (periods.isEmpty() || 2 * periods.size() < rows.size()) {
            return false;
        }
        int steps = 0;
        int regular = 0;
        for (int k = 1; k < periods.size(); k++) {
            NamedPeriod period = periods.get(k);
            int step = Math.abs(period.month() - periods.get(k - 1).month());
            steps += step > 0 ? 1 : 0;
            regular += period.kind() == periods.get(k - 1).kind() && step > 0 && step <= (period.isDated() ? 12 : 1)
                    ? 1
                    : 0;
        }
        if (periods.get(0).isDated()) {
            return periods.size() == 1 || 2 * regular > steps;
        }
        return regular == periods.size() - 1 && periods.stream().anyMatch(period -> period.month() <= 1);
    }

    /** The stretches of columns that no empty column parts, as pairs of the first and the last. */
    static List<int[]> blocks(SourceRow top, List<SourceRow> below) {
        List<int[]> blocks = new ArrayList<>();
        int width = top.width();
        for (int column = 0; column < width; column++) {
            int first = column;
            while (column < width && !isEmpty(top, below, column)) {
                column++;
            }
            if (column > first) {
                blocks.add(new int[] {first, column - 1});
            }
        }
        return blocks;
    }

    static boolean isEmpty(SourceRow top, List<SourceRow> below, int column) {
        return top.isBlank(column) && below.stream().allMatch(row -> row.isBlank(column));
    }
}
