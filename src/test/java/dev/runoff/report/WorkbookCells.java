package dev.runoff.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.report.layout.Tab;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The cells of a workbook, with their formulas and fonts, whether Runoff or LibreOffice wrote it. */
public record WorkbookCells(Map<String, byte[]> parts, Map<String, Sheet> sheets) {
    private static final Pattern CHARACTER_CODE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A cell, whose value is a String or a Double. */
    public record Cell(int row, int column, Object value, String formula, boolean italic, boolean struck) {
        public double number() {
            return (Double) value;
        }

        public String address() {
            return Tab.address(row, column);
        }
    }

    public record Sheet(String path, List<Cell> cells, int frozenRows) {
        public Cell at(int row, int column) {
            return cells.stream()
                    .filter(cell -> cell.row == row && cell.column == column)
                    .findFirst()
                    .orElse(new Cell(row, column, null, null, false, false));
        }

        public List<Object> column(int column) {
            return cells.stream()
                    .filter(cell -> cell.column == column)
                    .map(Cell::value)
                    .toList();
        }

        public List<Cell> row(int row) {
            return cells.stream().filter(cell -> cell.row == row).toList();
        }

        /** The first cell with this text, from a row on. */
        public Cell find(String text, int fromRow) {
            return cells.stream()
                    .filter(cell -> cell.row >= fromRow && text.equals(cell.value))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no cell holds " + text));
        }

        /** The cell under a header and beside a label, in the first such table from a row on. */
        public Cell at(String label, String header, int fromRow) {
            Cell top = find(header, fromRow);
            return at(find(label, top.row + 1).row, top.column);
        }

        public Cell at(String label, String header) {
            return at(label, header, 2);
        }
    }

    public static WorkbookCells of(byte[] file) {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            Map<String, byte[]> parts = new LinkedHashMap<>();
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
            return new WorkbookCells(parts, sheets(parts));
        } catch (IOException broken) {
            throw new AssertionError(broken);
        }
    }

    public Sheet sheet(String name) {
        assertThat(sheets.keySet()).contains(name);
        return sheets.get(name);
    }

    private static Map<String, Sheet> sheets(Map<String, byte[]> parts) {
        Map<String, String> paths = new HashMap<>();
        all(xml(parts.get("xl/_rels/workbook.xml.rels")), "Relationship")
                .forEach(link -> paths.put(link.getAttribute("Id"), "xl/" + link.getAttribute("Target")));
        List<String> shared = Stream.ofNullable(parts.get("xl/sharedStrings.xml"))
                .flatMap(part -> all(xml(part), "si").stream())
                .map(Element::getTextContent)
                .toList();
        Element styles = xml(parts.get("xl/styles.xml"));
        List<Element> fonts = all(all(styles, "cellXfs").get(0), "xf").stream()
                .map(style -> all(styles, "font").get(Integer.parseInt(style.getAttribute("fontId"))))
                .toList();
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        for (Element tab : all(xml(parts.get("xl/workbook.xml")), "sheet")) {
            String path = paths.get(tab.getAttribute("r:id"));
            Element sheet = xml(parts.get(path));
            List<Cell> cells = new ArrayList<>();
            all(sheet, "c").stream()
                    .filter(Element::hasChildNodes)
                    .forEach(cell -> cells.add(cell(cell, shared, fonts)));
            int frozen = all(sheet, "pane").stream()
                    .mapToInt(pane -> Integer.parseInt("0" + pane.getAttribute("ySplit")))
                    .sum();
            sheets.put(tab.getAttribute("name"), new Sheet(path, cells, frozen));
        }
        return sheets;
    }

    private static Cell cell(Element cell, List<String> shared, List<Element> fonts) {
        String address = cell.getAttribute("r");
        String saved = text(cell, "v");
        Object value = switch (cell.getAttribute("t")) {
            case "inlineStr" -> decoded(cell.getTextContent());
            case "s" -> decoded(shared.get(Integer.parseInt(saved)));
            case "e", "str" -> saved;
            default -> saved == null ? null : Double.valueOf(saved);
        };
        Element font = fonts.get(Integer.parseInt("0" + cell.getAttribute("s")));
        return new Cell(
                Integer.parseInt(address.replaceAll("\\D", "")) - 1,
                address.replaceAll("\\d", "").chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1,
                value,
                text(cell, "f"),
                text(font, "i") != null,
                text(font, "strike") != null);
    }

    private static String decoded(String text) {
        return CHARACTER_CODE
                .matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static String text(Element parent, String name) {
        return all(parent, name).stream()
                .map(Element::getTextContent)
                .findFirst()
                .orElse(null);
    }

    private static List<Element> all(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(k -> (Element) nodes.item(k))
                .toList();
    }

    private static Element xml(byte[] part) {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(part))
                    .getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException malformed) {
            throw new AssertionError(malformed);
        }
    }
}
