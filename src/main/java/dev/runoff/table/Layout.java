package dev.runoff.table;

import dev.runoff.table.source.Rows;
import java.util.List;

/** A way in which a table holds triangles. */
interface Layout {
    /** The header is looked for in this many rows that are not blank. */
    int HEADER_ROWS = 100;

    /** The id of a triangle that is alone in its file. */
    List<String> ONLY_GROUP = List.of("triangle");

    /** Whether the rows have a header of this layout. It leaves no trace in the reading. */
    boolean recognises(Rows rows);

    void read(Rows rows, Ledger ledger);
}
