package dev.runoff.table.claims;

import dev.runoff.recipe.Quantity;
import dev.runoff.recipe.Split;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.layout.ControlTotals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source whose records belong to claims. */
public final class ClaimFeed {
    final int source;
    final List<Slot> slots;
    final boolean statesClosure;
    final @Nullable Split split;

    /** Where its slots start among those of all feeds. */
    int offset;

    /** The months of its first and last valuation, if it has dates. */
    int firstMonth = Integer.MAX_VALUE;

    int lastMonth = -1;

    /** Whether every record is dated at the turn of a month or by a period, as those of a loss run are. */
    boolean isPeriodic = true;

    /** How often a record is dated later, or earlier, than the one above it: of any claim, and of the same. */
    private int laterSteps;

    private int earlierSteps;
    private int balanceWithinClaims;
    private long previousTime = -1;
    private int previousClaim = -1;

    /** One measure of a source. */
    public record Slot(Quantity quantity, boolean cumulates, ControlTotals control) {}

    public ClaimFeed(int source, List<Slot> slots, boolean statesClosure, @Nullable Split split) {
        this.source = source;
        this.slots = slots;
        this.statesClosure = statesClosure;
        this.split = split;
    }

    /** Whether it has balances and no movements. */
    public boolean holdsPositions() {
        return slots.stream().allMatch(Slot::cumulates);
    }

    void see(int claim, long time, @Nullable NamedPeriod valuation) {
        int step = previousTime < 0 ? 0 : Long.compare(time, previousTime);
        laterSteps += step > 0 ? 1 : 0;
        earlierSteps += step < 0 ? 1 : 0;
        balanceWithinClaims += claim == previousClaim ? step : 0;
        previousTime = time;
        previousClaim = claim;
        if (valuation != null && valuation.isDated()) {
            firstMonth = Math.min(firstMonth, valuation.lastMonth());
            lastMonth = Math.max(lastMonth, valuation.lastMonth());
            isPeriodic &= valuation.day() <= 1 || valuation.day() >= 28;
        }
    }

    /** Whether the file runs back in time, as a whole or claim by claim, so that of one day's records the upper is the later. */
    boolean isNewestFirst() {
        return (earlierSteps > 0 && laterSteps == 0) || -4L * balanceWithinClaims > laterSteps + earlierSteps;
    }
}
