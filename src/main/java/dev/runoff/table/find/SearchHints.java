package dev.runoff.table.find;

import dev.runoff.recipe.Orientation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the settings and the file tell of the tables to be found.
 *
 * @param keyColumns the names that the header of a listing must have, origin first; none when grids are wanted
 * @param otherColumns the further names that the settings give
 * @param keepsRepeats whether an origin that comes again in a grid is to be added to the first, and starts no new table
 * @param takesOneColumn whether a grid of a single age counts, where there is no other
 */
public record SearchHints(
        @Nullable String origin,
        @Nullable String exposure,
        List<String> keyColumns,
        List<String> otherColumns,
        @Nullable Orientation orientation,
        boolean keepsRepeats,
        boolean takesOneColumn) {

    /** For a grid whose rows and columns have been exchanged. */
    SearchHints turned() {
        return new SearchHints(origin, exposure, List.of(), List.of(), Orientation.ORIGINS_DOWN, keepsRepeats, true);
    }
}
