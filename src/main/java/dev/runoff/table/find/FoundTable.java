package dev.runoff.table.find;

import dev.runoff.table.source.CellRange;
import java.util.List;

/** A table on a sheet. */
public sealed interface FoundTable permits GridTable, ListingTable {
    /** The texts by which a reader might call it, the likeliest first. */
    List<String> titles();

    CellRange range();

    /** The one column with this name, or else -1. */
    int findColumn(String name);
}
