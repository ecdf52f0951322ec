package dev.runoff.table.source.xlsx;

import dev.runoff.table.source.MemoryBudget;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** What the styles of a workbook say about the meaning of a cell, by the style's number. */
final class CellStyles {
    private static final int BYTES_PER_ENTRY = 80;
    private static final int LONGEST_FORMAT = 255;
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].");
    private static final Pattern DATE = Pattern.compile("(?is)yy|mmm|d.?m|m.?d");

    private final BitSet dates = new BitSet();
    private final BitSet percentages = new BitSet();
    private final BitSet italics = new BitSet();

    void read(XmlCursor xml, MemoryBudget budget) throws XMLStreamException {
        Map<Integer, String> codes = new HashMap<>();
        BitSet italicFonts = new BitSet();
        String section = "";
        int font = -1;
        int style = -1;
        while (xml.nextElement()) {
            if (xml.depth() == 2) {
                section = Stream.of("numFmts", "fonts", "cellXfs")
                        .filter(xml::isAt)
                        .findFirst()
                        .orElse("");
            } else if (section.equals("numFmts") && xml.isAt("numFmt")) {
                String code = xml.attribute("formatCode");
                code = code.substring(0, Math.min(code.length(), LONGEST_FORMAT));
                budget.take(BYTES_PER_ENTRY + 2L * code.length());
                codes.put(xml.number("numFmtId", 0), LITERAL.matcher(code).replaceAll(""));
            } else if (section.equals("fonts") && xml.isAt("font")) {
                font++;
            } else if (section.equals("fonts") && xml.isAt("i")) {
                italicFonts.set(font, xml.attribute("val").isEmpty() || xml.flag("val"));
            } else if (section.equals("cellXfs") && xml.isAt("xf")) {
                int format = xml.number("numFmtId", 0);
                String code = codes.getOrDefault(format, "");
                dates.set(++style, isBuiltInDate(format) || DATE.matcher(code).find());
                percentages.set(style, format == 9 || format == 10 || code.contains("%"));
                italics.set(style, italicFonts.get(Math.max(0, xml.number("fontId", 0))));
            }
        }
    }

    boolean isDate(int style) {
        return dates.get(style);
    }

    boolean isPercentage(int style) {
        return percentages.get(style);
    }

    boolean isItalic(int style) {
        return italics.get(style);
    }

    /** The date formats of ECMA-376, part 1, 18.8.30, the East Asian ones included. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    }
}
