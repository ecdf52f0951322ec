package dev.runoff.table.source;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Checks what the workbook parser takes on trust. It would make room for every column or shared string up to the one
 * that a cell names, and take minutes over a number of a million digits.
 */
final class CellSurvey {
    private static final int LETTERS_OF_LAST_COLUMN = 3;

    private final XMLInputFactory factory = new InputFactoryImpl();
    private final Limits limits;
    private long sharedStrings;
    private long lastSharedString = -1;
    private boolean hasFormulaText;

    CellSurvey(Limits limits) {
        this.limits = limits;
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    /** Reads one part of the archive as far as it is XML, and calls {@code rowEnded} after each row of a sheet. */
    void read(InputStream part, Runnable rowEnded) throws IOException {
        long stringsBefore = sharedStrings;
        String cellType = null;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(part);
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    cellType = started(xml, cellType);
                } else if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("row")
                        && sharedStrings == stringsBefore) {
                    rowEnded.run();
                }
            }
        } catch (XMLStreamException notXml) {
            // If the part is needed, the parser stops at the same place.
            if (cellType != null) {
                throw new IOException("a sheet is damaged", notXml);
            }
        }
    }

    void checkSharedStrings() throws IOException {
        if (lastSharedString >= sharedStrings) {
            throw new IOException("a cell names a shared string that does not exist");
        }
    }

    /**
     * Whether some formula has text as its saved value. The parser does not tell an empty text from a value that was
     * never worked out, and a program that works out no formulas saves no text.
     */
    boolean hasFormulaText() {
        return hasFormulaText;
    }

    /** Returns the type of the cell that is open after this element, or null before the first cell. */
    private @Nullable String started(XMLStreamReader xml, @Nullable String cellType)
            throws XMLStreamException, IOException {
        String name = xml.getLocalName();
        if (name.equals("c")) {
            String reference = requireNonNullElse(xml.getAttributeValue(null, "r"), "");
            if (reference.chars().filter(Character::isLetter).count() > LETTERS_OF_LAST_COLUMN) {
                throw new IOException("a cell lies beyond the last column");
            }
            String type = requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
            hasFormulaText |= type.equals("str");
            return type;
        }
        if (name.equals("si")) {
            sharedStrings++;
        } else if (name.equals("v") && "n".equals(cellType)) {
            Limits.require(
                    xml.getElementText().length(),
                    limits.numberLength(),
                    "",
                    "characters in a number of the workbook",
                    "number-length");
        } else if (name.equals("v") && "s".equals(cellType)) {
            String index = xml.getElementText();
            lastSharedString = index.isEmpty() ? lastSharedString : Math.max(lastSharedString, Long.parseLong(index));
        }
        return cellType;
    }
}
