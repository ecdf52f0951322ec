package dev.runoff.table.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sheet of a workbook, or the whole of a text file. */
public interface SourceSheet {
    /** Null for a text file. */
    @Nullable
    String name();

    boolean isHidden();

    /** The first rows from row {@code firstRow} on, as many as {@code mostBytes} of memory hold. */
    SheetHead head(int firstRow, long mostBytes);

    /** All rows. A text file gives those below its head only once, and none above. */
    RowStream rows();

    /** Gives back the memory of the rows of a head that are needed no more. */
    void release(List<SourceRow> rows);
}
