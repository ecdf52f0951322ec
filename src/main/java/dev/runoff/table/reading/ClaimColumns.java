package dev.runoff.table.reading;

import dev.runoff.recipe.Source;
import dev.runoff.recipe.Split;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.claims.ClaimBook;
import dev.runoff.table.claims.ClaimFeed;
import dev.runoff.table.claims.ClaimGroup;
import dev.runoff.table.claims.ClaimRecord;
import dev.runoff.table.layout.ListingRecord;
import dev.runoff.table.layout.RecordColumns;
import dev.runoff.table.segment.SegmentName;
import dev.runoff.table.source.CellMemo;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SourceRow;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Passes the records of a listing on to the book of claims. */
final class ClaimColumns {
    private static final Set<String> NO_EVENT = Set.of("0", "-", "–", "n", "no", "nein", "non", "false");

    final @Nullable Condition closedWhen;
    private final ClaimBook book;
    private final ClaimFeed feed;
    private final ClaimRecord claim;
    private final List<MeasureColumns> measures;
    private final int number;
    private final int event;
    private final CellMemo<Boolean> events;
    private final IdentityHashMap<SegmentName, ClaimGroup> groups = new IdentityHashMap<>();

    ClaimColumns(
            int position,
            Source source,
            List<MeasureColumns> measures,
            RecordColumns.Lookup lookup,
            ClaimBook book,
            MemoryBudget budget) {
        Map<String, List<String>> closed = source.closedWhen();
        Split split = source.split();
        this.book = book;
        this.measures = measures;
        this.closedWhen = closed == null ? null : new Condition(closed, "closedWhen", lookup, budget);
        this.number = lookup.column("claim", source.claim());
        this.event = lookup.column("split/event", split == null ? null : split.event());
        this.events = new CellMemo<>(budget, event);
        this.feed = new ClaimFeed(
                position,
                measures.stream()
                        .map(one -> new ClaimFeed.Slot(one.quantity, one.measure.cumulates(), one.control))
                        .toList(),
                closed != null,
                split);
        this.claim = new ClaimRecord(feed);
        book.register(feed);
    }

    /** Adds the record that the measures have just read. */
    void add(SegmentName segment, ListingRecord record, double rate) {
        claim.isTaken = false;
        for (int slot = 0; slot < measures.size(); slot++) {
            claim.amounts[slot] = measures.get(slot).amount;
            claim.isTaken |= measures.get(slot).takes;
        }
        claim.rate = rate;
        claim.isClosed = closedWhen != null && closedWhen.holds(record.cells);
        for (int slot = 0; slot < measures.size() && claim.isClosed; slot++) {
            claim.amounts[slot] = measures.get(slot).lacksBalance() ? 0 : claim.amounts[slot];
        }
        claim.hasEvent = event >= 0 && events.get(record.cells, this::namesEvent);
        ClaimGroup group = groups.get(segment);
        if (group == null) {
            group = book.group(feed, segment);
            groups.put(segment, group);
        }
        book.add(group, record, number, claim);
    }

    /** Whether the record that was added last leaves an open claim's case reserve blank. */
    boolean lacksBalance() {
        for (MeasureColumns measure : measures) {
            if (!claim.isClosed && measure.lacksBalance()) {
                return true;
            }
        }
        return false;
    }

    private boolean namesEvent(SourceRow row) {
        String text = LabelText.folded(row.cell(event));
        return text.equals("x") || !(AmountReader.isPlaceholder(text) || NO_EVENT.contains(text));
    }
}
