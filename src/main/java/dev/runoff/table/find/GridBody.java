package dev.runoff.table.find;

import dev.runoff.table.source.SourceRow;
import java.util.List;

/**
 * The rows of one grid below its header.
 *
 * @param ordered whether the labels are periods or numbers, which have an order of their own
 * @param labels what tells this grid from others under the same header
 */
public record GridBody(List<SourceRow> origins, boolean ordered, List<OtherRow> others, List<String> labels) {
    public record OtherRow(SourceRow row, Role role) {}

    public enum Role {
        TOTAL,
        /** All earlier origins in one row. */
        PRIOR,
        /** Factors, averages, checks and the like. */
        WORKING,
        NO_AMOUNT,
        /** Amounts that may belong to the triangle, under a label that is no origin. */
        STRAY
    }
}
