package dev.runoff.table;

import dev.runoff.table.source.CellAddress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks for tests, as XML, so that a test can hold any cell that some program writes. */
final class Sheets {
    /** Style 1 is a date, 2 a percentage and 3 italic. */
    private static final String STYLES = "<styleSheet><fonts><font/><font><i/></font></fonts><cellXfs><xf/>"
            + "<xf numFmtId='14'/><xf numFmtId='10'/><xf fontId='1'/></cellXfs></styleSheet>";

    private final Map<String, String> parts = new LinkedHashMap<>(Map.of("xl/styles.xml", STYLES));
    private final StringBuilder list = new StringBuilder();
    private final StringBuilder links = new StringBuilder();
    private String settings = "<fileVersion appName='Calc'/>";

    /** A sheet from text as {@link Tables} takes it. */
    Sheets with(String name, String text) {
        return withXml(name, "<sheetData>" + rows(text) + "</sheetData>");
    }

    Sheets withXml(String name, String content) {
        String part = "worksheets/" + parts.size() + ".xml";
        list.append("<sheet name='%s' id='%s' state='%s'/>"
                .formatted(name, part, name.startsWith("_") ? "hidden" : "visible"));
        links.append("<Relationship Id='%s' Type='a/worksheet' Target='%s'/>".formatted(part, part));
        return withPart("xl/" + part, "<worksheet>" + content + "</worksheet>");
    }

    Sheets withPart(String name, String xml) {
        parts.put(name, xml);
        return this;
    }

    /** The elements of the workbook beside its sheets. */
    Sheets withSettings(String xml) {
        settings = xml;
        return this;
    }

    /** A semicolon stands for a comma. A cell that starts with * is italic, and one that starts with &lt; is XML in which @ stands for its address. */
    static String rows(String text) {
        StringBuilder xml = new StringBuilder();
        String[] lines = text.split("\\|", -1);
        for (int row = 1; row <= lines.length; row++) {
            xml.append("<row r='").append(row).append("'>");
            String[] cells = lines[row - 1].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                xml.append(cell(cells[column]).replace("@", CellAddress.letters(column) + row));
            }
            xml.append("</row>");
        }
        return xml.toString();
    }

    private static String cell(String text) {
        if (text.isEmpty() || text.startsWith("<")) {
            return text;
        }
        if (text.matches("[\\d.]+%")) {
            return "<c r='@' s='2'><v>" + text.replace("%", "E-2") + "</v></c>";
        }
        return text.matches("\\*?[\\d.]+")
                ? "<c r='@' s='%d'><v>%s</v></c>".formatted(text.startsWith("*") ? 3 : 0, text.replace("*", ""))
                : "<c r='@' t='inlineStr'><is><t>" + text.replace(';', ',').replace("&", "&amp;") + "</t></is></c>";
    }

    byte[] bytes() {
        parts.put("xl/workbook.xml", "<workbook>" + settings + "<sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }
}
