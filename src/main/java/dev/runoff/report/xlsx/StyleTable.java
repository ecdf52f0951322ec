package dev.runoff.report.xlsx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers the styles that a workbook uses, and lists them as its part styles.xml. */
final class StyleTable {
    private static final int FIRST_OWN_FORMAT = 164;
    private static final Map<String, Integer> BUILT_IN_FORMATS = Map.of(CellStyle.GENERAL, 0, "@", 49);

    /** Every workbook starts with these two, whether it uses them or not. */
    private static final List<String> FIXED_FILLS = List.of(
            "<fill><patternFill patternType=\"none\"/></fill>", "<fill><patternFill patternType=\"gray125\"/></fill>");

    private static final List<String> BORDERS = List.of(
            "<border><left/><right/><top/><bottom/><diagonal/></border>",
            "<border><left/><right/><top style=\"thin\"><color rgb=\"FF000000\"/></top><bottom/><diagonal/></border>");

    private final Map<CellStyle, Integer> numbers = new LinkedHashMap<>(Map.of(CellStyle.PLAIN, 0));

    int numberOf(CellStyle style) {
        return numbers.computeIfAbsent(style, added -> numbers.size());
    }

    String xml() {
        List<String> codes = new ArrayList<>();
        List<String> fonts = new ArrayList<>();
        List<String> fills = new ArrayList<>(FIXED_FILLS);
        List<String> styles = new ArrayList<>();
        for (CellStyle style : numbers.keySet()) {
            Integer builtIn = BUILT_IN_FORMATS.get(style.format());
            styles.add("<xf numFmtId=\"" + (builtIn != null ? builtIn : FIRST_OWN_FORMAT + place(codes, style.format()))
                    + "\" fontId=\"" + place(fonts, font(style.font()))
                    + "\" fillId=\"" + (style.fill() == null ? 0 : place(fills, fill(style.fill())))
                    + "\" borderId=\"" + (style.ruled() ? 1 : 0)
                    + "\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\""
                    + " applyAlignment=\"1\"><alignment " + style.alignment().attributes + "/></xf>");
        }
        List<String> formats = codes.stream()
                .map(code -> "<numFmt numFmtId=\"" + (FIRST_OWN_FORMAT + codes.indexOf(code)) + "\" formatCode=\""
                        + Xml.escaped(code) + "\"/>")
                .toList();
        return Xml.DECLARATION + "<styleSheet xmlns=\"" + Xml.SPREADSHEET + "\">"
                + list("numFmts", formats)
                + list("fonts", fonts)
                + list("fills", fills)
                + list("borders", BORDERS)
                + list("cellStyleXfs", List.of("<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/>"))
                + list("cellXfs", styles)
                + list("cellStyles", List.of("<cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>"))
                + "</styleSheet>";
    }

    private static int place(List<String> known, String entry) {
        if (!known.contains(entry)) {
            known.add(entry);
        }
        return known.indexOf(entry);
    }

    private static String font(CellStyle.Font font) {
        return "<font>" + (font.bold() ? "<b/>" : "") + (font.italic() ? "<i/>" : "")
                + (font.struck() ? "<strike/>" : "") + "<sz val=\"" + font.points() + "\"/><color rgb=\"FF"
                + font.colour() + "\"/><name val=\"Arial\"/></font>";
    }

    private static String fill(String colour) {
        return "<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FF" + colour + "\"/></patternFill></fill>";
    }

    private static String list(String name, List<String> entries) {
        return entries.isEmpty()
                ? ""
                : "<" + name + " count=\"" + entries.size() + "\">" + String.join("", entries) + "</" + name + ">";
    }
}
