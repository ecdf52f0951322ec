package dev.runoff.report.layout;

import dev.runoff.report.xlsx.CellStyle;
import dev.runoff.report.xlsx.CellStyle.Alignment;
import dev.runoff.report.xlsx.SheetLayout;
import dev.runoff.report.xlsx.Tab;
import dev.runoff.report.xlsx.XlsxSheet;
import dev.runoff.report.xlsx.XlsxWriter;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A sheet for reading: a title, then sections down the page, with labels in the first column. It is planned before it
 * is written, so that sheets can name each other's cells in both directions.
 */
public final class ReportSheet {
    public static final String LEGEND =
            "Blue: data and selections. Black: formulas. Green italics: values from Runoff, which do not recalculate.";

    /** The colours of tabs. */
    public static final String RESULTS = Ink.NAVY;

    public static final String WORKINGS = "8EA9DB";

    private static final int NARROWEST = 15;
    private static final int WIDEST = 24;
    private static final int WIDEST_LABEL = 44;
    private static final int PARAGRAPH_WIDTH = 125;

    private final Tab tab;
    private final String colour;
    private final double magnitude;
    private final List<Consumer<Ink>> blocks = new ArrayList<>();
    private final List<Integer> sectionStarts = new ArrayList<>();
    private int rows;
    private int columns = 1;
    private int frozenRows;
    private int labelWidth = NARROWEST;
    private int columnWidth = NARROWEST;

    /**
     * @param colour of the tab
     * @param magnitude the size of the largest amounts in the data, which sets the decimals of money
     */
    public ReportSheet(Tab tab, String colour, double magnitude, String title, String subtitle) {
        this.tab = tab;
        this.colour = colour;
        this.magnitude = magnitude;
        addText(title, Ink.TITLE);
        addText(subtitle, Ink.REMARK);
    }

    Tab tab() {
        return tab;
    }

    /** Starts a section, which is kept on one printed page if it can be. */
    public void heading(String text) {
        int section = sectionStarts.size();
        sectionStarts.add(rows);
        add(1, ink -> {
            ink.sheet().keepTogether(endOfSection(section) - sectionStarts.get(section));
            ink.sheet().nextRow();
        });
        addText(text, Ink.HEADING);
    }

    public void paragraph(@Nullable String text) {
        if (text == null || text.isBlank()) {
            return;
        }
        add(1, ink -> {
            int spanned = paragraphColumns();
            ink.sheet().nextRow(XlsxSheet.lines(text, labelWidth + (spanned - 1) * columnWidth));
            ink.sheet().text(text, Ink.REMARK.aligned(Alignment.PARAGRAPH), spanned);
        });
    }

    /** For a sheet whose tables have nothing in common but their rows. */
    public void freezeTitleOnly() {
        frozenRows = 2;
    }

    public void gap() {
        add(1, ink -> ink.sheet().nextRow());
    }

    /** Adds a table. The panes are frozen under the sheet's first header. */
    public Table table(String corner, List<String> labels) {
        return table(corner, labels, false);
    }

    public Table tableWithTotal(String corner, List<String> labels) {
        return table(corner, labels, true);
    }

    /** Adds a row of figures. */
    public Series line(String label, int count, Unit unit, IntFunction<Entry> entries) {
        return line(label, count, unit, entries, CellStyle.PLAIN);
    }

    /** Adds the row that holds a selection. */
    public Series selectedLine(String label, int count, Unit unit, IntFunction<Entry> entries) {
        return line(label, count, unit, entries, Ink.SELECTED);
    }

    /** Adds one figure beside its label. */
    public Formula item(String label, Unit unit, Entry entry) {
        return line(label, 1, unit, only -> entry).at(0);
    }

    /** Adds a line on which someone signs and writes the date. */
    public void signature(String label) {
        makeRoomForLabel(label);
        add(2, ink -> {
            XlsxSheet sheet = ink.sheet();
            sheet.nextRow(2);
            sheet.text(label, CellStyle.PLAIN);
            sheet.nextRow();
            sheet.skip();
            for (String part : List.of("Name", "", "Signature", "", "Date")) {
                if (part.isEmpty()) {
                    sheet.blank(Ink.REMARK.underRule());
                } else {
                    sheet.text(part, Ink.REMARK.underRule().sized(8));
                }
            }
        });
    }

    /** Adds a header for rows of figures. */
    public void header(String corner, List<String> headers) {
        Table header = table(corner, List.of());
        headers.forEach(text -> header.add(text, Unit.NUMBER, row -> Entry.BLANK));
    }

    public void write(XlsxWriter workbook) {
        List<Integer> widths = new ArrayList<>(List.of(labelWidth));
        widths.addAll(Collections.nCopies(Math.max(columns, paragraphColumns()) - 1, columnWidth));
        XlsxSheet sheet = workbook.open(tab, new SheetLayout(widths, frozenRows, 1, colour));
        Ink ink = new Ink(sheet, magnitude);
        blocks.forEach(block -> block.accept(ink));
        sheet.finish();
    }

    double[] values(int count, Unit unit, IntFunction<Entry> entries) {
        Deadline.check();
        double[] values = new double[count];
        for (int k = 0; k < count; k++) {
            values[k] = entries.apply(k).value();
            makeRoomFor(unit, values[k]);
        }
        return values;
    }

    /** A number that is too wide for its column would show as ###. */
    void makeRoomFor(Unit unit, double value) {
        double size = Math.abs(value);
        if (size >= 1e4) {
            int digits = (int) Math.log10(size) + 1;
            int decimals = unit == Unit.COUNT || unit.format(magnitude).equals(Unit.COUNT.format(0)) ? 0 : 4;
            columnWidth = Math.min(WIDEST, Math.max(columnWidth, digits + digits / 3 + decimals + 4));
        }
    }

    void makeRoomForColumn(int column) {
        columns = Math.max(columns, column + 1);
    }

    private Table table(String corner, List<String> labels, boolean hasTotal) {
        Table table = new Table(this, rows, corner, labels, hasTotal);
        frozenRows = frozenRows == 0 && sectionStarts.size() <= 1 && rows < 8 ? rows + 1 : frozenRows;
        makeRoomForLabel(corner);
        labels.forEach(this::makeRoomForLabel);
        add(table.rows(), ink -> table.write(ink, columnWidth));
        return table;
    }

    private Series line(String label, int count, Unit unit, IntFunction<Entry> entries, CellStyle style) {
        Series cells = new Series(tab, rows, 1, false, values(count, unit, entries));
        makeRoomForLabel(label);
        makeRoomForColumn(count);
        add(1, ink -> {
            ink.sheet().nextRow();
            ink.sheet().text(label, style);
            for (int k = 0; k < count; k++) {
                ink.write(entries.apply(k), unit, style);
            }
        });
        return cells;
    }

    private void makeRoomForLabel(String label) {
        labelWidth = Math.min(WIDEST_LABEL, Math.max(labelWidth, label.length() + 2));
    }

    private int paragraphColumns() {
        return 1 + (PARAGRAPH_WIDTH - labelWidth + columnWidth - 1) / columnWidth;
    }

    private int endOfSection(int section) {
        return section + 1 < sectionStarts.size() ? sectionStarts.get(section + 1) : rows;
    }

    private void addText(String text, CellStyle style) {
        add(1, ink -> {
            ink.sheet().nextRow();
            ink.sheet().text(text, style);
        });
    }

    private void add(int height, Consumer<Ink> block) {
        rows += height;
        blocks.add(block);
    }
}
