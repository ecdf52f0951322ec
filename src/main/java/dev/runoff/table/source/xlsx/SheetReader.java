package dev.runoff.table.source.xlsx;

import dev.runoff.table.source.CellAddress;
import dev.runoff.table.source.CellMark;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.RowStream;
import dev.runoff.table.source.SourceRow;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet. A formula gives its saved result, a date is written as in ISO 8601, and a cell that is merged
 * downwards is repeated in each of its rows.
 */
final class SheetReader implements RowStream {
    static final int MOST_COLUMNS = 16_384;
    static final int LONGEST_TEXT = 1 << 20;

    private static final int LONGEST_PLAIN_SCALE = 40;
    private static final int LAST_DAY_NUMBER = 2_958_465;
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T.*)?");

    private final XlsxFile workbook;
    private final SheetSurvey survey;
    private final XmlCursor xml;
    private final LocalDate dayZero;

    /** Some libraries save every formula as 0. */
    private final boolean zerosAreUncalculated;

    private final String[] texts = new String[MOST_COLUMNS];
    private final byte[] marks = new byte[MOST_COLUMNS];
    private final Map<Integer, MergedCell> mergedByColumn = new HashMap<>();
    private int nextMerge;
    private int number;
    private int width;

    private record MergedCell(String text, int marks, int lastRow) {}

    SheetReader(XlsxFile workbook, SheetSurvey survey, XmlCursor xml) {
        this.workbook = workbook;
        this.survey = survey;
        this.xml = xml;
        this.dayZero = workbook.countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        this.zerosAreUncalculated =
                !survey.hasFormulaResult() && (workbook.asksToBeCalculated || !workbook.isFromSpreadsheet);
        Arrays.fill(texts, "");
    }

    @Override
    public @Nullable SourceRow next() {
        return WorkbookArchive.<@Nullable SourceRow>parsed(() -> {
            while (xml.nextElement()) {
                if (xml.depth() == 3 && xml.isAt("row") && readRow()) {
                    return new SourceRow(number, Arrays.copyOf(texts, width), Arrays.copyOf(marks, width), false);
                }
            }
            return null;
        });
    }

    /** Returns whether the row holds anything of its own. */
    private boolean readRow() throws XMLStreamException, IOException {
        Deadline.check();
        Arrays.fill(texts, 0, width, "");
        Arrays.fill(marks, 0, width, (byte) 0);
        width = 0;
        number = Math.max(xml.number("r", 0), Math.addExact(number, 1));
        boolean hidden = xml.flag("hidden");
        int depth = xml.depth();
        int column = -1;
        while (xml.nextWithin(depth)) {
            if (xml.isAt("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty() ? column + 1 : CellAddress.columnOf(reference);
                if (column < 0 || column >= MOST_COLUMNS) {
                    throw new IOException("a cell lies beyond the last column");
                }
                readCell(
                        column,
                        CellMark.HIDDEN.when(hidden || survey.hiddenColumns().get(column)));
            }
        }
        if (width == 0) {
            return false;
        }
        repeatMergedCells();
        return true;
    }

    private void readCell(int column, int hidden) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = Math.max(0, xml.number("s", 0));
        int common = hidden | CellMark.ITALIC.when(workbook.styles.isItalic(style));
        String formula = null;
        String value = null;
        int depth = xml.depth();
        while (xml.nextWithin(depth)) {
            if (xml.isAt("v")) {
                value = xml.text();
            } else if (xml.isAt("f")) {
                formula = xml.text();
            } else if (xml.isAt("is")) {
                value = xml.richText();
                type = "inlineStr";
            }
        }
        boolean isText = type.equals("str") || type.equals("inlineStr");
        boolean zeroFormula = formula != null && value != null && (value.equals("0") || value.equals("0.0"));
        if (formula != null
                && (value == null || (value.isEmpty() && !isText) || (zeroFormula && zerosAreUncalculated))) {
            put(column, "=" + formula, common | CellMark.UNCALCULATED.when(true));
        } else if (value != null && !value.isEmpty()) {
            switch (type) {
                case "s" -> put(column, workbook.strings.get(Integer.parseInt(value.strip())), common);
                case "b" -> put(column, value.equals("0") || value.equals("false") ? "FALSE" : "TRUE", common);
                case "d" -> put(column, ISO_DATE.matcher(value).matches() ? value.substring(0, 10) : value, common);
                case "str" -> put(column, SourceRow.strip(XmlCursor.unescaped(value)), common);
                case "inlineStr", "e" -> put(column, SourceRow.strip(value), common);
                default ->
                    putNumber(
                            column,
                            value.strip(),
                            style,
                            common | CellMark.DOUBTFUL_ZERO.when(zeroFormula && workbook.asksToBeCalculated));
            }
        }
    }

    private void putNumber(int column, String value, int style, int common) {
        Limits.require(
                value.length(),
                workbook.limits.numberLength(),
                "",
                "characters in a number of the workbook",
                "number-length");
        BigDecimal amount;
        try {
            amount = new BigDecimal(value);
        } catch (NumberFormatException notFinite) {
            put(column, value, common);
            return;
        }
        if (workbook.styles.isDate(style) && amount.signum() > 0 && amount.doubleValue() <= LAST_DAY_NUMBER) {
            put(column, dayZero.plusDays((long) amount.doubleValue()).toString(), common);
            return;
        }
        put(
                column,
                Math.abs((long) amount.scale()) > LONGEST_PLAIN_SCALE
                        ? amount.toString()
                        : amount.stripTrailingZeros().toPlainString(),
                common
                        | CellMark.NUMBER.when(true)
                        | CellMark.PERCENTAGE.when(workbook.styles.isPercentage(style))
                        | CellMark.DAYS_FROM_1904.when(workbook.countsFrom1904));
    }

    private void put(int column, String text, int cellMarks) {
        if (!text.isEmpty()) {
            texts[column] = text;
            marks[column] = (byte) cellMarks;
            width = Math.max(width, column + 1);
        }
    }

    private void repeatMergedCells() {
        mergedByColumn.values().removeIf(merged -> merged.lastRow < number);
        mergedByColumn.forEach((column, merged) -> {
            if (texts[column].isEmpty()) {
                put(column, merged.text, merged.marks | CellMark.MERGED.when(true));
            }
        });
        List<CellRange> merges = survey.merges();
        for (; nextMerge < merges.size() && merges.get(nextMerge).firstRow() <= number; nextMerge++) {
            CellRange merge = merges.get(nextMerge);
            int column = merge.firstColumn();
            if (merge.firstRow() == number && column < width) {
                mergedByColumn.put(column, new MergedCell(texts[column], marks[column], merge.lastRow()));
            }
        }
    }
}
