package dev.runoff.table.source.xlsx;

import static java.util.Objects.requireNonNull;

import dev.runoff.recipe.Delimiter;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SourceFile;
import dev.runoff.table.source.SourceRow;
import dev.runoff.table.source.SourceSheet;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** A workbook: its list of sheets, and the strings and styles that they share. */
public final class XlsxFile implements SourceFile {
    private static final int BYTES_PER_STRING = 50;
    private static final int BYTES_PER_SHEET = 300;

    final WorkbookArchive archive;
    final Limits limits;
    final MemoryBudget budget;
    final List<String> strings = new ArrayList<>();
    final CellStyles styles = new CellStyles();
    boolean countsFrom1904;

    /** Libraries that cannot calculate ask the spreadsheet to do it when it opens the file. */
    boolean asksToBeCalculated;

    /** Whether Excel, which keeps the order of its calculations, or LibreOffice saved the file. */
    boolean isFromSpreadsheet;

    private final List<SourceSheet> sheets = new ArrayList<>();

    private XlsxFile(HeldArchive held, Limits limits, MemoryBudget budget) throws IOException, XMLStreamException {
        this.archive = new WorkbookArchive(held, limits, budget);
        this.limits = limits;
        this.budget = budget;
        archive.refuseOtherFormats();
        String main = archive.relations("").stream()
                .filter(relation -> relation.kind().equals("officeDocument"))
                .map(WorkbookArchive.Relation::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        Map<String, String> worksheets = new HashMap<>();
        Map<String, String> shared =
                new HashMap<>(Map.of("sharedStrings", "xl/sharedStrings.xml", "styles", "xl/styles.xml"));
        for (WorkbookArchive.Relation relation : archive.relations(main)) {
            if (relation.kind().equals("worksheet")) {
                worksheets.put(relation.id(), relation.part());
            } else {
                shared.put(relation.kind(), relation.part());
            }
        }
        isFromSpreadsheet = shared.containsKey("calcChain");
        readWorkbook(archive.open(main), worksheets);
        String stringsPart = requireNonNull(shared.get("sharedStrings"));
        if (archive.has(stringsPart)) {
            readStrings(archive.open(stringsPart));
        }
        String stylesPart = requireNonNull(shared.get("styles"));
        if (archive.has(stylesPart)) {
            styles.read(archive.open(stylesPart), budget);
        }
    }

    static XlsxFile open(HeldArchive held, Limits limits, MemoryBudget budget) {
        return WorkbookArchive.parsed(() -> new XlsxFile(held, limits, budget));
    }

    @Override
    public List<SourceSheet> sheets() {
        return sheets;
    }

    @Override
    public String format() {
        return "an xlsx workbook";
    }

    @Override
    public @Nullable Delimiter delimiter() {
        return null;
    }

    private void readWorkbook(XmlCursor xml, Map<String, String> worksheets) throws XMLStreamException, IOException {
        while (xml.nextElement()) {
            if (xml.isAt("sheet") && worksheets.containsKey(xml.attribute("id"))) {
                String name = XmlCursor.unescaped(xml.attribute("name"));
                budget.take(BYTES_PER_SHEET + 2L * name.length());
                boolean hidden = xml.attribute("state").toLowerCase(Locale.ROOT).contains("hidden");
                sheets.add(new XlsxSheet(this, name, hidden, requireNonNull(worksheets.remove(xml.attribute("id")))));
            } else if (xml.isAt("workbookPr")) {
                countsFrom1904 |= xml.flag("date1904");
            } else if (xml.isAt("calcPr")) {
                asksToBeCalculated = xml.flag("fullCalcOnLoad");
            } else if (xml.isAt("fileVersion")) {
                isFromSpreadsheet |= xml.attribute("appName").equals("Calc");
            }
        }
        if (sheets.isEmpty()) {
            throw new IOException("there is no sheet");
        }
    }

    private void readStrings(XmlCursor xml) throws XMLStreamException {
        while (xml.nextElement()) {
            if (xml.isAt("si")) {
                String text = SourceRow.strip(xml.richText());
                budget.take(BYTES_PER_STRING + 2L * text.length());
                strings.add(text);
            }
        }
    }
}
