package dev.runoff.report.xlsx;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** The names and the escaping of a workbook's XML. */
final class Xml {
    static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    static final String SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    /** What a spreadsheet reads as the character with that code, as _x0041_ for A. */
    static final Pattern CHARACTER_CODE = Pattern.compile("_[xX]\\p{XDigit}{1,4}_");

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Xml() {}

    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Appends a cell's text so that a spreadsheet shows exactly it, also where XML cannot hold a character. */
    static void appendText(String text, StringBuilder xml) {
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            if (point == '&') {
                xml.append("&amp;");
            } else if (point == '<') {
                xml.append("&lt;");
            } else if (point == '>') {
                xml.append("&gt;");
            } else if (!isWritable(point) || (point == '_' && startsCode(text, at))) {
                xml.append("_x").append(HEX.toHexDigits((char) point)).append('_');
            } else {
                xml.appendCodePoint(point);
            }
            at += Character.charCount(point);
        }
    }

    /** A carriage return is left out, because an XML parser turns it into a line feed. */
    static boolean isWritable(int point) {
        return point == '\t'
                || point == '\n'
                || (point >= ' ' && point < Character.MIN_SURROGATE)
                || (point > Character.MAX_SURROGATE && point != 0xFFFE && point != 0xFFFF);
    }

    /** The closing underscore may also be the one that opens the code of an unwritable character. */
    private static boolean startsCode(String text, int at) {
        StringBuilder ahead = new StringBuilder();
        text.substring(at, Math.min(text.length(), at + 7))
                .codePoints()
                .forEach(point -> ahead.appendCodePoint(isWritable(point) ? point : '_'));
        return CHARACTER_CODE.matcher(ahead).lookingAt();
    }
}
