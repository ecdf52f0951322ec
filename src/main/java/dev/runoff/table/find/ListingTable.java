package dev.runoff.table.find;

import dev.runoff.table.cell.LabelText;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.SourceRow;
import java.util.List;

/**
 * A table with a header of names, and one record a row.
 *
 * @param header without the cells of any table beside it
 * @param range open at the bottom if the listing runs on below the head of the sheet
 * @param sample its first records
 */
public record ListingTable(List<String> titles, CellRange range, SourceRow header, List<SourceRow> sample)
        implements FoundTable {
    public static final int SAMPLE_ROWS = 2000;

    @Override
    public int findColumn(String name) {
        List<Integer> found = LabelText.columnsNamed(header, name);
        return found.size() == 1 ? found.get(0) : -1;
    }

    public boolean hasColumns(List<String> names) {
        return names.stream()
                .noneMatch(name -> LabelText.columnsNamed(header, name).isEmpty());
    }
}
