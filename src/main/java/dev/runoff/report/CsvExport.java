package dev.runoff.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a table as CSV (RFC 4180) in UTF-8. */
public final class CsvExport {
    private static final String FORMULA_STARTS = "=+-@";

    /** A spreadsheet that is set to semicolons or tabs starts a cell at each, whatever the quotes say. */
    private static final Pattern FORMULA_AFTER_BREAK = Pattern.compile("[;\t\r\n](?=[ \"]*+[=+@-])");

    private static final QuoteStrategy AROUND_OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    };

    private CsvExport() {}

    public static void write(FlatTable table, OutputStream out) throws IOException {
        if (!table.labels().allMatch(StandardCharsets.US_ASCII.newEncoder()::canEncode)) {
            // Without the mark Excel misreads such labels; with it, some programs misread the first header.
            out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        }
        CsvWriter csv =
                CsvWriter.builder().quoteStrategy(AROUND_OTHER_SEPARATORS).build(out, StandardCharsets.UTF_8);
        csv.writeRecord(table.header());
        table.rows(row -> csv.writeRecord(written(row)));
        csv.flush();
    }

    private static List<String> written(List<@Nullable Object> row) {
        List<String> cells = new ArrayList<>(row.size());
        for (Object cell : row) {
            cells.add(
                    cell instanceof Double number
                            ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                            : inert(Objects.toString(cell, "")));
        }
        return cells;
    }

    /** CSV has no types, so only an apostrophe keeps a spreadsheet from running a label as a formula. */
    private static String inert(String text) {
        String start = text.stripLeading();
        boolean runs = !start.isEmpty()
                && (FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 || Character.isISOControl(text.charAt(0)));
        return (runs ? "'" : "") + FORMULA_AFTER_BREAK.matcher(text).replaceAll("$0'");
    }
}
