package dev.runoff.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a sheet row by row, holding few in memory. A table too long for one sheet goes on in the next. */
final class SheetWriter implements AutoCloseable {
    private static final int ROWS_PER_FLUSH = 500;
    private static final int LONGEST_TEXT = 32_767;
    private static final int FIGURE_WIDTH = 13;
    private static final String HEADER_FILL = "D9E1F2";

    private final Workbook workbook;
    private final String name;
    private final List<Column> columns;
    private Worksheet sheet;
    private int sheets = 1;
    private int row = -1;

    /** A column with its width in characters. The header of figures stands on the right, as they do. */
    record Column(String header, int width, boolean holdsFigures) {
        static Column text(String header, int width) {
            return new Column(header, width, false);
        }

        static Column figures(String header) {
            return new Column(header, Math.max(FIGURE_WIDTH, header.length() + 3), true);
        }
    }

    SheetWriter(Workbook workbook, String name, List<Column> columns) {
        this.workbook = workbook;
        this.name = name;
        this.columns = columns;
        this.sheet = workbook.newWorksheet(name);
        begin();
    }

    /** Adds a row. {@code look} adds to the style of each filled cell, by its column. */
    void add(List<@Nullable Object> cells, BiConsumer<Integer, StyleSetter> look) {
        try {
            if (row + 1 == Worksheet.MAX_ROWS) {
                close();
                sheet = workbook.newWorksheet(name + " " + ++sheets);
                begin();
            } else if (row > 0 && row % ROWS_PER_FLUSH == 0) {
                sheet.flush();
            }
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
        row++;
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell != null) {
                StyleSetter style = sheet.style(row, column).fontName("Arial").fontSize(10);
                put(column, cell, style);
                look.accept(column, style);
                style.set();
            }
        }
    }

    void add(List<@Nullable Object> cells) {
        add(cells, (column, style) -> {});
    }

    void addHeader(List<@Nullable Object> cells) {
        add(
                cells,
                (column, style) -> style.bold()
                        .fillColor(HEADER_FILL)
                        .horizontalAlignment(columns.get(column).holdsFigures() ? "right" : "left"));
    }

    @Override
    public void close() throws IOException {
        sheet.finish();
    }

    private void begin() {
        row = -1;
        sheet.freezePane(0, 1);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
        List<@Nullable Object> header = new ArrayList<>();
        for (Column column : columns) {
            sheet.width(header.size(), column.width());
            header.add(column.header());
        }
        addHeader(header);
    }

    private void put(int column, Object cell, StyleSetter style) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (cell instanceof LocalDate date && date.getYear() >= 1901 && date.getYear() <= 9999) {
            sheet.value(row, column, date);
            style.format("yyyy-mm-dd");
        } else if (!cell.toString().isEmpty()) {
            String text = cell.toString();
            sheet.inlineString(
                    row, column, text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 1) + "…" : text);
            // The text format keeps a label such as =1+1 text even after someone edits its cell.
            if (text.length() < 256) {
                style.format("@");
            }
        }
    }
}
