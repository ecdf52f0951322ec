package dev.runoff.table.source;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Limits;
import org.jspecify.annotations.Nullable;

/** Counts the memory that an import holds, and refuses the import before it holds too much. */
public final class MemoryBudget {
    private final long allowed;
    private final @Nullable MemoryBudget whole;
    private long taken;

    /** The budget of a query: half of what a request may take, which leaves room for buffers and for the answer. */
    public MemoryBudget(Limits limits) {
        this(limits.memoryBytes() / 2, null);
    }

    private MemoryBudget(long allowed, @Nullable MemoryBudget whole) {
        this.allowed = allowed;
        this.whole = whole;
    }

    /** The budget of a recipe, which may hold the records of its claims, and drops them before it answers. */
    public static MemoryBudget ofRecipe(Limits limits) {
        return new MemoryBudget(limits.memoryBytes() / 8 * 7, null);
    }

    /** A count within this one, for things that are all dropped at once. */
    public MemoryBudget part() {
        return new MemoryBudget(allowed, this);
    }

    /** What an import may hold in all. */
    public long allowed() {
        return allowed;
    }

    public void take(long bytes) {
        taken += bytes;
        if (whole != null) {
            whole.take(bytes);
        } else if (taken > allowed) {
            throw Refusal.of(
                    ProblemCode.TOO_LARGE,
                    "",
                    "the file's cells need more than " + allowed + " bytes, which is an import's part of"
                            + " runoff.limits.memory-bytes: raise that, or import fewer segments at a time, with a"
                            + " recipe's leaveOut or from a smaller file");
        }
    }

    public void release(long bytes) {
        taken -= bytes;
        if (whole != null) {
            whole.release(bytes);
        }
    }

    public void releaseAll() {
        release(taken);
    }
}
