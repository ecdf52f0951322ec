package dev.runoff.table.source.xlsx;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the elements of one part by their local names, in which strict and transitional workbooks agree. */
final class XmlCursor {
    /** The depth of a row, a style and a run of a shared string. */
    private static final int ITEM_DEPTH = 3;

    private static final int DEEPEST = 100;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader xml;
    private final Runnable itemEnded;
    private int depth;

    XmlCursor(XMLStreamReader xml, Runnable itemEnded) {
        this.xml = xml;
        this.itemEnded = itemEnded;
    }

    /** Moves to the next element at any depth. */
    boolean nextElement() throws XMLStreamException {
        return nextWithin(0);
    }

    /** Moves to the next element inside the one that was entered at depth {@code parent}, or else to its end. */
    boolean nextWithin(int parent) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > DEEPEST) {
                    throw new XMLStreamException("the elements are nested too deeply");
                }
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT) {
                ended();
            }
        }
        return false;
    }

    int depth() {
        return depth;
    }

    boolean isAt(String name) {
        return xml.getLocalName().equals(name);
    }

    /** The attribute in any namespace, or "". */
    String attribute(String name) {
        for (int k = 0; k < xml.getAttributeCount(); k++) {
            if (xml.getAttributeLocalName(k).equals(name)) {
                return xml.getAttributeValue(k);
            }
        }
        return "";
    }

    int number(String attribute, int otherwise) {
        String text = attribute(attribute);
        return text.isEmpty() ? otherwise : Integer.parseInt(text);
    }

    boolean flag(String attribute) {
        String text = attribute(attribute);
        return text.equals("1") || text.equals("true");
    }

    /** The text of this element, which has no children. */
    String text() throws XMLStreamException {
        String text = xml.getElementText();
        ended();
        return text;
    }

    /** The text of a string item, joined from its runs and without its phonetic guide. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int item = depth;
        boolean phonetic = false;
        while (nextWithin(item)) {
            phonetic = depth == item + 1 ? isAt("rPh") : phonetic;
            if (isAt("t") && !phonetic) {
                text.append(text());
            }
            if (text.length() > SheetReader.LONGEST_TEXT) {
                throw new XMLStreamException("a text is longer than any cell");
            }
        }
        return unescaped(text.toString());
    }

    /** A workbook writes the characters that XML cannot hold as _x000D_. */
    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private void ended() {
        if (depth-- <= ITEM_DEPTH) {
            itemEnded.run();
        }
    }
}
