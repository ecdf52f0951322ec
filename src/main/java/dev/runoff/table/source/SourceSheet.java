package dev.runoff.table.source;

import dev.runoff.work.Deadline;
import java.util.List;
import java.util.function.Consumer;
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

    /** Stands at each row down to {@code lastRow}, one after the other, though not always on this thread. */
    default void scan(int lastRow, Consumer<RowCursor> take) {
        RowStream rows = rows();
        for (SourceRow row = rows.next(); row != null && row.number() <= lastRow; row = rows.next()) {
            Deadline.check();
            take.accept(RowCursor.of(row));
        }
    }

    /** The same, when nothing will be asked of the sheet afterwards. */
    default void scanLast(int lastRow, Consumer<RowCursor> take) {
        scan(lastRow, take);
    }

    /** Gives back the memory of the rows of a head that are needed no more. */
    void release(List<SourceRow> rows);
}
