package dev.runoff.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.runoff.estimate.Reserve;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the summary as CSV (RFC 4180) in UTF-8. */
public final class CsvExport {
    private static final String FORMULA_STARTS = "=+-@";

    private CsvExport() {}

    public static void write(Report report, OutputStream out) throws IOException {
        if (hasLabelBeyondAscii(report)) {
            // Without the mark Excel misreads such labels; with it, some programs misread the first header.
            out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        }
        Summary summary = new Summary(report);
        CsvWriter csv = CsvWriter.builder().build(out, StandardCharsets.UTF_8);
        csv.writeRecord(written(summary.header()));
        summary.rows(
                warning -> warning.code() + ": " + warning.message(), (row, isTotal) -> csv.writeRecord(written(row)));
        csv.flush();
    }

    private static boolean hasLabelBeyondAscii(Report report) {
        return Stream.concat(
                        report.entries().stream().map(Report.Entry::key),
                        report.estimates()
                                .flatMap(estimate -> estimate.origins().stream())
                                .map(Reserve::origin))
                .anyMatch(label ->
                        label != null && !StandardCharsets.US_ASCII.newEncoder().canEncode(label));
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
        return runs ? "'" + text : text;
    }
}
