package dev.runoff.table.source;

/** Numbers distinct texts from 0 in the order in which they come, in a fraction of the memory of a map of strings. */
public final class TextCodes {
    private final MemoryBudget budget;
    private final BytePages texts;

    /** Where each text starts. It ends where the next starts. */
    private final IntPages starts;

    /** A code plus 1, or 0 for a free place. */
    private int[] table = new int[16];

    public TextCodes(MemoryBudget budget) {
        this.budget = budget;
        this.texts = new BytePages(budget);
        this.starts = new IntPages(budget);
        starts.add(0);
    }

    public int size() {
        return starts.size() - 1;
    }

    /** The text's code, or -1. */
    public int find(CellBytes text) {
        return table[place(text)] - 1;
    }

    /** The text's code, which is the next one if the text is new. */
    public int add(CellBytes text) {
        int place = place(text);
        if (table[place] != 0) {
            return table[place] - 1;
        }
        for (int at = text.from; at < text.to; at++) {
            texts.add(text.bytes[at]);
        }
        starts.add(texts.size());
        table[place] = size();
        if (2 * size() > table.length) {
            grow();
        }
        return size() - 1;
    }

    private int place(CellBytes text) {
        int hash = 0;
        for (int at = text.from; at < text.to; at++) {
            hash = mixed(hash, text.bytes[at]);
        }
        int place = first(hash);
        for (int probes = 1; table[place] != 0 && !holds(table[place] - 1, text); probes++) {
            place = (place + probes) & (table.length - 1);
        }
        return place;
    }

    private boolean holds(int code, CellBytes text) {
        int start = starts.get(code);
        return starts.get(code + 1) - start == text.length() && texts.matches(start, text);
    }

    private void grow() {
        budget.take((long) Integer.BYTES * table.length);
        table = new int[2 * table.length];
        for (int code = 0; code < size(); code++) {
            int hash = 0;
            for (int at = starts.get(code); at < starts.get(code + 1); at++) {
                hash = mixed(hash, texts.get(at));
            }
            int place = first(hash);
            for (int probes = 1; table[place] != 0; probes++) {
                place = (place + probes) & (table.length - 1);
            }
            table[place] = code + 1;
        }
    }

    private static int mixed(int hash, byte next) {
        return (hash + next) * 0x9E3779B1;
    }

    /** The high bits of a product depend on all of its factor's. */
    private int first(int hash) {
        return hash >>> Integer.numberOfLeadingZeros(table.length - 1);
    }
}
