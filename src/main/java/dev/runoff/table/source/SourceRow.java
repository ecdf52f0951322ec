package dev.runoff.table.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One row of a file, with its cells stripped of padding.
 *
 * @param number counted from 1, as a spreadsheet shows it
 * @param marks the bits of each cell's {@link CellMark}s; a text file has none
 * @param transposed whether this is really a column of the file
 */
public record SourceRow(int number, String[] cells, byte[] marks, boolean transposed) {
    private static final byte[] NO_MARKS = {};

    public static SourceRow ofText(int number, String... cells) {
        return new SourceRow(number, cells, NO_MARKS, false);
    }

    /** The cell, or "" outside the row. */
    public String cell(int column) {
        return column >= 0 && column < cells.length ? cells[column] : "";
    }

    public boolean isBlank(int column) {
        return cell(column).isEmpty();
    }

    public boolean is(CellMark mark, int column) {
        return (marksOf(column) & mark.when(true)) != 0;
    }

    /** The number of columns up to the last filled cell. */
    public int width() {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    /** The columns from {@code first} to {@code last} that hold something. */
    public IntStream filled(int first, int last) {
        return IntStream.rangeClosed(first, Math.min(last, cells.length - 1)).filter(column -> !isBlank(column));
    }

    /** This row with the other cells blanked. */
    public SourceRow keeping(IntPredicate kept) {
        String[] fewer = new String[cells.length];
        Arrays.setAll(fewer, column -> kept.test(column) ? cells[column] : "");
        return new SourceRow(number, fewer, marks, transposed);
    }

    /** This row with other texts in the same cells. */
    public SourceRow rewritten(String[] texts) {
        return new SourceRow(number, texts, marks, transposed);
    }

    /** This row with other texts, which have no marks. */
    public SourceRow withCells(String[] texts) {
        return new SourceRow(number, texts, NO_MARKS, transposed);
    }

    /** The columns of the rows, from {@code first} to {@code last}, as rows. */
    public static List<SourceRow> transpose(List<SourceRow> rows, int first, int last, MemoryBudget budget) {
        int height = rows.get(rows.size() - 1).number;
        int width = rows.stream().mapToInt(SourceRow::width).max().orElse(0);
        List<SourceRow> turned = new ArrayList<>();
        for (int column = first; column <= Math.min(last, width - 1); column++) {
            budget.take(5L * height);
            String[] cells = new String[height];
            byte[] marks = new byte[height];
            Arrays.fill(cells, "");
            for (SourceRow row : rows) {
                cells[row.number - 1] = row.cell(column);
                marks[row.number - 1] = row.marksOf(column);
            }
            turned.add(new SourceRow(column + 1, cells, marks, true));
        }
        turned.removeIf(row -> row.width() == 0);
        return turned;
    }

    /** Where the row stands in the file. */
    public String describe() {
        return transposed ? "column " + CellAddress.letters(number - 1) : "row " + number;
    }

    /** Where one of its columns stands in the file. */
    public String describe(int column) {
        return transposed ? "row " + (column + 1) : "column " + CellAddress.letters(column);
    }

    /** Roughly the memory that the row takes. */
    public long bytes() {
        long bytes = 100L + marks.length;
        for (String cell : cells) {
            bytes += cell.isEmpty() ? 4 : 48 + 2L * cell.length();
        }
        return bytes;
    }

    /** Strips white space, and also the no-break and zero-width spaces that pasted text brings. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private byte marksOf(int column) {
        return column >= 0 && column < marks.length ? marks[column] : 0;
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
