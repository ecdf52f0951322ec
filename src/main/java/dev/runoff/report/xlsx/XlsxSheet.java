package dev.runoff.report.xlsx;

import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.Tab;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Writes one sheet, row by row from the top and cell by cell from the left. Rows and columns count from 0. */
public final class XlsxSheet {
    public static final int MOST_ROWS = 1 << 20;
    public static final int MOST_COLUMNS = 1 << 14;

    private static final int LONGEST_TEXT = 32_767;
    private static final int LONGEST_TEXT_IN_TEXT_FORMAT = 255;
    private static final int MOST_PAGE_BREAKS = 1000;
    private static final int MOST_LINES = 30;
    private static final int LINE_POINTS = 13;
    private static final int BUFFER_CHARACTERS = 1 << 14;
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private final Tab tab;
    private final SheetLayout layout;
    private final StyleTable styles;
    private final Consumer<CharSequence> out;
    private final StringBuilder xml = new StringBuilder();
    private final List<String> letters = new ArrayList<>();
    private final List<String> merges = new ArrayList<>();
    private final List<Integer> pageBreaks = new ArrayList<>();
    private int row = -1;
    private int column;
    private int linesOnPage;

    XlsxSheet(Tab tab, SheetLayout layout, StyleTable styles, Consumer<CharSequence> out) {
        this.tab = tab;
        this.layout = layout;
        this.styles = styles;
        this.out = out;
        xml.append(layout.opening());
    }

    public Tab tab() {
        return tab;
    }

    /** The row that is being written. */
    public int row() {
        return row;
    }

    /** The column of the next cell. */
    public int column() {
        return column;
    }

    public void nextRow() {
        nextRow(1);
    }

    /** Starts a row that is high enough for this many lines of text. */
    public void nextRow(int lines) {
        if (row + 1 == MOST_ROWS) {
            throw new IllegalStateException("a sheet is full");
        }
        xml.append(row < 0 ? "" : "</row>").append("<row r=\"").append(++row + 1);
        if (lines > 1) {
            xml.append("\" customHeight=\"1\" ht=\"").append(Math.min(lines, MOST_LINES) * LINE_POINTS);
        }
        xml.append("\">");
        column = 0;
        linesOnPage += lines;
    }

    /** Starts a new printed page here if that keeps the next lines on one. */
    public void keepTogether(int lines) {
        int page = layout.rowsOnAPage();
        if (linesOnPage + lines > page && linesOnPage > page / 4 && pageBreaks.size() < MOST_PAGE_BREAKS) {
            pageBreaks.add(row + 1);
            linesOnPage = 0;
        }
    }

    public void skip() {
        column++;
    }

    /** An empty cell that shows its fill or its rule. */
    public void blank(CellStyle style) {
        open(style).append("\"/>");
    }

    public void text(String text, CellStyle style) {
        // The text format keeps a label such as =1+1 text even after someone edits its cell.
        open(style.formatted(text.length() <= LONGEST_TEXT_IN_TEXT_FORMAT ? "@" : CellStyle.GENERAL))
                .append("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
        Xml.appendText(text.length() > LONGEST_TEXT ? TabNames.shortened(text, LONGEST_TEXT - 1) + "…" : text, xml);
        xml.append("</t></is></c>");
    }

    /** Text in a cell that spans this many columns. */
    public void text(String text, CellStyle style, int columns) {
        if (columns > 1) {
            merges.add(Tab.address(row, column) + ":" + Tab.address(row, column + columns - 1));
        }
        text(text, style);
        column += columns - 1;
    }

    /** A number; one that is not finite leaves its cell empty. */
    public void number(double value, CellStyle style) {
        if (Double.isFinite(value)) {
            open(style).append("\"><v>").append(Formula.digits(value)).append("</v></c>");
        } else {
            skip();
        }
    }

    /** A date, as text if it lies outside a spreadsheet's calendar. */
    public void date(LocalDate date, CellStyle style) {
        if (date.getYear() < 1901 || date.getYear() > 9999) {
            text(date.toString(), style);
        } else {
            number((double) ChronoUnit.DAYS.between(DAY_ZERO, date), style.formatted("yyyy-mm-dd"));
        }
    }

    /** A formula, without its = sign, and the value that a reader which does not calculate will find. */
    public void formula(String formula, double saved, CellStyle style) {
        open(style)
                .append("\"><f>")
                .append(Xml.escaped(formula.replace(tab.prefix(), "")))
                .append("</f><v>")
                .append(Formula.digits(saved))
                .append("</v></c>");
    }

    public void finish() {
        xml.append(row < 0 ? "" : "</row>").append("</sheetData>");
        if (!merges.isEmpty()) {
            xml.append("<mergeCells count=\"" + merges.size() + "\">");
            merges.forEach(range -> xml.append("<mergeCell ref=\"" + range + "\"/>"));
            xml.append("</mergeCells>");
        }
        xml.append(layout.printSettings());
        if (!pageBreaks.isEmpty()) {
            xml.append(
                    "<rowBreaks count=\"" + pageBreaks.size() + "\" manualBreakCount=\"" + pageBreaks.size() + "\">");
            pageBreaks.forEach(below -> xml.append("<brk id=\"" + below + "\" max=\"16383\" man=\"1\"/>"));
            xml.append("</rowBreaks>");
        }
        // Labels such as 2024 are text on purpose, and need no green corner.
        out.accept(xml.append("<ignoredErrors><ignoredError sqref=\"A1:XFD1048576\" numberStoredAsText=\"1\"/>"
                + "</ignoredErrors></worksheet>"));
    }

    /** The number of lines that text takes in a cell of this many characters. */
    public static int lines(String text, int width) {
        int lines = 0;
        for (String paragraph : text.split("\n", -1)) {
            int used = width;
            for (String word : paragraph.split(" ", -1)) {
                if (used + 1 + word.length() <= width) {
                    used += 1 + word.length();
                } else {
                    lines += Math.max(1, (word.length() + width - 1) / width);
                    used = word.isEmpty() ? 0 : (word.length() - 1) % width + 1;
                }
            }
        }
        return lines;
    }

    private StringBuilder open(CellStyle style) {
        if (column >= MOST_COLUMNS) {
            throw new IllegalStateException("a row is full");
        }
        if (xml.length() > BUFFER_CHARACTERS) {
            out.accept(xml);
            xml.setLength(0);
        }
        while (letters.size() <= column) {
            letters.add(Tab.letters(letters.size()));
        }
        return xml.append("<c r=\"")
                .append(letters.get(column++))
                .append(row + 1)
                .append("\" s=\"")
                .append(styles.numberOf(style));
    }
}
