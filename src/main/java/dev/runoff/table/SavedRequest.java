package dev.runoff.table;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.source.CellMark;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.RowStream;
import dev.runoff.table.source.SourceFile;
import dev.runoff.table.source.SourceRow;
import dev.runoff.table.source.xlsx.WorkbookIntake;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The request that the service keeps in each workbook that it writes.
 *
 * @param route such as /v1/reviews
 * @param edited whether cells were changed after the export, so that the workbook's figures differ from the request's
 */
public record SavedRequest(String route, byte[] json, boolean edited) {
    /** Column A holds a key. The rows "route" and "json" are joined; each "check" has a formula and its first result. */
    public static final String SHEET = WorkbookIntake.REQUEST_SHEET;

    private static final double TOLERANCE = 1e-9;

    static Optional<SavedRequest> in(SourceFile file, MemoryBudget budget) {
        return file.sheets().stream()
                .filter(sheet -> SHEET.equals(sheet.name()))
                .findFirst()
                .map(sheet -> read(sheet.rows(), budget));
    }

    private static SavedRequest read(RowStream rows, MemoryBudget budget) {
        String route = "";
        StringBuilder json = new StringBuilder();
        boolean edited = false;
        for (SourceRow row = rows.next(); row != null; row = rows.next()) {
            switch (row.cell(0)) {
                case "route" -> route = row.cell(1);
                case "json" -> {
                    budget.take(4L * row.cell(1).length());
                    json.append(row.cell(1).replaceFirst("^#", ""));
                }
                case "check" -> edited |= differs(row);
                default -> {}
            }
        }
        if (route.isEmpty() || json.isEmpty()) {
            throw Refusal.invalid(
                    "",
                    "the sheet " + Words.quote(SHEET) + " has been changed, and holds no request any more; remove it");
        }
        return new SavedRequest(route, json.toString().getBytes(StandardCharsets.UTF_8), edited);
    }

    private static boolean differs(SourceRow check) {
        if (!check.is(CellMark.NUMBER, 1) || !check.is(CellMark.NUMBER, 2)) {
            return !check.is(CellMark.UNCALCULATED, 1);
        }
        double now = Double.parseDouble(check.cell(1));
        double written = Double.parseDouble(check.cell(2));
        return Math.abs(now - written) > TOLERANCE * Math.max(1, Math.abs(written));
    }
}
