package dev.runoff.table.source;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.work.Limits;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Opens an xlsx workbook at the sheet that holds the data. */
final class Workbooks {
    private Workbooks() {}

    /** The named sheet, or else the only visible one in which {@code holdsTable} finds a table. */
    static Rows open(byte[] bytes, @Nullable String name, Predicate<Rows> holdsTable, Limits limits, Budget budget) {
        CellSurvey survey = parsed(() -> Archive.survey(bytes, limits, budget));
        // It lives in memory, so there is nothing to close.
        ReadableWorkbook workbook =
                parsed(() -> new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true)));
        Function<Sheet, Rows> rows = sheet -> new SheetRows(sheet, workbook.isDate1904(), survey.hasFormulaText());
        List<Sheet> sheets =
                workbook.getSheets().filter(sheet -> sheet.getName() != null).toList();
        if (name != null) {
            return rows.apply(named(sheets, name));
        }
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        List<Sheet> candidates = visible.size() == 1
                ? visible
                : visible.stream()
                        .filter(sheet -> holdsTable.test(rows.apply(sheet)))
                        .toList();
        if (candidates.size() != 1) {
            throw Refusal.invalid(
                    "/sheet",
                    candidates.isEmpty()
                            ? "no visible sheet has the header row that the settings describe; set sheet to one of "
                                    + names(sheets)
                            : "several sheets hold a table; set sheet to one of " + names(candidates));
        }
        return rows.apply(candidates.get(0));
    }

    /** Runs a step of the parser, which meets a damaged file with exceptions of every kind. */
    static <T> T parsed(Callable<T> step) {
        try {
            return step.call();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (Exception damaged) {
            throw Refusal.invalid(
                    "",
                    "the file is a zip archive, but not an xlsx workbook that can"
                            + " be read; save it again as xlsx or CSV");
        }
    }

    private static Sheet named(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "/sheet", "no sheet is named " + Words.quote(name) + "; the sheets are " + names(sheets)));
    }

    private static String names(List<Sheet> sheets) {
        return Words.list(
                sheets.stream().map(sheet -> Words.quote(sheet.getName())).toList());
    }
}
