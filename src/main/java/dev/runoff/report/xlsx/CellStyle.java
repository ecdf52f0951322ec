package dev.runoff.report.xlsx;

import org.jspecify.annotations.Nullable;

/**
 * How a cell looks. Colours are six hexadecimal digits.
 *
 * @param format a spreadsheet's number format
 * @param ruled whether a line runs above the cell
 */
public record CellStyle(String format, Font font, @Nullable String fill, Alignment alignment, boolean ruled) {
    public static final String GENERAL = "General";
    public static final CellStyle PLAIN =
            new CellStyle(GENERAL, new Font(10, "000000", false, false, false), null, Alignment.BY_TYPE, false);

    public record Font(int points, String colour, boolean bold, boolean italic, boolean struck) {}

    /** Where the content stands in its cell. */
    public enum Alignment {
        BY_TYPE(""),
        LEFT("horizontal=\"left\""),
        INDENTED("horizontal=\"left\" indent=\"1\""),
        RIGHT("horizontal=\"right\""),
        PARAGRAPH("horizontal=\"left\" vertical=\"top\" wrapText=\"1\""),
        LEFT_WRAPPED("horizontal=\"left\" wrapText=\"1\""),
        RIGHT_WRAPPED("horizontal=\"right\" wrapText=\"1\"");

        final String attributes;

        Alignment(String attributes) {
            this.attributes = attributes;
        }
    }

    public CellStyle formatted(String newFormat) {
        return new CellStyle(newFormat, font, fill, alignment, ruled);
    }

    public CellStyle filled(String colour) {
        return new CellStyle(format, font, colour, alignment, ruled);
    }

    public CellStyle aligned(Alignment newAlignment) {
        return new CellStyle(format, font, fill, newAlignment, ruled);
    }

    public CellStyle underRule() {
        return new CellStyle(format, font, fill, alignment, true);
    }

    public CellStyle sized(int points) {
        return with(new Font(points, font.colour, font.bold, font.italic, font.struck));
    }

    public CellStyle coloured(String colour) {
        return with(new Font(font.points, colour, font.bold, font.italic, font.struck));
    }

    public CellStyle bold() {
        return with(new Font(font.points, font.colour, true, font.italic, font.struck));
    }

    public CellStyle italic() {
        return with(new Font(font.points, font.colour, font.bold, true, font.struck));
    }

    public CellStyle struck() {
        return with(new Font(font.points, font.colour, font.bold, font.italic, true));
    }

    private CellStyle with(Font newFont) {
        return new CellStyle(format, newFont, fill, alignment, ruled);
    }
}
