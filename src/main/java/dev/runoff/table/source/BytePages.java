package dev.runoff.table.source;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import java.util.Arrays;

/** A list of bytes that grows without being copied, so that its memory is never needed twice. */
public final class BytePages {
    private static final int SHIFT = 12;
    private static final int MASK = (1 << SHIFT) - 1;

    private final MemoryBudget budget;
    private byte[][] pages = {new byte[0]};
    private int size;

    public BytePages(MemoryBudget budget) {
        this.budget = budget;
    }

    public int size() {
        return size;
    }

    public byte get(int index) {
        return pages[index >>> SHIFT][index & MASK];
    }

    public void add(byte value) {
        if (size <= MASK && size == pages[0].length) {
            // Most lists stay short.
            pages[0] = Arrays.copyOf(pages[0], Math.max(16, 2 * size));
            budget.take(pages[0].length - (long) size);
        } else if ((size & MASK) == 0) {
            if (size >= Integer.MAX_VALUE - MASK) {
                throw Refusal.of(
                        ProblemCode.TOO_LARGE,
                        "",
                        "the records need more than 2 GB; import fewer segments at a time, with leaveOut");
            }
            budget.take(MASK + 25L);
            pages = size >>> SHIFT < pages.length ? pages : Arrays.copyOf(pages, 2 * pages.length);
            pages[size >>> SHIFT] = new byte[MASK + 1];
        }
        pages[size >>> SHIFT][size & MASK] = value;
        size++;
    }

    /** Whether the text stands at this place, from which there must be as many bytes. */
    boolean matches(int start, CellBytes text) {
        int offset = start & MASK;
        if (text.length() > 0 && offset + text.length() <= MASK) {
            return Arrays.equals(
                    pages[start >>> SHIFT], offset, offset + text.length(), text.bytes, text.from, text.to);
        }
        for (int k = 0; k < text.length(); k++) {
            if (get(start + k) != text.bytes[text.from + k]) {
                return false;
            }
        }
        return true;
    }
}
