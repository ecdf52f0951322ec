package dev.runoff.table.source.xlsx;

import dev.runoff.table.source.RowStream;
import dev.runoff.table.source.SheetHead;
import dev.runoff.table.source.SourceRow;
import dev.runoff.table.source.SourceSheet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. It is unpacked afresh for each reading. */
final class XlsxSheet implements SourceSheet {
    private final XlsxFile workbook;
    private final String name;
    private final boolean hidden;
    private final String part;
    private @Nullable SheetSurvey survey;

    XlsxSheet(XlsxFile workbook, String name, boolean hidden, String part) {
        this.workbook = workbook;
        this.name = name;
        this.hidden = hidden;
        this.part = part;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isHidden() {
        return hidden;
    }

    @Override
    public SheetHead head(int firstRow, long mostBytes) {
        return SheetHead.read(rows(), firstRow, mostBytes, workbook.budget);
    }

    @Override
    public RowStream rows() {
        return WorkbookArchive.parsed(() -> {
            if (survey == null) {
                survey = SheetSurvey.of(workbook.archive.open(part), workbook.budget);
            }
            return new SheetReader(workbook, survey, workbook.archive.open(part));
        });
    }

    @Override
    public void release(List<SourceRow> rows) {
        rows.forEach(row -> workbook.budget.release(row.bytes()));
    }
}
