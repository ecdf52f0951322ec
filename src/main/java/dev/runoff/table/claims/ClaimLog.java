package dev.runoff.table.claims;

import dev.runoff.table.source.BytePages;
import dev.runoff.table.source.MemoryBudget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps records in about 15 bytes each. Each points back to the one before it of the same claim. */
final class ClaimLog {
    /** In place of a record, before a claim's first. */
    static final int NONE = -1;

    private static final int FLAG_BITS = 4;
    private static final int CLOSED = 1;
    private static final int EVENT = 2;
    private static final int TAKEN = 4;
    private static final int TIMED = 8;

    /** An amount is blank, is followed by its 64 bits, or is a whole number of one of these units. */
    private static final int BLANK = 0;

    private static final int BITS = 1;
    private static final double[] UNITS = {1, 1e2, 1e4, 1e6};

    private final BytePages bytes;
    private final List<Variant> variants = new ArrayList<>();
    private final Map<Variant, Integer> numbers = new HashMap<>();
    private int latestVariant;
    private int at;

    private record Variant(ClaimFeed feed, double rate) {}

    ClaimLog(MemoryBudget budget) {
        this.bytes = new BytePages(budget);
    }

    /** Returns the record's place. {@code base} is a key near the record's own, and must be given again to read it. */
    int add(ClaimRecord record, int previous, int base) {
        int place = bytes.size();
        put(previous == NONE ? 0 : place - previous);
        put((long) variantOf(record) << FLAG_BITS
                | (record.isClosed ? CLOSED : 0)
                | (record.hasEvent ? EVENT : 0)
                | (record.isTaken ? TAKEN : 0)
                | (record.seconds > 0 ? TIMED : 0));
        put(unsigned(record.key - base) << 5 | record.day);
        if (record.seconds > 0) {
            put(record.seconds);
        }
        for (int slot = 0; slot < record.feed.slots.size(); slot++) {
            putAmount(record.amounts[slot]);
        }
        return place;
    }

    /** Reads the record at this place, and returns the place of the one before. */
    int read(int place, int base, ClaimRecord into) {
        at = place;
        int back = (int) next();
        int head = (int) next();
        Variant variant = variants.get(head >>> FLAG_BITS);
        into.feed = variant.feed;
        into.rate = variant.rate;
        into.isClosed = (head & CLOSED) != 0;
        into.hasEvent = (head & EVENT) != 0;
        into.isTaken = (head & TAKEN) != 0;
        long date = next();
        into.key = base + (int) signed(date >>> 5);
        into.day = (int) (date & 31);
        into.seconds = (head & TIMED) == 0 ? 0 : (int) next();
        for (int slot = 0; slot < variant.feed.slots.size(); slot++) {
            long code = next();
            into.amounts[slot] = code == BLANK
                    ? Double.NaN
                    : code == BITS
                            ? Double.longBitsToDouble(next())
                            : signed((code - 2) >>> 2) / UNITS[(int) ((code - 2) & 3)];
        }
        return back == 0 ? NONE : place - back;
    }

    private int variantOf(ClaimRecord record) {
        if (variants.isEmpty()
                || !variants.get(latestVariant).feed.equals(record.feed)
                || variants.get(latestVariant).rate != record.rate) {
            latestVariant = numbers.computeIfAbsent(new Variant(record.feed, record.rate), variant -> {
                variants.add(variant);
                return variants.size() - 1;
            });
        }
        return latestVariant;
    }

    private void putAmount(double amount) {
        if (Double.isNaN(amount)) {
            put(BLANK);
            return;
        }
        for (int unit = 0; unit < UNITS.length; unit++) {
            double whole = Math.rint(amount * UNITS[unit]);
            if (Math.abs(whole) < 1e15 && whole / UNITS[unit] == amount) {
                put((unsigned((long) whole) << 2 | unit) + 2);
                return;
            }
        }
        put(BITS);
        put(Double.doubleToRawLongBits(amount));
    }

    /** Seven bits a byte, with the eighth set while more follow. */
    private void put(long number) {
        long rest = number;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes.add((byte) (rest | 0x80));
        }
        bytes.add((byte) rest);
    }

    private long next() {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = bytes.get(at++);
            number |= (part & 0x7FL) << shift;
            if (part >= 0) {
                return number;
            }
        }
    }

    private static long unsigned(long number) {
        return (number << 1) ^ (number >> 63);
    }

    private static long signed(long number) {
        return (number >>> 1) ^ -(number & 1);
    }
}
