package dev.runoff.table.source;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Words;
import dev.runoff.work.Deadline;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook. Formulas give their saved values, and dates are written as in ISO 8601. */
final class SheetRows implements Rows {
    private static final int LONGEST_PLAIN_SCALE = 40;
    private static final int LAST_SERIAL_DAY = 2_958_465;

    private final String name;
    private final LocalDate dayZero;
    private final boolean hasFormulaText;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    SheetRows(Sheet sheet, boolean countsFrom1904, boolean hasFormulaText) {
        this.hasFormulaText = hasFormulaText;
        this.name = sheet.getName();
        this.dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        this.rows = Workbooks.parsed(() -> sheet.openStream().iterator());
    }

    @Override
    public @Nullable Row next() {
        while (Workbooks.parsed(rows::hasNext)) {
            Deadline.check();
            Row row = Workbooks.parsed(() -> converted(rows.next()));
            if (row.width() > 0) {
                return row;
            }
        }
        return null;
    }

    @Override
    public String format() {
        return "the sheet " + Words.quote(name) + " of an xlsx workbook";
    }

    private Row converted(org.dhatim.fastexcel.reader.Row source) {
        String[] cells = new String[source.getCellCount()];
        BitSet numeric = new BitSet();
        for (int column = 0; column < cells.length; column++) {
            Cell cell = source.getCell(column);
            if (cell == null) {
                cells[column] = "";
            } else if (cell.getValue() instanceof BigDecimal number) {
                boolean isDate = isDate(cell) && number.signum() > 0 && number.doubleValue() <= LAST_SERIAL_DAY;
                cells[column] =
                        isDate ? dayZero.plusDays((long) number.doubleValue()).toString() : written(number);
                numeric.set(column, !isDate);
            } else if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
                cells[column] = hasFormulaText && cell.getRawValue() != null ? "" : "=" + cell.getFormula();
            } else {
                cells[column] =
                        Row.strip(cell.getValue() == null ? Objects.toString(cell.getRawValue(), "") : cell.getText());
            }
        }
        return new Row(source.getRowNum(), cells, numeric);
    }

    private static String written(BigDecimal number) {
        return Math.abs(number.scale()) > LONGEST_PLAIN_SCALE
                ? number.toString()
                : number.stripTrailingZeros().toPlainString();
    }

    private boolean isDate(Cell cell) {
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        // The built-in date formats of ECMA-376, part 1, 18.8.30, the East Asian ones included.
        if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return true;
        }
        String format = cell.getDataFormatString();
        return format != null
                && dateFormats.computeIfAbsent(
                        format,
                        code -> code.replaceAll("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].", "")
                                .matches("(?is).*(yy|mmm|d.?m|m.?d).*"));
    }
}
