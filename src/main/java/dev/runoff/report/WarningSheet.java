package dev.runoff.report;

import dev.runoff.findings.codes.Severity;
import dev.runoff.problem.Problem;
import dev.runoff.report.TableSheet.Column;
import dev.runoff.report.layout.Tab;
import dev.runoff.report.xlsx.CellStyle;
import dev.runoff.report.xlsx.CellStyle.Alignment;
import dev.runoff.report.xlsx.XlsxWriter;
import dev.runoff.triangle.CellLabel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists the problems and warnings of a review or a portfolio. */
final class WarningSheet {
    private static final CellStyle WRAPPED = CellStyle.PLAIN.aligned(Alignment.PARAGRAPH);

    private final TableSheet sheet;

    /** @param part the header for what a warning concerns */
    WarningSheet(XlsxWriter workbook, Tab tab, String part) {
        this.sheet = new TableSheet(
                workbook,
                tab,
                List.of(
                        Column.text("Kind", 10),
                        Column.text(part, 20),
                        Column.text("What it means", 90),
                        Column.text("Where", 30),
                        Column.text("Code", 28)),
                1,
                0);
    }

    void add(@Nullable String part, Severity severity, String code, String message, @Nullable List<CellLabel> cells) {
        sheet.add(
                Arrays.asList(severity == Severity.CAUTION ? "Caution" : "Note", part, message, worded(cells), code),
                column -> column == 0 && severity == Severity.CAUTION ? WRAPPED.bold() : WRAPPED);
    }

    void add(String part, Problem problem) {
        problem.errors()
                .forEach(error -> sheet.add(
                        List.of("Problem", part, error.message(), error.pointer(), problem.code()),
                        column -> WRAPPED.bold()));
    }

    void finish() {
        sheet.finish();
    }

    static @Nullable String worded(@Nullable List<CellLabel> cells) {
        return cells == null
                ? null
                : cells.stream()
                        .map(cell -> cell.origin() + " at " + cell.development())
                        .collect(Collectors.joining("; "));
    }
}
