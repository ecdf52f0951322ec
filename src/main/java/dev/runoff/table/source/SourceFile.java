package dev.runoff.table.source;

import dev.runoff.recipe.Delimiter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An opened file. */
public interface SourceFile {
    List<SourceSheet> sheets();

    /** The format in words. It is complete only after the last row has been read. */
    String format();

    /** What parts the cells, or null for a workbook. */
    @Nullable
    Delimiter delimiter();

    /** Why the text of the rows read so far may be garbled, or null if there is no sign of that. */
    default @Nullable String encodingDoubt() {
        return null;
    }
}
