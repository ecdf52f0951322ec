package dev.runoff.table.claims;

import dev.runoff.recipe.Quantity;
import dev.runoff.table.cell.Decimals;

/** What a record says of its claim. It is reused from one record to the next. */
public final class ClaimRecord {
    /** One for each slot of the feed, in the record's currency, or NaN. */
    public final double[] amounts = new double[Quantity.values().length];

    public double rate = 1;
    public boolean isClosed;
    public boolean hasEvent;

    /** Whether some measure takes it. A claim without any such record is not counted. */
    public boolean isTaken;

    ClaimFeed feed;

    /** A month, or an age, as the calendar keys it. */
    int key;

    int day;
    int seconds;

    public ClaimRecord(ClaimFeed feed) {
        this.feed = feed;
    }

    /** Orders records by when they apply, in 37 bits. */
    long time() {
        return ((long) key << 5 | day) << 17 | seconds;
    }

    double converted(int slot) {
        return feed.slots.get(slot).quantity().isMoney ? Decimals.times(amounts[slot], rate) : amounts[slot];
    }
}
