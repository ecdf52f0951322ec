package dev.runoff.work;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The time by which the current thread's computation must end. Long loops call {@link #check}. */
public final class Deadline {
    private static final ThreadLocal<@Nullable Deadline> CURRENT = new ThreadLocal<>();

    private final Duration allowed;
    private final AtomicLong endNanos;

    private Deadline(Duration allowed, long spentNanos) {
        this.allowed = allowed;
        this.endNanos = new AtomicLong(System.nanoTime() + allowed.toNanos() - spentNanos);
    }

    /** Runs {@code work} on this thread, refusing it once {@code allowed} has passed. */
    public static <T> T within(Duration allowed, Supplier<T> work) {
        return within(allowed, 0, work);
    }

    /** The same for one of several steps, of which the earlier ones have spent part of the time. */
    public static <T> T within(Duration allowed, long spentNanos, Supplier<T> work) {
        return under(new Deadline(allowed, spentNanos), work);
    }

    /** Gives back time in which this thread did no work. */
    public static void postpone(long nanos) {
        Deadline deadline = CURRENT.get();
        if (deadline != null) {
            deadline.endNanos.addAndGet(nanos);
        }
    }

    public static void check() {
        Deadline deadline = CURRENT.get();
        if (deadline != null && System.nanoTime() - deadline.endNanos.get() > 0) {
            throw Refusal.of(
                    ProblemCode.DEADLINE_EXCEEDED,
                    "",
                    "the computation was stopped after " + Words.number(deadline.allowed.toMillis() / 1000.0)
                            + " s (runoff.limits.deadline): send less in one request, or ask for fewer simulations");
        }
    }

    static @Nullable Deadline current() {
        return CURRENT.get();
    }

    static <T> T under(@Nullable Deadline deadline, Supplier<T> work) {
        Deadline before = CURRENT.get();
        CURRENT.set(deadline);
        try {
            return work.get();
        } finally {
            CURRENT.set(before);
        }
    }
}
