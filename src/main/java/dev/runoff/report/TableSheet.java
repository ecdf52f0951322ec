package dev.runoff.report;

import dev.runoff.report.layout.Tab;
import dev.runoff.report.xlsx.CellStyle;
import dev.runoff.report.xlsx.CellStyle.Alignment;
import dev.runoff.report.xlsx.SheetLayout;
import dev.runoff.report.xlsx.XlsxSheet;
import dev.runoff.report.xlsx.XlsxWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A sheet with its header in the first row. A table too long for one sheet goes on in the next. */
final class TableSheet {
    private static final int FIGURE_WIDTH = 16;
    private static final CellStyle HEADER = CellStyle.PLAIN.bold().filled("D9E1F2");

    private final XlsxWriter workbook;
    private final String name;
    private final List<Column> columns;
    private final SheetLayout layout;
    private XlsxSheet sheet;

    /** A column with its width in characters. The header of figures stands on the right, as they do. */
    record Column(String header, int width, boolean holdsFigures) {
        static Column text(String header, int width) {
            return new Column(header, width, false);
        }

        static Column figures(String header) {
            return new Column(header, Math.max(FIGURE_WIDTH, header.length() + 3), true);
        }
    }

    TableSheet(XlsxWriter workbook, Tab tab, List<Column> columns, int frozenRows, int frozenColumns) {
        this.workbook = workbook;
        this.name = tab.name();
        this.columns = columns;
        this.layout = new SheetLayout(columns.stream().map(Column::width).toList(), frozenRows, frozenColumns, null);
        this.sheet = workbook.open(tab, layout);
        addOwnHeader();
    }

    /** Adds a row. {@code look} gives the style of each filled cell, by its column. */
    void add(List<? extends @Nullable Object> cells, IntFunction<CellStyle> look) {
        if (sheet.row() + 1 == XlsxSheet.MOST_ROWS) {
            finish();
            sheet = workbook.open(workbook.tab(name), layout);
            addOwnHeader();
        }
        sheet.nextRow(lines(cells, look));
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell instanceof Number number) {
                sheet.number(number.doubleValue(), look.apply(column));
            } else if (cell instanceof LocalDate date) {
                sheet.date(date, look.apply(column));
            } else if (cell == null || cell.toString().isEmpty()) {
                sheet.skip();
            } else {
                sheet.text(cell.toString(), look.apply(column));
            }
        }
    }

    void add(List<? extends @Nullable Object> cells) {
        add(cells, column -> CellStyle.PLAIN);
    }

    void addHeader(List<? extends @Nullable Object> cells) {
        add(cells, column -> HEADER.aligned(columns.get(column).holdsFigures() ? Alignment.RIGHT : Alignment.LEFT));
    }

    void finish() {
        sheet.finish();
    }

    /** Not every spreadsheet makes a row high enough for its wrapped text. */
    private int lines(List<? extends @Nullable Object> cells, IntFunction<CellStyle> look) {
        int lines = 1;
        for (int column = 0; column < Math.min(cells.size(), columns.size()); column++) {
            if (cells.get(column) instanceof String text && look.apply(column).alignment() == Alignment.PARAGRAPH) {
                lines = Math.max(
                        lines, XlsxSheet.lines(text, columns.get(column).width()));
            }
        }
        return lines;
    }

    private void addOwnHeader() {
        addHeader(columns.stream().map(Column::header).toList());
    }
}
