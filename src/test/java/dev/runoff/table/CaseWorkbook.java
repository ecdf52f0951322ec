package dev.runoff.table;

import tools.jackson.databind.JsonNode;

/** The workbook of a case in a resource file. */
public final class CaseWorkbook {
    private CaseWorkbook() {}

    /**
     * {@code sheets} gives each sheet's rows by its name, as {@link Sheets#rows} takes them. Any {@code sheetXml} goes
     * before the rows, and any {@code workbookXml} beside the list of sheets.
     */
    public static byte[] of(JsonNode spec) {
        Sheets sheets = new Sheets();
        if (spec.has("workbookXml")) {
            sheets.withSettings(spec.get("workbookXml").asString());
        }
        spec.get("sheets")
                .forEachEntry((name, rows) -> sheets.withXml(
                        name,
                        spec.path("sheetXml").asString("") + "<sheetData>" + Sheets.rows(rows.asString())
                                + "</sheetData>"));
        return sheets.bytes();
    }
}
