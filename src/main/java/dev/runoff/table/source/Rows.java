package dev.runoff.table.source;

import org.jspecify.annotations.Nullable;

/** The rows of a file, read once from top to bottom. */
public interface Rows {
    /** The next row that is not blank, or null at the end. */
    @Nullable
    Row next();

    /** The format in words. It is complete only after the last row. */
    String format();

    /** Whether commas part the cells, which makes a decimal comma unlikely. */
    default boolean isCommaSeparated() {
        return false;
    }
}
