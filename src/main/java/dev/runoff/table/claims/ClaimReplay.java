package dev.runoff.table.claims;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Quantity;
import dev.runoff.recipe.Treaty;
import dev.runoff.table.cell.Decimals;
import dev.runoff.table.cell.Total;
import dev.runoff.table.layout.Control;
import dev.runoff.table.layout.ControlTotals;
import dev.runoff.table.layout.RecordCalendar;
import dev.runoff.table.layout.TableCalendar;
import dev.runoff.table.segment.Component;
import dev.runoff.table.segment.SegmentNames;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Goes through one claim's records in the order of time, and adds its positions to its segment's triangles. */
final class ClaimReplay {
    /** A sort key holds a record's time, and below it this many bits of its position. */
    private static final int POSITION_BITS = 26;

    private static final int POSITION_MASK = (1 << POSITION_BITS) - 1;
    private static final int PAID = ClaimGroup.layer(Quantity.PAID);
    private static final int INCURRED = ClaimGroup.layer(Quantity.INCURRED);
    private static final int RESERVE = ClaimGroup.layer(Quantity.CASE_RESERVE);

    private final ClaimLog log;
    private final RecordCalendar calendar;
    private final TableCalendar table;
    private final SegmentNames names;
    private final MemoryBudget budget;
    private final ClaimFeed.Slot[] slots;
    private final ClaimRecord record;
    private final Set<ClaimFeed> newestFirst;
    private final Set<ClaimFeed> lossRuns;
    private final Map<ClaimGroup, Set<Component>> leftOut = new HashMap<>();

    /** The claim's amount to date in each slot. */
    private final double[] state;

    /** The claim's position in each layer, at the end of each column in which it has a record. The first is all 0. */
    private final List<double[]> positions = new ArrayList<>();

    private final int[] columns;
    private int[] places = {};
    private long[] order = {};
    private int steps;
    private boolean isLarge;
    private boolean hasEvent;
    private boolean isClosed;
    private boolean hasDroppedOut;
    /** When each slot's balance was last given, and how often one has replaced another of the same time. */
    private final long[] balanceTimes;

    private int balances;
    private int tiedBalances;
    private int staleClaims;
    private final Total staleReserves = new Total();

    ClaimReplay(
            ClaimLog log,
            RecordCalendar calendar,
            TableCalendar table,
            List<ClaimFeed> feeds,
            SegmentNames names,
            MemoryBudget budget) {
        this.log = log;
        this.calendar = calendar;
        this.table = table;
        this.names = names;
        this.budget = budget;
        this.slots = feeds.stream().flatMap(feed -> feed.slots.stream()).toArray(ClaimFeed.Slot[]::new);
        this.record = new ClaimRecord(feeds.get(0));
        this.newestFirst = feeds.stream().filter(ClaimFeed::isNewestFirst).collect(Collectors.toSet());
        this.lossRuns = feeds.stream()
                .filter(feed -> feed.isPeriodic && feed.lastMonth >= 0 && feed.holdsPositions())
                .collect(Collectors.toSet());
        this.state = new double[slots.length];
        this.balanceTimes = new long[slots.length];
        this.columns = new int[table.pastColumns(0) + 2];
        positions.add(new double[ClaimGroup.LAYERS]);
    }

    void run(ClaimGroup group, int origin, int latest) {
        int count = gather(origin, latest);
        int row = calendar.row(origin);
        List<Treaty> layers = group.layers.isEmpty() ? group.layers : covering(group.layers, row);
        Arrays.fill(state, 0);
        Arrays.fill(balanceTimes, -1);
        steps = 0;
        isLarge = hasEvent = isClosed = hasDroppedOut = false;
        for (int k = 0; k < count; k++) {
            log.read(placeOf(order[k]), origin, record);
            int column = calendar.column(row, record.key);
            apply(column != RecordCalendar.FUTURE);
            // A payment and the fall in the reserve that goes with it may be two records of one day.
            boolean endsDay =
                    k + 1 == count || order[k + 1] >>> (POSITION_BITS + 17) != order[k] >>> (POSITION_BITS + 17);
            if (endsDay && column != RecordCalendar.FUTURE) {
                settle(group, layers, Math.min(column, group.lastColumn()));
            }
        }
        if (steps > 0) {
            enter(group, row);
        }
    }

    void warn(Warnings warnings) {
        if (4L * tiedBalances > balances) {
            warnings.add(
                    FileCode.SEVERAL_BALANCES,
                    tiedBalances + " of " + balances
                            + " balances replace another of the same claim and date. If they belong"
                            + " to different heads of damage, all but one are lost: add that column to groupBy, or give each head a source with where.");
        }
        if (staleClaims > 0) {
            warnings.add(
                    FileCode.STALE_CASE_RESERVES,
                    staleClaims + " open claims are missing from the latest positions, and keep case reserves of "
                            + Words.number(staleReserves.value())
                            + " from their last records. If they were closed, add a record of each with its final amounts.");
        }
    }

    /** Sorts the claim's records, and returns their number, or 0 if no measure takes any. */
    private int gather(int origin, int latest) {
        int count = 0;
        boolean isTaken = false;
        for (int place = latest; place != ClaimLog.NONE; count++) {
            if (count == places.length) {
                Limits.require(count, POSITION_MASK / 4, "/claim", "or more records of one claim", "memory-bytes");
                budget.take(12L * (count + 16));
                places = Arrays.copyOf(places, 2 * count + 16);
                order = Arrays.copyOf(order, places.length);
            }
            places[count] = place;
            place = log.read(place, origin, record);
            isTaken |= record.isTaken;
            // The log gives the lowest row first.
            order[count] = record.time() << POSITION_BITS
                    | (!newestFirst.isEmpty() && newestFirst.contains(record.feed) ? count : POSITION_MASK - count);
        }
        Arrays.sort(order, 0, count);
        return isTaken ? count : 0;
    }

    private int placeOf(long key) {
        int position = (int) (key & POSITION_MASK);
        return places[Math.min(position, POSITION_MASK - position)];
    }

    private List<Treaty> covering(List<Treaty> layers, int row) {
        return layers.stream().allMatch(treaty -> treaty.origins() == null)
                ? layers
                : layers.stream()
                        .filter(treaty -> treaty.covers(table.originLabel().apply(row)))
                        .toList();
    }

    private void apply(boolean isPast) {
        ClaimFeed feed = record.feed;
        for (int own = 0; own < feed.slots.size(); own++) {
            int slot = feed.offset + own;
            double amount = record.converted(own);
            if (!isPast) {
                slots[slot].control().leaveOut(Control.Cause.AFTER_VALUATION, amount);
            } else if (!Double.isNaN(amount) && slots[slot].cumulates()) {
                slots[slot].control().leaveOut(Control.Cause.EARLIER_POSITIONS, state[slot]);
                balances++;
                tiedBalances += balanceTimes[slot] == record.time() && amount != state[slot] ? 1 : 0;
                balanceTimes[slot] = record.time();
                state[slot] = amount;
            } else if (!Double.isNaN(amount)) {
                state[slot] = Decimals.plus(state[slot], amount);
            }
        }
        if (isPast) {
            hasEvent |= record.hasEvent;
            isClosed = feed.statesClosure ? record.isClosed : isClosed;
            if (!lossRuns.isEmpty() && lossRuns.contains(feed)) {
                hasDroppedOut = record.key < feed.lastMonth;
            }
        }
    }

    /** Notes the claim's position at the end of a day. */
    private void settle(ClaimGroup group, List<Treaty> layers, int column) {
        if (steps == 0 || columns[steps] != column) {
            columns[++steps] = column;
            if (steps == positions.size()) {
                positions.add(new double[ClaimGroup.LAYERS]);
            }
        }
        double[] position = positions.get(steps);
        Arrays.fill(position, 0);
        for (int slot = 0; slot < slots.length; slot++) {
            int layer = ClaimGroup.layer(slots[slot].quantity());
            position[layer] = Decimals.plus(position[layer], state[slot]);
        }
        double incurred = incurred(group, position);
        double paid = paid(group, position);
        isLarge |= incurred >= group.largeFrom;
        if (!group.has(Quantity.REPORTED_COUNTS)) {
            position[ClaimGroup.layer(Quantity.REPORTED_COUNTS)] = 1;
        }
        if (!group.has(Quantity.CLOSED_COUNTS)
                && (group.statesClosure ? isClosed : group.knowsReserves() && reserve(group, position) == 0)) {
            position[ClaimGroup.layer(Quantity.CLOSED_COUNTS)] = 1;
        }
        for (Treaty layer : layers) {
            position[ClaimGroup.CEDED_PAID] += Decimals.rounded(layer.layerOf(paid), paid);
            position[ClaimGroup.CEDED_INCURRED] += Decimals.rounded(layer.layerOf(incurred), incurred);
        }
    }

    private void enter(ClaimGroup group, int row) {
        Component component = !group.isSplit
                ? Component.ATTRITIONAL
                : hasEvent ? Component.EVENTS : isLarge ? Component.LARGE : Component.ATTRITIONAL;
        boolean isLeftOut = group.isSplit
                && leftOut.computeIfAbsent(group, this::componentsLeftOut).contains(component);
        for (int slot = 0; slot < slots.length; slot++) {
            ControlTotals control = slots[slot].control();
            if (isLeftOut) {
                control.leaveOut(Control.Cause.LEAVE_OUT, state[slot]);
            } else if (slots[slot].quantity() == Quantity.CASE_RESERVE
                    && group.has(Quantity.PAID)
                    && group.has(Quantity.INCURRED)) {
                control.leaveOut(Control.Cause.NOT_NEEDED, state[slot]);
            } else {
                control.keep(state[slot]);
            }
        }
        for (int step = 1; step <= steps && !isLeftOut; step++) {
            group.move(component, row, columns[step], positions.get(step - 1), positions.get(step), budget);
        }
        if (hasDroppedOut && !isLeftOut && group.knowsReserves() && reserve(group, positions.get(steps)) != 0) {
            staleClaims++;
            staleReserves.add(reserve(group, positions.get(steps)));
        }
    }

    private Set<Component> componentsLeftOut(ClaimGroup group) {
        return Arrays.stream(Component.values())
                .filter(component -> names.isLeftOut(group.name, component))
                .collect(Collectors.toSet());
    }

    private static double incurred(ClaimGroup group, double[] position) {
        return group.has(Quantity.INCURRED) ? position[INCURRED] : Decimals.plus(position[PAID], position[RESERVE]);
    }

    /** The amount in the item's first layer, which is the incurred one where nothing else is known. */
    private static double paid(ClaimGroup group, double[] position) {
        return group.has(Quantity.PAID) || !group.has(Quantity.INCURRED)
                ? position[PAID]
                : Decimals.plus(position[INCURRED], -position[RESERVE]);
    }

    private static double reserve(ClaimGroup group, double[] position) {
        return group.has(Quantity.CASE_RESERVE)
                ? position[RESERVE]
                : Decimals.plus(position[INCURRED], -position[PAID]);
    }
}
