package dev.runoff.report.xlsx;

import dev.runoff.report.layout.Book;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Tab;
import dev.runoff.work.Deadline;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Streams a workbook, one sheet at a time. Sheets may be written in any order, so a summary can come first and still
 * name the cells of the others. The workbook holds no time, so the same content always gives the same bytes.
 */
public final class XlsxWriter implements Book {
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final Archive archive;
    private final StyleTable styles = new StyleTable();
    private final List<Tab> tabs = new ArrayList<>();
    private final Set<Tab> printed = new HashSet<>();
    private final Map<Tab, Part> parts = new HashMap<>();

    /** Excel keeps this name for itself. */
    private final Map<String, Integer> names = new HashMap<>(Map.of(TabNames.folded("History"), 1));

    private record Part(String path, String printTitles) {}

    private XlsxWriter(Archive archive) {
        this.archive = archive;
    }

    /** Writes the workbook that {@code content} fills. If that fails, the file is left unfinished. */
    public static void write(OutputStream out, Consumer<XlsxWriter> content) {
        BufferedOutputStream buffer = new BufferedOutputStream(out);
        Archive archive = new Archive(buffer);
        try {
            XlsxWriter writer = new XlsxWriter(archive);
            content.accept(writer);
            writer.describe();
            archive.finish();
            buffer.flush();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        } finally {
            archive.release();
        }
    }

    /** A tab that is never opened is left out. */
    @Override
    public Tab tab(String stem, String suffix) {
        Tab tab = TabNames.named(stem, suffix, names);
        tabs.add(tab);
        return tab;
    }

    @Override
    public void write(ReportSheet sheet) {
        new ReportSheetWriter(sheet, this).write();
    }

    @Override
    public void markForPrinting(Tab tab) {
        printed.add(tab);
    }

    /** Moves a tab behind all others. */
    public void moveToEnd(Tab tab) {
        tabs.remove(tab);
        tabs.add(tab);
    }

    /** Starts a sheet. The one before it must be finished. */
    public XlsxSheet open(Tab tab, SheetLayout layout) {
        Part part = new Part("worksheets/sheet" + (parts.size() + 1) + ".xml", layout.printTitles(tab));
        parts.put(tab, part);
        archive.begin("xl/" + part.path);
        return new XlsxSheet(tab, layout, styles, archive::append);
    }

    private static String contentTypes(CharSequence sheets) {
        return Xml.DECLARATION + "<Types xmlns=\"" + PACKAGE + "content-types\">"
                + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" + sheets
                + "<Override PartName=\"/xl/workbook.xml\" ContentType=\"" + TYPE + "sheet.main+xml\"/>"
                + "<Override PartName=\"/xl/styles.xml\" ContentType=\"" + TYPE + "styles+xml\"/></Types>";
    }

    private void describe() {
        StringBuilder sheets = new StringBuilder();
        StringBuilder titles = new StringBuilder();
        StringBuilder relations = new StringBuilder(relation("styles", "styles", "styles.xml"));
        StringBuilder types = new StringBuilder();
        int place = 0;
        for (Tab tab : tabs) {
            Part part = parts.get(tab);
            if (part == null) {
                continue;
            }
            if (!printed.isEmpty() && !printed.contains(tab)) {
                // The format has no switch for this, but a print area of one empty cell prints nothing.
                titles.append("<definedName name=\"_xlnm.Print_Area\" localSheetId=\"" + place + "\">"
                        + Xml.escaped(tab.prefix()) + "$XFD$1</definedName>");
            }
            if (!part.printTitles.isEmpty()) {
                titles.append("<definedName name=\"_xlnm.Print_Titles\" localSheetId=\"" + place + "\">"
                        + Xml.escaped(part.printTitles) + "</definedName>");
            }
            place++;
            sheets.append("<sheet name=\"" + Xml.escaped(tab.name()) + "\" sheetId=\"" + place + "\" r:id=\"rId" + place
                    + "\"/>");
            relations.append(relation("rId" + place, "worksheet", part.path));
            types.append("<Override PartName=\"/xl/" + part.path + "\" ContentType=\"" + TYPE + "worksheet+xml\"/>");
        }
        part("[Content_Types].xml", contentTypes(types));
        part("xl/styles.xml", styles.xml());
        part(
                "xl/workbook.xml",
                Xml.DECLARATION + "<workbook xmlns=\"" + Xml.SPREADSHEET + "\" xmlns:r=\"" + RELATION
                        + "\"><bookViews><workbookView activeTab=\"0\" tabRatio=\"850\"/></bookViews><sheets>" + sheets
                        + "</sheets>" + (titles.isEmpty() ? "" : "<definedNames>" + titles + "</definedNames>")
                        + "</workbook>");
        part("xl/_rels/workbook.xml.rels", relations(relations));
        part("_rels/.rels", relations(relation("rId1", "officeDocument", "xl/workbook.xml")));
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + RELATION + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String relations(CharSequence entries) {
        return Xml.DECLARATION + "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + entries
                + "</Relationships>";
    }

    private void part(String path, String xml) {
        archive.begin(path);
        archive.append(xml);
    }

    private static final class Archive extends ZipOutputStream {
        Archive(OutputStream out) {
            super(out);
            setLevel(Deflater.BEST_SPEED);
        }

        void begin(String path) {
            ZipEntry entry = new ZipEntry(path);
            entry.setTimeLocal(NO_TIME);
            try {
                putNextEntry(entry);
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
        }

        void append(CharSequence xml) {
            Deadline.check();
            try {
                write(xml.toString().getBytes(StandardCharsets.UTF_8));
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
        }

        /** Frees the compressor, whose memory lies outside the heap. To close the stream would finish the file. */
        void release() {
            def.end();
        }
    }
}
