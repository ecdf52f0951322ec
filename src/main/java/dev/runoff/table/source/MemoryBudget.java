package dev.runoff.table.source;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Limits;

/** Counts the memory that an import holds, and refuses the import before it holds too much. */
public final class MemoryBudget {
    private final long allowed;
    private long taken;

    public MemoryBudget(Limits limits) {
        this.allowed = allowed(limits);
    }

    /** Half of what one request may take, which leaves room for buffers and for the answer. */
    public static long allowed(Limits limits) {
        return limits.memoryBytes() / 2;
    }

    /** What an import may hold in all. */
    public long allowed() {
        return allowed;
    }

    public void take(long bytes) {
        taken += bytes;
        if (taken > allowed) {
            throw Refusal.of(
                    ProblemCode.TOO_LARGE,
                    "",
                    "the file's cells need more than " + allowed
                            + " bytes, which is half of runoff.limits.memory-bytes: split the"
                            + " file, or use longer periods or fewer groups");
        }
    }

    public void release(long bytes) {
        taken -= bytes;
    }
}
