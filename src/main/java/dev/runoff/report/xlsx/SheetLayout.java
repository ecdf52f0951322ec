package dev.runoff.report.xlsx;

import dev.runoff.report.layout.Tab;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's columns, panes and tab. The frozen rows and columns are also repeated on each printed page.
 *
 * @param widths of the columns, in characters
 * @param colour of the tab. A sheet that has one is laid out for reading, and shows no grid lines.
 */
public record SheetLayout(
        List<Integer> widths,
        int frozenRows,
        int frozenColumns,
        @Nullable String colour) {
    /** The characters across, and the rows down, of a landscape A4 page at full size. */
    private static final double PAGE_CHARACTERS = 140;

    private static final double PAGE_ROWS = 39;
    private static final double SMALLEST_SCALE = 0.55;

    int pagesAcross() {
        return (int) Math.ceil(characters() * SMALLEST_SCALE / PAGE_CHARACTERS);
    }

    /** Roughly how many rows a printed page takes, below those that it repeats. */
    int rowsOnAPage() {
        return (int) (PAGE_ROWS * Math.max(1, characters() / (PAGE_CHARACTERS * pagesAcross()))) - repeatedRows();
    }

    /** On a sheet for reading each table has its own header, so only the title is repeated. */
    private int repeatedRows() {
        return colour == null ? frozenRows : 1;
    }

    private double characters() {
        return widths.stream().mapToInt(Integer::intValue).sum();
    }

    /** The sheet's XML up to its first row. */
    String opening() {
        StringBuilder xml = new StringBuilder(Xml.DECLARATION + "<worksheet xmlns=\"" + Xml.SPREADSHEET + "\"><sheetPr>"
                + (colour == null ? "" : "<tabColor rgb=\"FF" + colour + "\"/>")
                + "<pageSetUpPr fitToPage=\"1\"/></sheetPr><sheetViews><sheetView workbookViewId=\"0\""
                + (colour == null ? "" : " showGridLines=\"0\"") + ">" + pane()
                + "</sheetView></sheetViews><sheetFormatPr defaultRowHeight=\"13\"/><cols>");
        for (int column = 1; column <= widths.size(); column++) {
            xml.append("<col min=\"" + column + "\" max=\"" + column + "\" width=\"" + widths.get(column - 1)
                    + "\" customWidth=\"1\"/>");
        }
        return xml.append("</cols><sheetData>").toString();
    }

    String printSettings() {
        return "<pageMargins left=\"0.5\" right=\"0.5\" top=\"0.5\" bottom=\"0.7\" header=\"0.3\" footer=\"0.3\"/>"
                + "<pageSetup paperSize=\"9\" orientation=\"landscape\" fitToWidth=\"" + pagesAcross()
                + "\" fitToHeight=\"0\"/><headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter>"
                + "</headerFooter>";
    }

    /** The ranges that each printed page repeats; empty if there are none. */
    String printTitles(Tab tab) {
        String columns = frozenColumns == 0 ? "" : tab.prefix() + "$A:$" + Tab.letters(frozenColumns - 1);
        String rows = frozenRows == 0 ? "" : tab.prefix() + "$1:$" + repeatedRows();
        return columns.isEmpty() || rows.isEmpty() ? columns + rows : columns + "," + rows;
    }

    private String pane() {
        if (frozenRows == 0 && frozenColumns == 0) {
            return "";
        }
        String active = frozenRows == 0 ? "topRight" : frozenColumns == 0 ? "bottomLeft" : "bottomRight";
        return "<pane" + (frozenColumns == 0 ? "" : " xSplit=\"" + frozenColumns + "\"")
                + (frozenRows == 0 ? "" : " ySplit=\"" + frozenRows + "\"") + " topLeftCell=\""
                + Tab.address(frozenRows, frozenColumns) + "\" activePane=\"" + active + "\" state=\"frozen\"/>";
    }
}
