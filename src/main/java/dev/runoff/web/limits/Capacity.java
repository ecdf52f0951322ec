package dev.runoff.web.limits;

import static java.util.Objects.requireNonNull;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Cost;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares the cores and the heap among requests. Small work runs at once. Medium and heavy work each have a lane, so
 * that neither holds up what is lighter.
 */
public final class Capacity {
    private static final Cost SMALL = new Cost(5e6, 1 << 20);
    private static final Cost MEDIUM = new Cost(5e8, 16 << 20);
    private static final int LONGEST_RETRY_SECONDS = 60;
    private static final ThreadLocal<@Nullable Lease> CURRENT = new ThreadLocal<>();

    private final CapacityLane medium;
    private final CapacityLane heavy;
    private final long bodyShare;
    private final Duration deadline;
    private final AtomicLong bodyBytes = new AtomicLong();

    Capacity(CapacitySettings settings, HeapShares heap, Duration deadline) {
        this.deadline = deadline;
        this.medium = new CapacityLane("medium", settings, heap.medium());
        this.heavy = new CapacityLane("heavy", settings, heap.heavy());
        this.bodyShare = heap.bodies();
    }

    /**
     * Runs the work when there is room for it, under what is left of the request's deadline. Its memory stays reserved
     * until the request ends, or runs its next work.
     */
    public <T> T run(Cost cost, Supplier<T> work) {
        Lease lease = CURRENT.get();
        if (lease != null) {
            return lease.run(cost, work);
        }
        try (Lease own = open()) {
            return own.run(cost, work);
        }
    }

    /** The work that reading this thread's request has taken, which is part of its price. */
    public double readingOperations() {
        Lease lease = CURRENT.get();
        return lease == null ? 0 : lease.budget.readingOperations();
    }

    /** Gives the next part of a stream a deadline of its own. */
    public void renewBudget() {
        lease().budget = new RequestBudget(deadline);
    }

    /** Whether this thread serves a request, and is not inside one of its computations. */
    boolean isBetweenComputations() {
        Lease lease = CURRENT.get();
        return lease != null && !lease.working;
    }

    /** The account of the request that this thread serves. */
    Lease lease() {
        return requireNonNull(CURRENT.get(), "this thread serves no request");
    }

    Lease open() {
        Lease lease = new Lease();
        CURRENT.set(lease);
        return lease;
    }

    /** Roughly when the work that is now running or waiting will be done. */
    public int retryAfterSeconds() {
        double ahead = Math.max(medium.secondsAhead(), heavy.secondsAhead());
        return (int) Math.max(1, Math.min(LONGEST_RETRY_SECONDS, Math.ceil(ahead)));
    }

    public List<CapacityLane> lanes() {
        return List.of(medium, heavy);
    }

    public long bodyBytes() {
        return bodyBytes.get();
    }

    private static boolean fits(Cost cost, Cost most) {
        return cost.operations() <= most.operations() && cost.bytes() <= most.bytes();
    }

    /** What one request has reserved and spent. Only the thread that serves the request changes it. */
    final class Lease implements AutoCloseable {
        private final Thread owner = Thread.currentThread();
        private RequestBudget budget = new RequestBudget(deadline);
        private CapacityLane.@Nullable Turn turn;
        private long held;
        private long workBytes;
        private @Nullable CapacityLane workLane;
        private boolean working;
        private boolean hasComputed;
        private boolean computedSinceRead;
        private long kept;
        private BooleanSupplier answerOpened = () -> false;

        private Lease() {}

        /** Reserves memory for the request's own data. It never waits, because the request may hold some already. */
        void hold(long bytes) {
            if (held + bytes > largeBodyShare()) {
                throw Refusal.of(
                        ProblemCode.TOO_LARGE,
                        "",
                        "the data would take more than the " + (largeBodyShare() >> 20)
                                + " MB that this heap leaves for a body (-Xmx): split the request");
            }
            if (!tryHold(bytes)) {
                if (!isUnderWay()) {
                    throw CapacityLane.busy("other requests fill the memory for bodies");
                }
                awaitBodyMemory(bytes);
            }
        }

        void release(long bytes) {
            held -= bytes;
            bodyBytes.addAndGet(-bytes);
        }

        /** Reserves memory for what has been parsed from a stream, in place of what was parsed from it before. */
        void keep(long bytes) {
            release(kept);
            kept = 0;
            keepMore(bytes);
        }

        void keepMore(long bytes) {
            hold(bytes);
            kept += bytes;
        }

        void underWayWhen(BooleanSupplier answerOpened) {
            this.answerOpened = answerOpened;
        }

        /** Whether the answer has begun, after which the request waits rather than being refused. */
        private boolean isUnderWay() {
            return hasComputed && answerOpened.getAsBoolean();
        }

        /** Asked before each read: whether what was read so far has been answered, and is no longer in memory. */
        boolean resumesStream() {
            if (working || !computedSinceRead || !isUnderWay()) {
                return false;
            }
            computedSinceRead = false;
            freeWork();
            return true;
        }

        boolean isComputing() {
            return working;
        }

        RequestBudget budget() {
            return budget;
        }

        /** Marks the start of a read or write that may have to wait for the client. */
        void beginTransfer() {
            if (Thread.currentThread().equals(owner) && turn != null) {
                turn.beginTransfer();
            }
        }

        /** @param sendingNanos the time that the client took to receive, which does not count towards the deadline */
        void endTransfer(long sendingNanos) {
            if (Thread.currentThread().equals(owner) && working) {
                budget.waitedForClient(sendingNanos);
                if (turn != null) {
                    turn.endTransfer();
                }
            }
        }

        /** Only for a while, since two requests that both hold some could wait for each other. */
        private void awaitBodyMemory(long bytes) {
            for (int attempt = 0; !tryHold(bytes); attempt++) {
                if (attempt == 300) {
                    throw CapacityLane.busy("other requests fill the memory for bodies");
                }
                LockSupport.parkNanos(100_000_000);
            }
        }

        private boolean tryHold(long bytes) {
            long room = held + bytes <= 2 * SMALL.bytes() ? bodyShare : largeBodyShare();
            for (long used = bodyBytes.get(); used + bytes <= room; used = bodyBytes.get()) {
                if (bodyBytes.compareAndSet(used, used + bytes)) {
                    held += bytes;
                    return true;
                }
            }
            return false;
        }

        /** The last quarter is kept for small requests. */
        private long largeBodyShare() {
            return bodyShare / 4 * 3;
        }

        private <T> T run(Cost cost, Supplier<T> work) {
            if (working) {
                return work.get();
            }
            long bytes = (long) Math.min(cost.bytes(), (double) heavy.memory());
            if (workLane != null && isUnderWay() && fits(cost, SMALL) && tryHold(bytes)) {
                return besideAnswer(bytes, work);
            }
            freeWork();
            CapacityLane lane = null;
            if (!fits(cost, SMALL) || !tryHold(bytes)) {
                lane = fits(cost, MEDIUM) && bytes <= medium.memory() ? medium : heavy;
                long start = System.nanoTime();
                turn = lane.enter(cost.operations(), bytes, budget.queueNanos(), isUnderWay());
                budget.queued(System.nanoTime() - start);
            }
            workLane = lane;
            workBytes = bytes;
            working = true;
            try {
                return budget.work(work);
            } finally {
                working = false;
                hasComputed = true;
                computedSinceRead = true;
                if (lane != null) {
                    lane.endTurn(requireNonNull(turn));
                    turn = null;
                }
            }
        }

        /** Small work, such as reading ahead, does not mean that the larger answer before it has been sent. */
        private <T> T besideAnswer(long bytes, Supplier<T> work) {
            working = true;
            try {
                return work.get();
            } finally {
                working = false;
                computedSinceRead = true;
                release(bytes);
            }
        }

        private void freeWork() {
            if (workLane == null) {
                release(workBytes);
            } else {
                workLane.free(workBytes);
            }
            workLane = null;
            workBytes = 0;
        }

        @Override
        public void close() {
            freeWork();
            release(held);
            CURRENT.set(null);
        }
    }
}
