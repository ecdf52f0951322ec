package dev.runoff.table.layout;

import dev.runoff.table.cell.Amount;
import dev.runoff.table.cell.CellAmount;
import dev.runoff.work.Deadline;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * The sums of one triangle's entries. Those of plain decimals lie in arrays, as whole millionths, and take a tenth of
 * the memory of the tallies that hold the others.
 */
final class CellStore {
    private static final int BYTES_PER_PLACE = 2 * Integer.BYTES;

    private final TableReading reading;
    private final Map<EntryLedger.Key, CellTally> tallies = new HashMap<>();
    private int[] columns = {};

    /** A place is free while its key is 0, and has moved to the tallies once its row is 0. */
    private int[] keys = {};

    private int[] rows = {};
    private long[] sums = {};
    private int used;
    private long taken;

    CellStore(TableReading reading) {
        this.reading = reading;
    }

    /** {@code origin} and {@code development} are below 2^15, as months since the year 0 are. */
    void add(int origin, int development, Entry entry) {
        int key = (origin << 16 | development) + 1;
        if (!reading.holdsRecords || !addPlain(key, entry)) {
            int place = keys.length == 0 ? -1 : place(key);
            if (place >= 0 && rows[place] != 0) {
                addTally(keyOf(key), tally(place));
                rows[place] = 0;
            }
            addTally(keyOf(key), entry.tally());
        }
    }

    /** Made afresh on each call. */
    Map<EntryLedger.Key, CellTally> cells() {
        if (used == 0) {
            return tallies;
        }
        Deadline.check();
        Map<EntryLedger.Key, CellTally> cells = new HashMap<>(tallies);
        for (int place = 0; place < keys.length; place++) {
            if (rows[place] != 0) {
                cells.put(keyOf(keys[place]), tally(place));
            }
        }
        return cells;
    }

    void removeIf(BiPredicate<EntryLedger.Key, CellTally> isUnwanted) {
        tallies.entrySet().removeIf(cell -> isUnwanted.test(cell.getKey(), cell.getValue()));
        for (int place = 0; place < keys.length; place++) {
            if (rows[place] != 0 && isUnwanted.test(keyOf(keys[place]), tally(place))) {
                rows[place] = 0;
            }
        }
    }

    void clear() {
        tallies.clear();
        keys = new int[0];
        rows = keys;
        sums = new long[0];
        used = 0;
        take(-taken);
    }

    private boolean addPlain(int key, Entry entry) {
        int layers = entry.amounts.length;
        if (4 * used >= 3 * keys.length) {
            columns = entry.columns;
            grow();
        }
        int place = place(key);
        boolean isNew = keys[place] == 0;
        if (isNew ? !tallies.isEmpty() && tallies.containsKey(keyOf(key)) : rows[place] == 0 || !reading.sumsRepeats) {
            return false;
        }
        boolean wasNil = true;
        boolean isNil = true;
        for (int layer = 0; layer < layers; layer++) {
            long added = entry.amounts[layer].millionths();
            if (added == Amount.INEXACT || Math.abs(sums[place * layers + layer]) > Amount.MOST_MILLIONTHS) {
                return false;
            }
            wasNil &= sums[place * layers + layer] == 0;
            isNil &= added == 0;
        }
        for (int layer = 0; layer < layers; layer++) {
            sums[place * layers + layer] += entry.amounts[layer].millionths();
        }
        keys[place] = key;
        rows[place] = isNew || (wasNil && !isNil) ? entry.row : rows[place];
        used += isNew ? 1 : 0;
        return true;
    }

    private void addTally(EntryLedger.Key key, CellTally tally) {
        CellTally earlier = tallies.putIfAbsent(key, tally);
        if (earlier == null) {
            take(CellTally.BYTES + (long) CellTally.BYTES_PER_LAYER * tally.layers());
        } else {
            earlier.plus(tally, reading);
        }
    }

    private CellTally tally(int place) {
        CellAmount[] amounts = new CellAmount[columns.length];
        Arrays.setAll(
                amounts,
                layer -> CellAmount.of(BigDecimal.valueOf(sums[place * amounts.length + layer], Amount.FIXED_SCALE)));
        return new CellTally(rows[place], false, columns, amounts);
    }

    private int place(int key) {
        int place = (key * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(keys.length - 1);
        for (int probes = 1; keys[place] != 0 && keys[place] != key; probes++) {
            place = (place + probes) & (keys.length - 1);
        }
        return place;
    }

    private void grow() {
        int[] oldKeys = keys;
        int[] oldRows = rows;
        long[] oldSums = sums;
        int layers = columns.length;
        int size = Math.max(16, 2 * keys.length);
        take((size - keys.length) * (BYTES_PER_PLACE + (long) Long.BYTES * layers));
        keys = new int[size];
        rows = new int[size];
        sums = new long[size * layers];
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldKeys[old] != 0) {
                int place = place(oldKeys[old]);
                keys[place] = oldKeys[old];
                rows[place] = oldRows[old];
                System.arraycopy(oldSums, old * layers, sums, place * layers, layers);
            }
        }
    }

    private void take(long bytes) {
        taken += bytes;
        reading.budget.take(bytes);
    }

    private static EntryLedger.Key keyOf(int key) {
        return new EntryLedger.Key((key - 1) >>> 16, (key - 1) & 0xFFFF);
    }
}
