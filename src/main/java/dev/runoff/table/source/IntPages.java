package dev.runoff.table.source;

import java.util.Arrays;

/** A list of whole numbers that grows without being copied. */
public final class IntPages {
    private static final int SHIFT = 10;
    private static final int PAGE = 1 << SHIFT;

    private final MemoryBudget budget;
    private int[][] pages = {new int[0]};
    private int size;

    public IntPages(MemoryBudget budget) {
        this.budget = budget;
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return pages[index >>> SHIFT][index & (PAGE - 1)];
    }

    public void set(int index, int value) {
        pages[index >>> SHIFT][index & (PAGE - 1)] = value;
    }

    public void add(int value) {
        if (size < PAGE && size == pages[0].length) {
            // Most lists stay short.
            pages[0] = Arrays.copyOf(pages[0], Math.max(4, 2 * size));
            budget.take(Integer.BYTES * (pages[0].length - (long) size));
        } else if (size % PAGE == 0) {
            budget.take(Integer.BYTES * PAGE + 24L);
            pages = size / PAGE < pages.length ? pages : Arrays.copyOf(pages, 2 * pages.length);
            pages[size / PAGE] = new int[PAGE];
        }
        set(size++, value);
    }
}
