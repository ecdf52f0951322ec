package dev.runoff.report;

import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.Tab;
import dev.runoff.report.xlsx.CellStyle;
import dev.runoff.report.xlsx.SheetLayout;
import dev.runoff.report.xlsx.XlsxSheet;
import dev.runoff.report.xlsx.XlsxWriter;
import dev.runoff.table.SavedRequest;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** The sheet that holds a workbook's request, from which it is reopened and imported. */
final class RequestSheet {
    private static final int PIECE_CHARACTERS = 8000;
    private static final CellStyle FAINT = CellStyle.PLAIN.coloured("7F7F7F");

    private final XlsxWriter workbook;
    private final Tab tab;

    /** Takes the sheet's name before a segment can. */
    RequestSheet(XlsxWriter workbook) {
        this.workbook = workbook;
        this.tab = workbook.tab(SavedRequest.SHEET);
    }

    /** @param checks formulas whose values change when someone edits the workbook's data or selections */
    void write(String route, Object request, List<Formula> checks, JsonMapper mapper) {
        workbook.moveToEnd(tab);
        XlsxSheet sheet = workbook.open(tab, new SheetLayout(List.of(10, 60, 24, 24), 0, 0, "7F7F7F"));
        sheet.nextRow();
        sheet.text("The request behind this workbook", CellStyle.PLAIN.bold().sized(14));
        sheet.nextRow();
        sheet.text(
                "Runoff reopens and imports the workbook from this sheet, so leave it as it is."
                        + " Each check tells whether cells were changed after the export.",
                FAINT);
        start(sheet, "route");
        sheet.text(route, CellStyle.PLAIN);
        for (Formula check : checks) {
            start(sheet, "check");
            sheet.formula(check.text(), check.value(), FAINT);
            sheet.number(check.value(), FAINT);
        }
        mapper.writeValue(new Pieces(sheet), request);
        sheet.finish();
    }

    private static void start(XlsxSheet sheet, String key) {
        sheet.nextRow();
        sheet.text(key, CellStyle.PLAIN);
    }

    /** Cuts compact JSON into cells, in characters that no spreadsheet or reader trims or decodes. */
    private static final class Pieces extends Writer {
        private final XlsxSheet sheet;
        private final StringBuilder piece = new StringBuilder();

        Pieces(XlsxSheet sheet) {
            this.sheet = sheet;
        }

        @Override
        public void write(char[] text, int offset, int length) {
            for (int at = offset; at < offset + length; at++) {
                char next = text[at];
                if (next <= ' ' || next > '~' || next == '_') {
                    piece.append("\\u").append(HexFormat.of().toHexDigits(next));
                } else {
                    piece.append(next);
                }
                if (piece.length() >= PIECE_CHARACTERS) {
                    endPiece();
                }
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {
            if (!piece.isEmpty()) {
                endPiece();
            }
        }

        private void endPiece() {
            start(sheet, "json");
            sheet.text("#" + piece, FAINT);
            // A filled neighbour keeps the long text from running across the page.
            sheet.text(" ", FAINT);
            piece.setLength(0);
        }
    }
}
