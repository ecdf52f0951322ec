package dev.runoff.table.layout;

import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.source.CellAddress;
import dev.runoff.table.source.RowCursor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record of a listing, with its place in a triangle. It is reused from row to row. */
public final class ListingRecord {
    public RowCursor cells;
    public Group group = new Group(List.of(), 0);
    public NamedPeriod origin = NamedPeriod.numbered(0);

    /** Null in a listing by age, or of exposures alone. */
    public @Nullable NamedPeriod valuation;

    /** The time of day of the valuation, or 0. */
    public int seconds;

    /** In twelfths, in a listing by age. */
    public int age;

    final RecordColumns columns;

    /** The values of the groupBy columns, numbered from 0 in the order of the file. */
    public record Group(List<String> names, int index) {}

    ListingRecord(RecordColumns columns) {
        this.columns = columns;
        this.cells = RowCursor.of(columns.header());
    }

    public CellAddress place(int column) {
        return new CellAddress(cells.number(), column);
    }

    public CellAddress originPlace() {
        return place(columns.origin());
    }

    public CellAddress groupPlace() {
        return place(columns.groups().isEmpty() ? 0 : columns.groups().get(0));
    }
}
