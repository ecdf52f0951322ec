package dev.runoff.table.source;

import org.jspecify.annotations.Nullable;

/** The rows of a sheet, from top to bottom. */
public interface RowStream {
    /** The next row that is not blank, or null at the end. */
    @Nullable
    SourceRow next();
}
